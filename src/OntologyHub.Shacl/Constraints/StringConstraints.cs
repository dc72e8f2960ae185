using System.Text;
using OntologyHub.Sparql.Expressions;

namespace OntologyHub.Shacl.Constraints;

internal sealed class LengthConstraint(int bound, bool isLeast) : ValueConstraint
{
    public override Wording Describe(Term? detail) => new(
        $"The length of the value must be at {(isLeast ? "least" : "most")} {bound}.",
        $"Длина значения должна быть не {(isLeast ? "меньше" : "больше")} {bound}.");

    protected override Func<int, bool> Prepare(ValidationRun run) => value =>
    {
        var term = run.Read(value);
        var length = 0;
        foreach (var unit in term.Text)
        {
            length += (unit & 0xC0) == 0x80 ? 0 : 1;
        }

        return term.Kind != TermKind.BlankNode && (isLeast ? length >= bound : length <= bound);
    };
}

internal sealed class PatternConstraint(string pattern, XPathRegex regex) : ValueConstraint
{
    public static Constraint Read(Parameter pattern)
    {
        var flags = pattern.Sibling("flags");
        if (flags is not null && flags.Text.AsSpan().ContainsAnyExcept("smixq"))
        {
            throw flags.Expected("made of the letters s, m, i, x and q");
        }

        var regex = XPathRegex.Get(Encoding.UTF8.GetBytes(pattern.Text), Encoding.UTF8.GetBytes(flags?.Text ?? ""));
        return regex.For([]) is null
            ? throw pattern.Expected("a regular expression as XPath has them")
            : new PatternConstraint(pattern.Text, regex);
    }

    public override Wording Describe(Term? detail) =>
        new($"The value must match the pattern {pattern}", $"Значение должно соответствовать шаблону {pattern}");

    protected override Func<int, bool> Prepare(ValidationRun run) => value =>
        run.Read(value) is { Kind: not TermKind.BlankNode } term
        && regex.For(term.Text) is { } program
        && program.IsMatch(Encoding.UTF8.GetString(term.Text), run.Limits.Token);
}

internal sealed class LanguageInConstraint(string[] ranges) : ValueConstraint
{
    public override Wording Describe(Term? detail) => new(
        $"The value must be in one of these languages: {string.Join(", ", ranges)}.",
        $"Значение должно быть на одном из языков: {string.Join(", ", ranges)}.");

    protected override Func<int, bool> Prepare(ValidationRun run) => value =>
    {
        var term = run.Read(value);
        var tag = term.Kind == TermKind.LanguageLiteral ? term.Qualifier : default;
        foreach (var range in ranges)
        {
            var head = tag.Length > range.Length && tag[range.Length] == '-' ? tag[..range.Length] : tag;
            if (!tag.IsEmpty && (range == "*" || Ascii.EqualsIgnoreCase(head, range)))
            {
                return true;
            }
        }

        return false;
    };
}

internal sealed class UniqueLanguageConstraint : Constraint
{
    public override void Check(Evaluation nodes)
    {
        var languages = new List<int>();
        for (var row = 0; row < nodes.Count; row++)
        {
            languages.Clear();
            foreach (var value in nodes.ValuesOf(row).Length > 1 ? nodes.ValuesOf(row) : [])
            {
                languages.Add(nodes.Run.LanguageOf(value));
            }

            languages.Sort();
            for (var i = 1; i < languages.Count; i++)
            {
                if (languages[i] != 0 && languages[i] == languages[i - 1] && (i == 1 || languages[i] != languages[i - 2]))
                {
                    nodes.Fail(this, row, detail: languages[i]);
                }
            }
        }
    }

    public override Wording Describe(Term? detail) =>
        new($"Only one value in the language {detail} is allowed.", $"На языке {detail} допустимо только одно значение.");
}
