using OntologyHub.Store.Changes;

namespace OntologyHub.Server.Hubs;

/// <summary>Which account may change which graphs. A write is judged by what it changes, whichever way it came.</summary>
internal sealed class Rights(string baseIri, GuardBook guards)
{
    private const string SchemeScope = "scheme/";
    private const string CollectionScope = "collection/";

    private readonly Iri _editions = new(baseIri + "graph/editions");

    /// <summary>The limits of an account, as it keeps them.</summary>
    public static List<string> Scopes(IEnumerable<string> schemes, IEnumerable<string> collections)
    {
        static string Checked(string id) => Scheme.IsId(id)
            ? id
            : throw new VocabularyException(
                $"\"{id}\" cannot be the id of a scheme or a collection. \"ontohub list\" shows the ids.");

        return [.. schemes.Select(id => SchemeScope + Checked(id))
            .Union(collections.Select(id => CollectionScope + Checked(id)))];
    }

    /// <param name="graph">As <see cref="Graphs.LabelOf"/> names it.</param>
    public bool Covers(Account account, string graph) => account.Scopes.Count == 0 || GraphsOf(account).Contains(graph);

    public bool Covers(Account account, Scheme scheme) => Covers(account, scheme.Graph.Value);

    /// <summary>The graphs that an account is limited to.</summary>
    public IEnumerable<string> GraphsOf(Account account) => account.Scopes
        .Select(scope => scope.StartsWith(SchemeScope, StringComparison.Ordinal) ? scope[SchemeScope.Length..] : scope)
        .Select(name => $"{baseIri}graph/{name}");

    /// <summary>
    /// Refuses a write that is beyond an account. It is asked before consequences are added, as those are the hub's own doing.
    /// </summary>
    /// <returns>The graphs that the write concerns, or none for an account that may do anything.</returns>
    public IReadOnlyList<string> Require(Account account, WriteTransaction transaction)
    {
        if (account is { Role: Role.Admin, Scopes: [] })
        {
            return [];
        }

        using var write = transaction.Inspect([]);
        var changed = write.ChangedGraphs();
        if (account.Role != Role.Admin && guards.RuleGraphs(write.Before).FirstOrDefault(changed.Contains) is { } rules)
        {
            throw Forbidden($"Only an admin may change guards and shapes, and this would change {rules}. Nothing was changed.");
        }

        List<string> concerned = [.. changed.SelectMany(graph => Concerned(write, graph)).Select(Graphs.LabelOf).Distinct()];
        return concerned.Find(graph => !Covers(account, graph)) is { } outside ? throw Beyond(account, outside) : concerned;
    }

    /// <summary>
    /// The graph whose rights a statement comes under: an edition is its scheme's, and a guard the guarded graph's.
    /// </summary>
    public Term? OwnerOf(Term? graph, Term subject) =>
        graph == _editions ? SchemeOfEdition(subject) : graph == guards.Stored.GuardsGraph ? subject : graph;

    public static ProblemException Beyond(Account account, string graph) => Forbidden(
        $"The account {account.Name} is limited to {string.Join(", ", account.Scopes)}, so it may not change {graph}. "
        + "An admin can widen its limits.");

    private static ProblemException Forbidden(string detail) => new(StatusCodes.Status403Forbidden, detail);

    private List<Term?> Concerned(PendingWrite write, Term? graph) => graph == _editions || graph == guards.Stored.GuardsGraph
        ? [.. write.ChangedSubjects((Iri)graph!).Select(subject => OwnerOf(graph, subject)).DefaultIfEmpty(graph)]
        : [graph];

    private Iri SchemeOfEdition(Term edition) =>
        baseIri + "id/edition/" is var start && edition is Iri { Value: var name }
            && name.StartsWith(start, StringComparison.Ordinal)
            ? new Iri($"{baseIri}graph/{name[start.Length..].Split('/')[0]}")
            : _editions;
}
