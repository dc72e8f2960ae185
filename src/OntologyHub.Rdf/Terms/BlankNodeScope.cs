using System.Buffers;
using System.Globalization;
using System.IO.Hashing;
using System.Security.Cryptography;
using System.Text;

namespace OntologyHub.Rdf;

/// <summary>Gives the blank nodes of one document or request labels that are unique in a whole store.</summary>
/// <remarks>
/// A label is <c>b</c>, the scope in hex, <c>_</c>, and then <c>w</c> with the written label, <c>h</c> with a hash of it, or
/// <c>n</c> with a number. The letter keeps the three kinds apart, so no table is needed.
/// </remarks>
public sealed class BlankNodeScope
{
    private const int ScopeBytes = 10;
    private const int FewestScopeDigits = 16;
    private const int LongestPlainLabel = 32;

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789abcdef"u8);
    private static readonly SearchValues<byte> Plain =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"u8);

    private readonly Lazy<byte[]> _prefix;
    private readonly bool _keepsOwnLabels;
    private long _count;

    private BlankNodeScope(byte[] identity, bool keepsOwnLabels)
        : this(() => identity, keepsOwnLabels)
    {
    }

    private BlankNodeScope(Func<byte[]> identity, bool keepsOwnLabels)
    {
        _prefix = new(() => Encoding.ASCII.GetBytes($"b{Convert.ToHexStringLower(identity(), 0, ScopeBytes)}_"));
        _keepsOwnLabels = keepsOwnLabels;
    }

    /// <summary>A scope that shares no node with any other.</summary>
    public static BlankNodeScope Fresh() => new(RandomNumberGenerator.GetBytes(ScopeBytes), keepsOwnLabels: false);

    /// <summary>
    /// A scope that is the same whenever the same bytes go into the same graph. It keeps labels that a scope made earlier, so
    /// an export that is edited and imported again names the same nodes. The stream is put back where it was.
    /// </summary>
    public static BlankNodeScope OfContent(Stream seekableContent, Term? graph)
    {
        var start = seekableContent.Position;
        var identity = Hash(graph, (block, _) => seekableContent.Read(block));
        seekableContent.Position = start;
        return new BlankNodeScope(identity, keepsOwnLabels: true);
    }

    /// <summary>
    /// The same scope as <see cref="OfContent"/> gives, for a file that stays open while it is used. The file is read for it only
    /// if a blank node occurs.
    /// </summary>
    public static BlankNodeScope OfOpenFile(FileStream file, Term? graph)
    {
        var (start, handle) = (file.Position, file.SafeFileHandle);
        return new BlankNodeScope(
            () => Hash(graph, (block, done) => RandomAccess.Read(handle, block, start + done)), keepsOwnLabels: true);
    }

    /// <summary>The node that a written label stands for.</summary>
    public BlankNode Labelled(string label)
    {
        var term = new ByteBuffer();
        SetLabelled(term, Encoding.UTF8.GetBytes(label));
        return (BlankNode)term.Term.ToTerm();
    }

    /// <summary>A new anonymous node.</summary>
    public BlankNode Next()
    {
        var term = new ByteBuffer();
        SetNext(term);
        return (BlankNode)term.Term.ToTerm();
    }

    /// <summary>The scope of one of the documents in an archive.</summary>
    internal BlankNodeScope ForEntry(int index) => new(
        () => XxHash128.Hash([.. _prefix.Value, .. Encoding.ASCII.GetBytes(index.ToString(CultureInfo.InvariantCulture))]),
        _keepsOwnLabels);

    internal void SetLabelled(ByteBuffer term, ReadOnlySpan<byte> label)
    {
        term.Start(TermKind.BlankNode);
        var isPlain = !label.ContainsAnyExcept(Plain);
        if (isPlain && _keepsOwnLabels && IsScoped(label))
        {
            term.Append(label);
            return;
        }

        term.Append(_prefix.Value);
        if (isPlain && label.Length <= LongestPlainLabel)
        {
            term.Append((byte)'w');
            term.Append(label);
            return;
        }

        term.Append((byte)'h');
        term.AppendFormatted(XxHash128.HashToUInt128(label), "x32");
    }

    internal void SetNext(ByteBuffer term)
    {
        term.Start(TermKind.BlankNode);
        term.Append(_prefix.Value);
        term.Append((byte)'n');
        term.AppendFormatted(Interlocked.Increment(ref _count), "D");
    }

    /// <param name="read">Fills a block, given how much has been read so far.</param>
    private static byte[] Hash(Term? graph, Func<byte[], long, int> read)
    {
        var hash = new XxHash128();
        hash.Append(XxHash128.Hash(Utf8Term.From(graph).Bytes));
        var block = new byte[1 << 16];
        for (long done = 0, count; (count = read(block, done)) > 0; done += count)
        {
            hash.Append(block.AsSpan(0, (int)count));
        }

        return hash.GetCurrentHash();
    }

    private static bool IsScoped(ReadOnlySpan<byte> label)
    {
        if (!label.StartsWith((byte)'b'))
        {
            return false;
        }

        var digits = label[1..].IndexOfAnyExcept(HexDigits);
        return digits >= FewestScopeDigits && label[digits + 1] == '_' && label.Length > digits + 2;
    }
}
