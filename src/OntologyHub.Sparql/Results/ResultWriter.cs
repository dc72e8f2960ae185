using System.Text;

namespace OntologyHub.Sparql.Results;

internal abstract class ResultWriter
{
    public abstract void Write(SolutionReader solutions);

    public abstract void Write(bool answer);

    protected static byte[][] Names(SolutionReader solutions) => [.. solutions.Variables.Select(Encoding.UTF8.GetBytes)];

    /// <summary>The text of a literal that has a language tag or a datatype, which the term is searched for only once.</summary>
    protected static ReadOnlySpan<byte> Split(Utf8Term literal, out ReadOnlySpan<byte> qualifier)
    {
        var head = literal.HeadLength;
        qualifier = literal.Bytes[1..(head - 1)];
        return literal.Bytes[head..];
    }
}
