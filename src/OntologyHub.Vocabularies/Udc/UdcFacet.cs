namespace OntologyHub.Vocabularies.Udc;

/// <summary>One class of a query with its auxiliaries, all of which one class of a number must have.</summary>
internal sealed class UdcFacet
{
    /// <summary>Each is needed, and is met by any of its parts: (71+73) is one need.</summary>
    private readonly List<List<UdcPart>> _needs = [];

    public UdcFacet(IEnumerable<UdcPart> parts)
    {
        foreach (var part in parts)
        {
            if (!part.IsAlternative)
            {
                _needs.Add([]);
            }

            _needs[^1].Add(part);
        }
    }

    /// <summary>Loops, not queries over lists: this runs for every number of a catalogue, and allocates nothing.</summary>
    public bool Finds(UdcPart[] parts)
    {
        foreach (var need in _needs)
        {
            if (!IsMet(need, parts))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsMet(List<UdcPart> need, UdcPart[] parts)
    {
        foreach (var wanted in need)
        {
            foreach (var part in parts)
            {
                if (wanted.Span.Finds(part.Span) && HasQualifiers(part, wanted))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool HasQualifiers(UdcPart part, UdcPart wanted)
    {
        for (var i = 1; i < wanted.Spans.Count; i++)
        {
            if (!part.Spans.Any(wanted.Spans[i].Finds))
            {
                return false;
            }
        }

        return true;
    }
}
