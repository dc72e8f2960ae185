using System.Text.RegularExpressions;

namespace OntologyHub.Rdf;

/// <summary>Tells a document's syntax from the way it begins.</summary>
internal static class SyntaxSniffer
{
    private static readonly Regex Html = Pattern(
        @"^(<\?xml[^>]*>\s*)?(<!--([^-]|-[^-])*-->\s*)*<(!doctype\s+html|(html|head|body)(\s|>\s*(<[^\s:]*[\s>]|[^\s<])))");

    // An IRI holds no space, so a name followed by an attribute is never Turtle.
    private static readonly Regex Xml = Pattern(@"^<(\?xml|!--|!doctype|[\w.:-]+\s+[\w.:-]+\s*=)");
    private static readonly Regex BareTag = Pattern(@"^<[\w.-]+(:RDF)?\s*/?>");
    private static readonly Regex Json = Pattern(@"^(\[\s*)?\{\s*""|^\[\s*\{|^\[\s*\]\s*$");

    // A first line of plain column names. One of Turtle would hold a colon or a bracket, or be a directive.
    private static readonly Regex Table = Pattern(@"^(?!(prefix|base|graph)\s)[\w""?][\w ""?.-]*[,;\t][\w ""?.,;\t-]*[\r\n]");

    /// <summary>The syntax, or null for the Turtle family, whose members one parser reads alike.</summary>
    public static RdfSyntax? Recognise(string head, RdfReadOptions options)
    {
        if (Html.IsMatch(head))
        {
            throw new SyntaxException(options.Name, 1, 1,
                "This is an HTML page, not RDF. A download may have saved an error page, or a page about the file: " +
                "fetch the raw file.");
        }

        if (head.StartsWith("version https://git-lfs", StringComparison.Ordinal))
        {
            throw new SyntaxException(
                options.Name, 1, 1, "This is a Git LFS pointer, not RDF. Fetch the file with git lfs pull.");
        }

        if (head.StartsWith("SQLite format 3", StringComparison.Ordinal))
        {
            throw new SyntaxException(options.Name, 1, 1, "This is an SQLite database, not RDF. Convert it to RDF first.");
        }

        if (Table.IsMatch(head))
        {
            throw new SyntaxException(
                options.Name, 1, 1, "This looks like a CSV or TSV table, not RDF. Convert it to RDF first.");
        }

        if (Xml.IsMatch(head) || (options.Syntax == RdfSyntax.RdfXml && BareTag.IsMatch(head)))
        {
            return RdfSyntax.RdfXml;
        }

        // A comment or a code fence before JSON is best explained by the JSON reader.
        var isNamedJson = options.Syntax == RdfSyntax.JsonLd && head is ['{' or '/' or '`', ..];
        return isNamedJson || Json.IsMatch(head) ? RdfSyntax.JsonLd : null;
    }

    private static Regex Pattern(string pattern) => new(
        pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture, TimeSpan.FromMinutes(1));
}
