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

    /// <summary>Begins a write and applies the operations. The caller commits the transaction, or not, and disposes it.</summary>
    /// <exception cref="SparqlException">An operation failed, or the request passed its time or memory limit.</exception>
    /// <exception cref="RemoteAccessException">A LOAD or SERVICE is not allowed, or failed.</exception>
    public WriteTransaction Execute(QuadStore store, SparqlOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new SparqlOptions();
        if (options.Infer)
        {
            throw new SparqlException(
                "An update cannot use inference, so that nothing inferred is ever stored. Run it without. Nothing was changed.");
        }

        // Documents are fetched first, so that a slow server holds up no other writer.
        using var documents = new LoadedDocuments();
        documents.Fetch(Operations.OfType<Load>(), store, options, cancellation);
        var transaction = store.BeginWrite(cancellation);
        try
        {
            using var limits = new Limits(options, cancellation);
            var execution = new UpdateExecution(transaction, documents, options, limits);
            foreach (var operation in Operations)
            {
                execution.Run(operation);
            }

            return transaction;
        }
        catch
        {
            transaction.Dispose();
            throw;
        }
    }
}
