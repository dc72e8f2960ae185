using OntologyHub.Store.Index;
using OntologyHub.Text.Index;

namespace OntologyHub.Text;

/// <summary>Which texts a search looks at. What is left out narrows nothing.</summary>
internal sealed record TextScope
{
    public GraphFilter Graphs { get; init; } = GraphFilter.AllQuads;

    public IReadOnlyCollection<Iri> Properties { get; init; } = [];

    /// <summary>Language tags, which take in their variants: en matches en-GB. An empty one is for texts with no tag.</summary>
    public IReadOnlyCollection<string> Languages { get; init; } = [];

    /// <summary>Only the texts that are their subjects' names, preferred or not.</summary>
    public bool NamesOnly { get; init; }

    public SubjectSet? Subjects { get; init; }
}

/// <summary>Some subjects, in the form in which the index tests for them.</summary>
internal sealed class SubjectSet(IEnumerable<Term> subjects)
{
    public IReadOnlySet<long> Keys { get; } = subjects.Select(Fields.KeyOf).ToHashSet();

    public bool Contains(Term subject) => Keys.Contains(Fields.KeyOf(subject));
}
