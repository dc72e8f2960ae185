using System.Text.RegularExpressions;

namespace OntologyHub.Shacl.Constraints;

/// <summary>Puts values in place of <c>{?name}</c> and <c>{$name}</c> in a message.</summary>
internal static partial class MessageTemplate
{
    [GeneratedRegex(@"\{[?$](?<name>\w+)\}", RegexOptions.NonBacktracking)]
    private static partial Regex Placeholder { get; }

    public static Literal Fill(Literal template, Func<string, Term?> valueOf)
    {
        var text = Placeholder.Replace(template.Lexical, match => valueOf(match.Groups["name"].Value) switch
        {
            Literal literal => literal.Lexical,
            { } term => term.ToString(),
            null => match.Value,
        });
        return template.Language is { } language ? new Literal(text, language) : new Literal(text, template.Datatype);
    }
}
