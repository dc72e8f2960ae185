using System.Text;

namespace OntologyHub.Cli.Commands;

/// <summary>The numbers that a udc command is given.</summary>
internal static class UdcInput
{
    /// <summary>The arguments, with the lines of standard input in place of a hyphen.</summary>
    public static IEnumerable<string> Texts(IEnumerable<string> arguments, CancellationToken cancellation) =>
        arguments.SelectMany(text => text == InputFiles.StandardInput ? Lines(cancellation).Select(line => line.Text) : [text]);

    /// <summary>The lines of standard input that are not blank, each as soon as it comes.</summary>
    public static IEnumerable<(int Number, string Text)> Lines(CancellationToken cancellation)
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        for (var number = 1; input.ReadLine() is { } line; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return (number, line);
            }
        }
    }
}
