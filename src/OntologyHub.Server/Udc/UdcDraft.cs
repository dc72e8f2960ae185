using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Server.Udc;

/// <summary>The parts that have been chosen so far, and the number that they make.</summary>
/// <param name="Faulty">The place of the part that cannot be read, if that is why there is no number.</param>
internal sealed record UdcDraft(IReadOnlyList<string> Parts, UdcNumber? Number = null, string? Problem = null, int? Faulty = null)
{
    /// <summary>Every link of the page repeats the parts, so their size is multiplied.</summary>
    private const int MostParts = 40;

    public bool EndsWithSign => Parts is [.., var last] && IsSign(last);

    public static bool IsSign(string part) => part is "+" or ":" or "::";

    public static UdcDraft Of(IEnumerable<string?> given)
    {
        var draft = new UdcDraft([.. given.Select(part => part?.Trim() ?? "").Where(part => part != "")]);
        if (draft.Parts.Count > MostParts || draft.Parts.Sum(part => part.Length) > UdcParser.MostCharacters)
        {
            throw ProblemException.BadRequest(
                $"A number is built of at most {MostParts} parts and {UdcParser.MostCharacters} characters. Give fewer.");
        }

        // A sign at the end is no fault here: its class is about to be chosen.
        var whole = draft.Parts.SkipLast(draft.EndsWithSign ? 1 : 0).ToList();
        try
        {
            return whole.Count == 0 ? draft : draft with { Number = UdcBuilder.Build(whole) };
        }
        catch (VocabularyException error)
        {
            var at = whole.FindIndex(part => !IsSign(part) && !IsPart(part));
            return at < 0
                ? draft with { Problem = error.Message }
                : draft with { Number = UdcNumber.Parse(whole[at]), Faulty = at };
        }
    }

    /// <summary>A sign takes the place of one just before it.</summary>
    public UdcDraft With(string part) => new([.. Parts.SkipLast(IsSign(part) && EndsWithSign ? 1 : 0), part]);

    /// <summary>A sign that is left with no class before it goes too.</summary>
    public UdcDraft Without(int place)
    {
        var rest = Parts.Where((_, at) => at != place).ToList();
        return new([.. rest.Where((part, at) => !IsSign(part) || (at > 0 && !IsSign(rest[at - 1])))]);
    }

    public string Address(Frame frame, string? under = null)
    {
        (string Name, string? Value)[] parameters =
            [.. Parts.Select(part => ("part", part)), ("under", under), (Frame.LanguageParameter, frame.ChosenLanguage)];
        return $"{frame.Root}udc/build" + QueryString.Create(parameters
            .Where(parameter => parameter.Value is not null)
            .Select(parameter => KeyValuePair.Create(parameter.Name, parameter.Value)));
    }

    private static bool IsPart(string text) =>
        UdcNumber.Parse(text).IsValid || ((text[0] == '*' || char.IsLetter(text[0])) && UdcNumber.Parse("0" + text).IsValid);
}
