using System.IO.Compression;

namespace OntologyHub.Server.Hubs;

internal static class Gzip
{
    /// <summary>The header, an empty last block, and a checksum and length of zero.</summary>
    private static ReadOnlySpan<byte> OfNothing => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 255, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>Compresses what a function writes.</summary>
    /// <param name="output">Must know its position.</param>
    public static void Write(Stream output, Action<Stream> write)
    {
        var gzip = new GZipStream(output, new ZLibCompressionOptions { CompressionLevel = 4 }, leaveOpen: true);
        write(gzip);

        // Not after a failure: closing writes the checksum that marks a file as whole.
        gzip.Dispose();

        // GZipStream writes nothing for no input, and gunzip takes that for a file that was cut short.
        if (output is not FileStream { CanSeek: false } && output.Position == 0)
        {
            output.Write(OfNothing);
        }
    }
}
