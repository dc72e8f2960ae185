using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Auditing;
using OntologyHub.Vocabularies.Correspondences.Deriving;
using OntologyHub.Vocabularies.Correspondences.Printing;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

/// <summary>A real hub, and the pair of schemes that a test works on.</summary>
internal sealed class MapHub(bool bundled = false) : IDisposable
{
    /// <summary>Invented, in GRNTI's notation.</summary>
    public const string Sources = """
        10;Науки о земле
        10.11;Геология
        10.11.21;Минералы
        10.11.31;Горные породы
        10.11.41;Вулканы
        10.11.91;Другие вопросы геологии
        10.20;Океаны
        10.30;Ледники (Исключено с 2010. Перенесено в 10.20)
        20;Искусство
        20.10;Музыка
        """;

    /// <summary>Invented, in the foundations' notation.</summary>
    public const string Targets = """
        01;Естествознание
        01-100;Земля
        01-110;Недра
        01-120;Воды
        01-200;Небо
        02;Культура
        02-100;Музыкальное искусство
        03;Техника
        """;

    public SchemeHub Schemes { get; } = new(bundled: bundled);

    public (string From, string To) Ids { get; set; } = ("grnti", "rgnf");

    /// <summary>As "source type target", in the printed order.</summary>
    public string[] Rows => Read(pair => pair.Sorted(pair.Rows).Select(row => $"{row}").ToArray());

    public static MapHub WithInvented() => new MapHub().With("grnti", Sources).With("rgnf", Targets);

    public MapHub With(string id, string text, string name = "scheme.csv", ImportOptions? options = null) =>
        With(id, [SchemeHub.File(name, text)], options);

    public MapHub With(string id, List<SourceFile> files, ImportOptions? options = null)
    {
        Schemes.Scheme = Scheme.Named(Schemes.Hub.BaseIri, id);
        Schemes.Import(files, options);
        return this;
    }

    public MapHub Between(string from, string to)
    {
        Ids = (from, to);
        return this;
    }

    public T Read<T>(Func<SchemePair, T> read) => Schemes.Read(snapshot => read(PairIn(snapshot)));

    public TableReport Write(Func<WriteTransaction, SchemePair, TableReport> write) => Schemes.Write(
        transaction =>
        {
            using var snapshot = transaction.Read();
            return write(transaction, PairIn(snapshot));
        },
        "Map");

    public TableReport Import(string text, TableOptions? options = null) => Import([SchemeHub.File("table.csv", text)], options);

    public TableReport Import(List<SourceFile> files, TableOptions? options = null) =>
        Write((transaction, pair) => new TableImport(pair, options ?? new TableOptions(), "tester").Import(transaction, files));

    public TableReport Edit(PairEdit edit) => Write((transaction, pair) => edit.Apply(transaction, pair, "editor").Report);

    public List<Correspondence> Parse(string text) =>
        Read(pair => TableReading.Of(pair, [SchemeHub.File("table.csv", "from;type;to\n" + text)], new TableOptions()).Rows);

    public List<SourceFile> Print(
        string format, bool isReverse = false, string language = "ru", bool forExchange = false) => Read(pair =>
    {
        using var output = new MemoryStream();
        var side = isReverse ? pair.Turned() : pair;
        TableFormat.Named(format)!.Write(
            forExchange ? PairTables.ForExchange(side, [language]) : PairTables.ForReading(side, [language]), output);
        return new List<SourceFile> { new("printed", output.ToArray()) };
    });

    public AuditReport Audit() => Read(pair => new TableAudit(pair, []).OfStored());

    /// <summary>As "type target method".</summary>
    public string[] Translate(string code) =>
        [.. Ways(code).Select(way => $"{way.Type} {way.Target.Code} {way.Method}".TrimEnd())];

    public IReadOnlyList<TranslationView> Ways(string code, string? via = null) => Read(pair =>
        new Translator(pair.Snapshot, pair.BaseIri, pair.Cancellation) is var translator
            ? translator.View(translator.Translate(Ids.From, code, Ids.To, via), []).Targets
            : []);

    public void Update(string update)
    {
        using var transaction = Schemes.Hub.ParseUpdate(update).Execute(Schemes.Hub.Store, null, SchemeHub.Cancellation);
        Schemes.Hub.Writes.CommitAsOperator(transaction, "tester", "Update");
    }

    public void Dispose() => Schemes.Dispose();

    private SchemePair PairIn(Snapshot snapshot) =>
        SchemePair.Named(snapshot, Schemes.Hub.BaseIri, Ids.From, Ids.To, SchemeHub.Cancellation);
}
