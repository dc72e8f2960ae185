namespace OntologyHub.Vocabularies.Thesaurus.Indexes;

/// <summary>A kind of line in a descriptor's entry, with GOST 7.25's mark and its English counterpart.</summary>
/// <param name="Inverse">The property that states the same link from its other end.</param>
/// <param name="General">The link of SKOS that this one refines, and that is then not printed again.</param>
internal sealed record IndexLink(string Russian, string English, Detail From, Iri Property, Iri Inverse, Iri? General = null)
{
    public bool LeadsUp => (General ?? Property) == Skos.Broader;

    public bool LeadsDown => (General ?? Property) == Skos.Narrower;

    /// <summary>In the order in which an entry lists them.</summary>
    public static IReadOnlyList<IndexLink> All(ThesaurusTerms terms) =>
    [
        new("ВР", "BTG", Detail.Hierarchy, IsoThes.BroaderGeneric, IsoThes.NarrowerGeneric, Skos.Broader),
        new("ВЦ", "BTP", Detail.Hierarchy, IsoThes.BroaderPartitive, IsoThes.NarrowerPartitive, Skos.Broader),
        new("В", "BT", Detail.Hierarchy, Skos.Broader, Skos.Narrower),
        new("НВ", "NTG", Detail.Hierarchy, IsoThes.NarrowerGeneric, IsoThes.BroaderGeneric, Skos.Narrower),
        new("НЧ", "NTP", Detail.Hierarchy, IsoThes.NarrowerPartitive, IsoThes.BroaderPartitive, Skos.Narrower),
        new("Н", "NT", Detail.Hierarchy, Skos.Narrower, Skos.Broader),
        new("АСМ", "RTC", Detail.Associations, terms.RelatedByContiguity, terms.RelatedByContiguity, Skos.Related),
        new("АСХ", "RTS", Detail.Associations, terms.RelatedBySimilarity, terms.RelatedBySimilarity, Skos.Related),
        new("А", "RT", Detail.Associations, Skos.Related, Skos.Related),
        new("Нз", "HP", Detail.Categories, terms.AllowsPurpose, terms.IsPurposeOf),
        new("Зн", "PO", Detail.Categories, terms.IsPurposeOf, terms.AllowsPurpose),
    ];
}
