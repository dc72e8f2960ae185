using System.Text;

namespace OntologyHub.Cli.Commands;

/// <summary>The numbers that a udc command is given.</summary>
internal static class UdcInput
{
    /// <summary>The arguments, with the lines of standard input in place of a hyphen.</summary>
    public static IEnumerable<string> Texts(IEnumerable<string> arguments, CancellationToken cancellation) =>
        arguments.SelectMany(text => text == InputFiles.StandardInput ? Lines(cancellation) : [text]);

    /// <summary>The lines of standard input that are not blank, each as soon as it comes.</summary>
    private static IEnumerable<string> Lines(CancellationToken cancellation)
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        for (var number = 1; input.ReadLine() is { } line; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (line.AsSpan().ContainsAny('\uFFFD', '\0'))
            {
                Output.Notice($"Standard input, line {number}: The text is not UTF-8. Save it again as UTF-8.");
            }

            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return line;
            }
        }
    }
}
