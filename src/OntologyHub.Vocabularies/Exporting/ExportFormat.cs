using OntologyHub.Vocabularies.Zthes;

namespace OntologyHub.Vocabularies.Exporting;

/// <summary>A form other than RDF in which a scheme can be written.</summary>
internal sealed record ExportFormat(string Name, string Extension, string MediaType, Action<SchemeExport, Stream> Write)
{
    private const string Marc = "application/marcxml+xml";

    public static IReadOnlyList<ExportFormat> All { get; } =
    [
        new("csv", "csv", "text/csv", TableWriter.WriteCsv),
        new("xlsx", "xlsx", Sheets.WorkbookType, TableWriter.WriteWorkbook),
        new("jskos", "ndjson", "application/x-ndjson", JskosWriter.Write),
        new("zthes", "xml", "application/xml", ZthesWriter.Write),
        new("marcxml", "xml", Marc, (export, output) => MarcWriter.Write(export, output, asClassification: null)),
        new("marcxml-authority", "xml", Marc, (export, output) => MarcWriter.Write(export, output, asClassification: false)),
        new("marcxml-classification", "xml", Marc, (export, output) => MarcWriter.Write(export, output, asClassification: true)),
        new("mods", "xml", "application/mods+xml", ModsWriter.Write),
        new("gost", "txt", "text/plain", IndexWriter.WriteText) { IsIndex = true },
        new("gost-html", "html", "text/html", IndexWriter.WriteHtml) { IsIndex = true },
    ];

    public static string Names { get; } = string.Join(", ", All.Select(format => format.Name));

    /// <summary>One of GOST 7.25's printed indexes.</summary>
    public bool IsIndex { get; init; }

    public static ExportFormat? Named(string name) =>
        All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Null unless just one format has it.</summary>
    public static ExportFormat? OfExtension(string extension) =>
        All.Where(format => format.Extension.Equals(extension.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
            .ToList() is [var only] ? only : null;
}
