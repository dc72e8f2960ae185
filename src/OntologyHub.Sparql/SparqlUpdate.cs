using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Sparql.Updates;
using OntologyHub.Store;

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

    /// <summary>Applies the operations to a transaction. The caller commits it or, after a failure, disposes it.</summary>
    /// <exception cref="SparqlException">An operation failed, or the request passed its time or memory limit.</exception>
    /// <exception cref="RemoteAccessException">A LOAD or SERVICE is not allowed, or failed.</exception>
    public void Execute(WriteTransaction transaction, SparqlOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new SparqlOptions();
        using var limits = new Limits(options, cancellation);
        var execution = new UpdateExecution(transaction, options, limits);
        foreach (var operation in Operations)
        {
            execution.Run(operation);
        }
    }
}
