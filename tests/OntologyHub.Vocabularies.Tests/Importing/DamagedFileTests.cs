using System.Text;
using OntologyHub.Vocabularies.Exporting;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Importing;

public sealed class DamagedFileTests
{
    private static readonly string[] Scraps =
        ["", "", "\n", "\t", " ", ";", ",", ".", "\"", "'", "0", "1", "02", "(", ")", "[", "{", "}", ":", "#", "-", "<", "😀", "@"];

    [Theory]
    [InlineData("own")]
    [InlineData("grnti")]
    [InlineData("udc")]
    public void A_file_with_random_damage_is_imported_and_exported_or_refused_with_a_message(string id)
    {
        using var hub = new SchemeHub(id);
        var (samples, outcomes) = (Samples(), new HashSet<bool>());
        foreach (var seed in Dice.Seeds(300))
        {
            var dice = new Dice(seed);
            var (name, text) = dice.Pick(samples);
            for (var cuts = dice.Between(1, 4); cuts > 0; cuts--)
            {
                var at = dice.Between(0, text.Length);
                text = text[..at] + dice.Pick(Scraps) + text[Math.Min(text.Length, at + dice.Between(0, 3))..];
            }

            var error = Record.Exception(() => ImportAndExport(hub, SchemeHub.File(name, text), dice));
            Assert.True(error is null or VocabularyException or SyntaxException, $"Seed {seed}, {name}\n{text}\n{error}");
            outcomes.Add(error is null);
        }

        Assert.Equal(2, outcomes.Count);
    }

    private static (string Name, string Text)[] Samples()
    {
        var layouts = new[] { LayoutTests.Tables, LayoutTests.Lists, LayoutTests.StructuredFiles, LayoutTests.UncodedFiles };
        using var hub = new SchemeHub();
        hub.Import("Код;Название;Синонимы;Замена\n02;Философия;Любомудрие;\n02.10;Логика;;\n03;Этика;;02");
        string[] formats = ["zthes", "marcxml-authority", "marcxml-classification", "jskos", "csv", "gost"];
        return
        [
            .. layouts.SelectMany(rows => rows.Select(row => row.Data)),
            .. formats.Select(format => (format, Encoding.UTF8.GetString(hub.Export(format)))),
        ];
    }

    /// <summary>The transaction is never committed, so each round begins with an empty store.</summary>
    private static void ImportAndExport(SchemeHub hub, SourceFile file, Dice dice)
    {
        var import = SchemeImport.Read(hub.Hub.Store, hub.Scheme, [file], new ImportOptions(), SchemeHub.Cancellation);
        using var transaction = hub.Hub.Store.BeginWrite(SchemeHub.Cancellation);
        import.Apply(transaction, [], []);
        using var snapshot = transaction.Read();
        var export = new SchemeExport(snapshot, hub.Scheme, ["ru"], SchemeHub.Cancellation);
        dice.Pick([.. ExportFormat.All]).Write(export, Stream.Null);
    }
}
