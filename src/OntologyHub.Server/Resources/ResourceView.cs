using System.Globalization;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Resources;

/// <summary>What the page of a resource shows.</summary>
internal sealed record ResourceView(Iri Resource, LinkView Heading, Links Links)
{
    /// <summary>The languages in which it has labels.</summary>
    public required IReadOnlyList<string> Languages { get; init; }

    public required IReadOnlyList<PropertyView> Outgoing { get; init; }

    public required IReadOnlyList<PropertyView> Incoming { get; init; }

    /// <summary>The terms whose IRIs are this one and a fragment.</summary>
    public required IReadOnlyList<TermView> HashTerms { get; init; }

    /// <summary>Whether the page is about one property only.</summary>
    public required bool IsPartial { get; init; }

    /// <summary>Set when the resource names a graph.</summary>
    public required (long Triples, string Dump)? Graph { get; init; }
}

/// <summary>A place among the values of one property.</summary>
internal sealed record ValuePage(Iri Property, bool IsInverse, int Offset)
{
    public static ValuePage? Of(HttpContext context, Parameters parameters) => parameters.SingleIri("property") is { } property
        ? new ValuePage(property, parameters.Flag("inverse"), Slice.OffsetOf(context))
        : null;

    public string Address(Links links, Iri resource) => links.Page(
        resource,
        ("property", Property.Value),
        ("inverse", IsInverse ? "true" : null),
        ("offset", Offset.ToString(CultureInfo.InvariantCulture)));
}
