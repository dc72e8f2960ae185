using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Schemes;

/// <summary>
/// A scheme's rule of notation, as the registry states it: which codes are valid, their parents and their order.
/// </summary>
internal sealed partial class NotationRule
{
    private readonly Pattern? _pattern;
    private readonly Step[] _parentSteps;
    private readonly Step[] _baseSteps;

    private NotationRule(Func<Term, Iri, IEnumerable<Term>> values, Scheme scheme, Term? rule)
    {
        IEnumerable<Term> Of(Term? node, string property) => node is null ? [] : values(node, scheme.Term(property));
        string? Text(Term? node, string property) =>
            Of(node, property).OfType<Literal>().Select(text => text.Lexical).Max(StringComparer.Ordinal);
        Step[] Steps(string property) =>
        [
            .. from step in Of(rule, property)
               let code = Text(step, "resultingCode")
               select new Step(
                   new Pattern(Text(step, "notationPattern") ?? "^$"), code ?? Text(step, "resultingPrefix") ?? "", code is null),
        ];

        Iri = rule as Iri;
        _pattern = Text(rule, "notationPattern") is { } pattern ? new Pattern(pattern) : null;
        (_parentSteps, _baseSteps) = (Steps("parentStep"), Steps("baseStep"));
        Example = Of(rule, "notationExample").OfType<Literal>().Select(text => text.Lexical)
            .OrderBy(code => !code.All(sign => char.IsLetterOrDigit(sign) || sign == '.'))
            .ThenByDescending(code => code, StringComparer.Ordinal)
            .FirstOrDefault();
        FixesHierarchy = Text(rule, "codesFixHierarchy") is "true" or "1";
        var order = Of(rule, "notationOrder").OfType<Iri>().FirstOrDefault()?.Value.Split('/')[^1];
        (Order, IsUdc) = (NotationOrder.Named(order), order == "udcOrder");
        Extends = Of(scheme.Iri, "extendsScheme").OfType<Iri>().FirstOrDefault();
        ApproximateSize = int.TryParse(Text(scheme.Iri, "approximateSize"), provider: null, out var size) ? size : 0;
    }

    /// <summary>Null for a scheme that has no rule. Any code is then valid, and none has a parent by rule.</summary>
    public Iri? Iri { get; }

    public string? Example { get; }

    public bool FixesHierarchy { get; }

    public bool IsUdc { get; }

    public NotationOrder Order { get; }

    /// <summary>The scheme whose rubrics this one divides further.</summary>
    public Iri? Extends { get; }

    /// <summary>About how many rubrics the whole scheme has, or 0.</summary>
    public int ApproximateSize { get; }

    /// <param name="like">The id of a scheme whose rule is wanted in place of this one's, or <c>general</c>.</param>
    public static NotationRule Of(Snapshot snapshot, Scheme scheme, string? like = null)
    {
        // A store that was made empty has no registry, and GRNTI is still GRNTI there.
        var registry = new Lazy<SchemeContent>(() => BundledRegistry(scheme.BaseIri));
        var hasRegistry = snapshot.Match(new Iri(scheme.BaseIri + "id/registry"), null, null).Any();
        IEnumerable<Term> Values(Term subject, Iri property) =>
            snapshot.Objects(subject, property).ToList() is var stated && (stated.Count > 0 || hasRegistry)
                ? stated
                : new Concept(subject, registry.Value).Values(property);

        var rule = like == "general"
            ? new Iri(scheme.BaseIri + "id/notation-rule/general")
            : Values(like is null ? scheme.Iri : Scheme.Named(scheme.BaseIri, like).Iri, scheme.Term("notationRule"))
                .FirstOrDefault();
        return rule is null && like is not null
            ? throw new VocabularyException(
                $"The scheme \"{like}\" has no rule of notation. Name one of the registry, or general.")
            : new NotationRule(Values, scheme, rule);
    }

    public bool IsValid(string code) => _pattern?.Regex.IsMatch(code) ?? true;

    /// <summary>The code of the nearest ancestor that is held. Null at the top.</summary>
    public string? ParentOf(string code, CodeSet held)
    {
        // Each step shortens or zeroes the code, unless someone has written a rule that goes round.
        for (var steps = 0; steps < 100 && Array.Find(_parentSteps, step => step.Pattern.Regex.IsMatch(code)) is { } step; steps++)
        {
            var above = step.Apply(code);
            if ((step.GivesPrefix ? held.StartingWith(above) : held.Contains(above) ? above : null) is { } found && found != code)
            {
                return found;
            }

            // A stand-in for the missing check character lets the next step apply.
            code = step.GivesPrefix ? StandIn(above) : above;
        }

        return null;
    }

    /// <summary>The code of the rubric that this one develops in the scheme that is extended.</summary>
    public string? BaseOf(string code) => Array.Find(_baseSteps, step => step.Pattern.Regex.IsMatch(code))?.Apply(code);

    private static SchemeContent BundledRegistry(string baseIri)
    {
        using var file = new StreamReader(typeof(NotationRule).Assembly.GetManifestResourceStream("registry.ttl")!);
        return new SchemeContent(RdfReader.Parse(file.ReadToEnd(), RdfSyntax.Turtle, baseIri));
    }

    [GeneratedRegex(@"\$(?<group>[0-9])", RegexOptions.None, matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex GroupReference();

    private string StandIn(string prefix) =>
        new[] { prefix + "a", prefix.ToUpperInvariant() }.FirstOrDefault(IsValid) ?? prefix;

    /// <summary>A pattern that is compiled once it has been used often enough to repay that.</summary>
    private sealed class Pattern(string text)
    {
        private const int UsesBeforeCompiling = 10_000;

        private Regex _regex = Parse(text, RegexOptions.None);
        private int _uses;

        public Regex Regex =>
            _uses < UsesBeforeCompiling && ++_uses == UsesBeforeCompiling ? _regex = Parse(text, RegexOptions.Compiled) : _regex;

        private static Regex Parse(string text, RegexOptions options)
        {
            try
            {
                return new Regex(text, options | RegexOptions.CultureInvariant, TimeSpan.FromSeconds(2));
            }
            catch (ArgumentException error)
            {
                throw new VocabularyException(
                    $"The notation pattern {text} cannot be read. Mend it in the registry. {error.Message}");
            }
        }
    }

    private sealed record Step(Pattern Pattern, string Replacement, bool GivesPrefix)
    {
        /// <summary>SPARQL reads $100 as the first group and two zeros.</summary>
        private readonly string _replacement = GroupReference().Replace(Replacement, "$${${group}}");

        public string Apply(string code) => Pattern.Regex.Replace(code, _replacement);
    }
}

/// <summary>The codes that a scheme holds.</summary>
internal sealed class CodeSet(IEnumerable<string> codes)
{
    private readonly HashSet<string> _codes = [.. codes];

    private string[] Sorted => field ??= [.. _codes.Order(StringComparer.OrdinalIgnoreCase)];

    public bool Contains(string code) => _codes.Contains(code);

    /// <summary>The first that begins so, in any letter case.</summary>
    public string? StartingWith(string prefix)
    {
        var place = Array.BinarySearch(Sorted, prefix, StringComparer.OrdinalIgnoreCase);
        return Sorted.ElementAtOrDefault(place < 0 ? ~place : place) is { } next
            && next.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? next : null;
    }
}
