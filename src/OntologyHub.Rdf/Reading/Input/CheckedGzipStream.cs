using System.IO.Compression;

namespace OntologyHub.Rdf;

/// <summary>Decompresses gzip, and fails when it is cut short, which <see cref="GZipStream"/> takes for the end.</summary>
/// <remarks>
/// When the input ends, the decompressor is fed one more member of our own. It gives that member's content back only if it
/// stood between members, that is, if the last real one was whole and its checksum was right.
/// </remarks>
internal sealed class CheckedGzipStream : ForwardStream
{
    private static readonly byte[] ProbeMember = Compress(Probe);

    private readonly SwitchedStream _input;
    private readonly GZipStream _gzip;
    private readonly string _name;
    private bool _ended;

    public CheckedGzipStream(Stream compressed, string name)
    {
        _input = new SwitchedStream { Current = compressed };
        _gzip = new GZipStream(_input, CompressionMode.Decompress);
        _name = name;
    }

    private static ReadOnlySpan<byte> Probe => "The last member was whole."u8;

    public override int Read(Span<byte> buffer)
    {
        if (_ended || buffer.IsEmpty)
        {
            return 0;
        }

        try
        {
            var count = _gzip.Read(buffer);
            _ended = count == 0;
            return !_ended || EndedBetweenMembers() ? count : throw Damaged(null);
        }
        catch (InvalidDataException fault)
        {
            throw Damaged(fault);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _gzip.Dispose();
            _input.Dispose();
        }

        base.Dispose(disposing);
    }

    private static byte[] Compress(ReadOnlySpan<byte> content)
    {
        using var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionLevel.Fastest, leaveOpen: true))
        {
            gzip.Write(content);
        }

        return member.ToArray();
    }

    private bool EndedBetweenMembers()
    {
        _input.Current = new MemoryStream(ProbeMember);
        Span<byte> echo = stackalloc byte[Probe.Length + 1];
        return echo[.._gzip.ReadAtLeast(echo, echo.Length, throwOnEndOfStream: false)].SequenceEqual(Probe);
    }

    private SyntaxException Damaged(Exception? inner) =>
        new(_name, 0, 0, "The gzip data is cut short or damaged. Download or compress the file again.", inner);

    private sealed class SwitchedStream : ForwardStream
    {
        public required Stream Current { get; set; }

        public override int Read(Span<byte> buffer) => Current.Read(buffer);
    }
}
