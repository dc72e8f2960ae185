using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Server.Udc;

/// <summary>A number as the pages show it.</summary>
/// <param name="Number">Null until one is given.</param>
internal sealed record UdcView(UdcNumber? Number, UdcDecoding? Decoding, Labels Labels, bool HasTables, bool IsFragment)
{
    public static UdcView Of(HttpContext context, Hub hub, Snapshot snapshot, UdcNumber? number)
    {
        var scheme = Scheme.Named(hub.BaseIri, "udc");
        var decoder = new UdcDecoder(snapshot, hub.BaseIri, Negotiation.Languages(context.Request));
        return new UdcView(
            number,
            number is null ? null : decoder.Decode(number),
            new Labels(context, hub, snapshot),
            scheme.IsLoaded(snapshot),
            new Vocabularies.Statements(snapshot, scheme.Iri).Affirming(scheme.Term("isPartial")).Any());
    }

    public static string KindName(string kind) => Enum.Parse<UdcKind>(kind, ignoreCase: true) switch
    {
        UdcKind.Main => Words.Later("main class"),
        UdcKind.Special => Words.Later("special auxiliary"),
        UdcKind.Common => Words.Later("common auxiliary"),
        UdcKind.Form => Words.Later("auxiliary of form"),
        UdcKind.Place => Words.Later("auxiliary of place"),
        UdcKind.People => Words.Later("auxiliary of people"),
        UdcKind.Language => Words.Later("auxiliary of language"),
        UdcKind.Time => Words.Later("auxiliary of time"),
        UdcKind.Name => Words.Later("name in letters"),
        _ => Words.Later("code from elsewhere"),
    };

    /// <summary>The caption, which leads to its concept unless that is a blank node.</summary>
    public TermView? Caption(DecodedPart part) => part.Concept is { } concept && IriReference.IsValid(concept)
        ? Labels.Link(new Iri(concept)) with { Notation = part.Ancestor }
        : part.Label is { } label ? new TextView(label) : null;
}
