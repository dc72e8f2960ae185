using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Assembly;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>Finds a scheme's rubric by a code as people write it, and says what is wrong where there is none.</summary>
internal sealed class CodeFinder(Snapshot snapshot, RubricTree tree)
{
    public RubricTree Tree => tree;

    /// <summary>The codes that a text may stand for, itself first.</summary>
    public List<string> Readings(string text)
    {
        if (tree.Rule.IsUdc && UdcNumber.Parse(text) is { IsValid: true } number)
        {
            return [$"{number}"];
        }

        var spaced = text.Contains(' ', StringComparison.Ordinal) && tree.Rule.IsValid(text.Replace(' ', '.'));
        return spaced && tree.Rule.Iri is not null ? [text.Replace(' ', '.')] : CodeRepair.Readings(text, tree.Rule);
    }

    /// <summary>Null unless just one rubric fits.</summary>
    public Rubric? Find(string code)
    {
        if (tree.WithCode(code) is { } exact)
        {
            return exact;
        }

        if (IsIri(code))
        {
            return FindIri(code);
        }

        // A spreadsheet takes the zeros off a number, and a scheme with no rule cannot tell how many.
        IEnumerable<string> padded = tree.Rule.Iri is null ? ["0" + code, "00" + code, code.TrimEnd('.'), code + ".00"] : [];
        return Readings(code).Concat(padded).Select(tree.WithCode).OfType<Rubric>().Distinct().ToList() is [var only]
            ? only
            : null;
    }

    /// <summary>
    /// Another's IRI for a rubric that the hub minted is known by its end, unless it names a concept of its own.
    /// </summary>
    public Rubric? FindIri(string iri) => tree.Find(new Iri(iri))
        ?? (tree.WithCode(Scheme.Unescape(RubricTree.EndOf(iri))) is { } rubric && tree.Scheme.CodeOf(rubric.Iri) is not null
            && OwnerOf(iri) is null ? rubric : null);

    /// <param name="name">A code, an IRI or a name.</param>
    public Rubric Require(string name) => Find(name = Tidy.Text(name)) ?? (tree.Called(name).ToList() is [var only] ? only : null)
        ?? throw new VocabularyException(Unknown(name, name, other: null).Message, Refusal.NotFound);

    /// <param name="other">The scheme on the other side of the table.</param>
    public Fault Unknown(string code, string? name, RubricTree? other)
    {
        var (id, nearest) = (tree.Scheme.Id, Nearest(code, name));
        var owner = IsIri(code) ? OwnerOf(code) : ForeignOwner(code, other);
        var cause = owner is not null ? $"{Tidy.Quote(code)} belongs to {owner}, not to {id}."
            : !tree.IsLoaded ? $"The scheme {id} is not loaded, so it has no {Tidy.Quote(code)}."
            : IsIri(code) || Readings(code).Count > 0 ? $"The scheme {id} has no {Tidy.Quote(code)}."
            : $"{Tidy.Quote(code)} is not a code of {id}, whose codes are like {tree.Rule.Example}.{CodeRepair.Advice(code)}";
        return new Fault(
            owner is null ? FaultKinds.UnknownCode : FaultKinds.WrongScheme,
            nearest is null ? cause : $"{cause} The nearest is {Tidy.Quote(nearest.Caption([]))}.",
            code)
        {
            Proposed = nearest is null ? [] : [nearest.Key],
        };
    }

    public Fault Excluded(Rubric rubric)
    {
        var successors = tree.Successors(rubric).ToList();
        var nearest = successors.Count > 0 ? successors : [.. rubric.Ancestors.Where(above => !above.IsExcluded).Take(1)];
        var advice = nearest.Count == 0 ? "" : $" {(successors.Count > 0 ? "It is replaced by" : "The nearest is")} "
            + $"{Tidy.Some(nearest.Select(one => Tidy.Quote(one.Caption([]))))}.";
        return new Fault(FaultKinds.ExcludedCode, $"{rubric} is excluded from {tree.Scheme.Id}.{advice}", rubric.Key)
        {
            Proposed = nearest.ConvertAll(one => one.Key),
        };
    }

    /// <summary>Null unless the name is not the rubric's, even in part, and is another's.</summary>
    public Fault? Misnamed(Rubric rubric, string name)
    {
        var key = RubricTree.NameKey(name);
        var isOwn = rubric.Names.Concat(rubric.Synonyms).Select(own => RubricTree.NameKey(own.Lexical))
            .Any(own => own.Contains(key, StringComparison.Ordinal) || key.Contains(own, StringComparison.Ordinal));
        return isOwn || rubric.Names.Count == 0 || Closest(tree.Called(name), rubric.Key) is not { } owner
            ? null
            : new Fault(
                FaultKinds.WrongName,
                $"{rubric} is given with the name of {owner}, {Tidy.Quote(name)}. "
                + $"Its own is {Tidy.Quote(rubric.Name([])!.Lexical)}.",
                rubric.Key)
            {
                Proposed = [owner.Key],
            };
    }

    public static bool IsIri(string text) =>
        (text.Contains("://", StringComparison.Ordinal) || text.StartsWith("urn:", StringComparison.Ordinal))
        && IriReference.IsValid(text);

    /// <summary>The id of another scheme that an IRI is known or seen to belong to.</summary>
    public string? OwnerOf(string iri)
    {
        var held = Scheme.Stating(snapshot, tree.Scheme.BaseIri, new Iri(iri), RdfNs.Type, null)?.Id;
        var seen = iri.Split('/') is [.., "id", var id, _] && Scheme.IsId(id)
            && Scheme.Named(tree.Scheme.BaseIri, id).IsLoaded(snapshot) ? id : null;
        return (held ?? seen) is var owner && owner != tree.Scheme.Id ? owner : null;
    }

    private static Rubric? Closest(IEnumerable<Rubric> rubrics, string code) =>
        rubrics.MaxBy(rubric => (!rubric.IsExcluded, rubric.Key.AsSpan().CommonPrefixLength(code), -rubric.Place));

    /// <summary>The codes that one slip of the hand would make this one of.</summary>
    private static IEnumerable<string> Slips(string code) => Enumerable.Range(0, Math.Min(code.Length, 40)).SelectMany(at =>
        "0123456789".SelectMany(
            digit => new[] { code[..at] + digit + code[(at + 1)..], code[..(at + 1)] + digit + code[(at + 1)..] })
            .Append(code.Remove(at, 1))
            .Append(at > 0 ? $"{code[..(at - 1)]}{code[at]}{code[at - 1]}{code[(at + 1)..]}" : code));

    private string? ForeignOwner(string code, RubricTree? other) => other?.WithCode(code) is not null
        ? other.Scheme.Id
        : tree.Rule.IsValid(code) ? null
        : Scheme.Stating(snapshot, tree.Scheme.BaseIri, null, Skos.Notation, new Literal(code))?.Id;

    /// <summary>By the name if one is given, else by the code.</summary>
    private Rubric? Nearest(string code, string? name)
    {
        if (IsIri(code) || tree.All.Count == 0)
        {
            return Closest(tree.Called(name ?? ""), code);
        }

        var words = RubricTree.NameKey(name ?? "").Split(' ').Where(word => word.Length > 3).ToList();
        int Shared(Rubric rubric) =>
            rubric.Names.Select(own => RubricTree.NameKey(own.Lexical).Split(' ').Intersect(words).Count())
            .DefaultIfEmpty().Max();
        var slips = Slips(code).Select(tree.WithCode).OfType<Rubric>().Where(rubric => !rubric.IsExcluded).ToList();
        var neighbour = slips.MinBy(rubric => (
            -rubric.Key.AsSpan().CommonPrefixLength(code),
            Math.Abs(rubric.Key.Length - code.Length),
            rubric.Key.Zip(code, (one, other) => Math.Abs(one - other)).Sum()));
        var above = tree.Above(code);
        return Closest(tree.Called(name ?? "").Intersect(slips), code)
            ?? slips.Where(rubric => 2 * Shared(rubric) > words.Count).MaxBy(Shared)
            ?? Closest(tree.Called(name ?? ""), code)
            ?? (above is not null && (tree.Rule.IsUdc || neighbour?.Ancestors.Contains(above) != true) ? above : neighbour)
            ?? Enumerable.Range(1, Math.Clamp(code.Length - 1, 0, 40)).Select(cut => tree.Codes.StartingWith(code[..^cut]))
            .OfType<string>()
                .Select(tree.WithCode).FirstOrDefault();
    }
}
