namespace OntologyHub.Text.Syntax;

/// <summary>A part of a query in Lucene's syntax.</summary>
internal abstract record QueryNode
{
    public float Boost { get; init; } = 1;
}

/// <summary>A word, or words that must stand together.</summary>
/// <param name="Slop">By how many places the words may be out.</param>
internal sealed record PhraseNode(string Text, int Slop = 0) : QueryNode;

/// <param name="Pattern">As it was written, with its backslashes.</param>
internal sealed record WildcardNode(string Pattern) : QueryNode;

internal sealed record FuzzyNode(string Text, int Edits) : QueryNode;

internal sealed record GroupNode(IReadOnlyList<(Need Need, QueryNode Node)> Clauses) : QueryNode;

internal enum Need
{
    Optional,
    Required,
    Forbidden,
}
