using System.Diagnostics;
using Spectre.Console;

namespace OntologyHub.Cli.Terminal;

/// <summary>Shows how far an import is: a bar on a terminal, and otherwise a line now and then.</summary>
internal sealed class ImportProgress
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    private readonly Stopwatch _sinceLastLine = Stopwatch.StartNew();
    private readonly List<string> _heldWarnings = [];
    private ProgressTask? _bar;
    private bool _hasSpoken;

    private ImportProgress()
    {
    }

    public static T Run<T>(Func<ImportProgress, T> work)
    {
        var progress = new ImportProgress();
        if (Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb")
        {
            return work(progress);
        }

        // Spectre would judge by standard input and output, which may well be files while standard error is a terminal.
        var terminal = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Ansi = AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
        });
        try
        {
            return terminal.Progress()
                .AutoClear(enabled: true)
                .Columns(new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn())
                .Start(display =>
                {
                    progress._bar = display.AddTask("Reading");
                    return work(progress);
                });
        }
        finally
        {
            progress._heldWarnings.ForEach(Output.Notice);
        }
    }

    /// <summary>The bar would draw over a warning, so under a bar warnings wait for its end.</summary>
    public void Warn(string warning)
    {
        if (_bar is null)
        {
            Output.Notice(warning);
        }
        else
        {
            _heldWarnings.Add(warning);
        }
    }

    public void Reading(string name, double fraction, long triples)
    {
        if (_bar is not null)
        {
            // At 100 the bar would count as finished, and its clock would stop.
            _bar.Value = Math.Min(99, 100 * fraction);
            _bar.Description = Markup.Escape(Output.Printable($"{Path.GetFileName(name)}, {triples:N0} triples"));
        }
        else if (_sinceLastLine.Elapsed > Interval)
        {
            Output.Notice($"{name}: {100 * fraction:F0}% read, {triples:N0} triples so far.");
            _sinceLastLine.Restart();
            _hasSpoken = true;
        }
    }

    public void Storing(long triples)
    {
        var text = $"Indexing and storing {triples:N0} triples";
        if (_bar is not null)
        {
            _bar.Value = 99;
            _bar.IsIndeterminate = true;
            _bar.Description = text;
        }
        else if (_hasSpoken)
        {
            Output.Notice(text + ".");
        }
    }
}
