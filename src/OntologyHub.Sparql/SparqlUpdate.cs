using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql;

/// <summary>A parsed update request: operations that run in order and land together.</summary>
public sealed class SparqlUpdate
{
    internal SparqlUpdate(IReadOnlyList<UpdateOperation> operations) => Operations = operations;

    /// <summary>Whether it has USING or WITH, beside which the protocol allows no dataset parameters.</summary>
    public bool NamesDataset => Operations.Any(operation => operation is Modify { Using: not null } or Modify { With: not null });

    internal IReadOnlyList<UpdateOperation> Operations { get; }

    /// <exception cref="SyntaxException">The text is not a SPARQL 1.1 update.</exception>
    public static SparqlUpdate Parse(string text, SparqlParseOptions? options = null) =>
        new UpdateParser(text, options ?? new SparqlParseOptions { Name = "update" }).Parse();
}
