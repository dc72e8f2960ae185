using System.Text;
using Microsoft.Win32.SafeHandles;

namespace OntologyHub.Cli.Terminal;

/// <summary>Results go to standard output and messages to standard error, both as UTF-8 whatever the locale.</summary>
internal static class Output
{
    private const int BrokenPipe = 32;

    private static readonly Stream Error = Stream.Synchronized(Console.OpenStandardError());

    public static Stream Results { get; } = OpenResults();

    public static bool IsClosedPipe(IOException error) => error.HResult == BrokenPipe;

    public static void Line(string text) => Results.Write(Encoding.UTF8.GetBytes(Printable(text) + "\n"));

    public static void Notice(string text) => Error.Write(Encoding.UTF8.GetBytes(Printable(text) + "\n"));

    /// <summary>Messages quote files and names, whose control characters must not drive the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? '\uFFFD' : letter));

    /// <summary>
    /// The console's stream ignores a closed pipe, so "export | head" would run to the end. A file stream tells.
    /// </summary>
    private static Stream OpenResults()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);

            // On a real file it would keep its own position, and the shell's next command would write over our output.
            if (!stream.CanSeek)
            {
                return stream;
            }

            stream.Dispose();
        }

        return Console.OpenStandardOutput();
    }
}
