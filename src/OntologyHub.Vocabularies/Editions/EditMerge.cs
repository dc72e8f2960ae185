using OntologyHub.Store.History;

namespace OntologyHub.Vocabularies.Editions;

/// <summary>A slot that an editor and the files have changed in different ways.</summary>
internal sealed record Clash(Slot Slot, IReadOnlyList<Quad> InHub, IReadOnlyList<Quad> InFiles, bool FilesWon);

/// <summary>Carries the edits that were made in the hub over to a scheme's next edition.</summary>
/// <param name="edits">How <paramref name="current"/> differs from the last files.</param>
/// <param name="bundled">What the hub came with. It stays only where the files say nothing.</param>
/// <param name="overwrite">The files win wherever they say anything.</param>
internal sealed class EditMerge(SchemeContent current, NetChange edits, IReadOnlySet<Quad> bundled, bool overwrite)
{
    public List<Clash> Clashes { get; } = [];

    /// <summary>How the result differs from the files.</summary>
    public NetChange Departures { get; } = new();

    /// <summary>The resources in which the result departs from the files through an edit, and not as bundled.</summary>
    public IEnumerable<Term> Edited =>
        Departures.Added.Where(triple => !bundled.Contains(triple)).Concat(Departures.Removed).Select(Slot.OwnerOf).Distinct();

    /// <summary>Changes what the files say into what the scheme will hold.</summary>
    /// <param name="stated">The resources that the files themselves describe.</param>
    public void Apply(HashSet<Quad> files, IReadOnlySet<Term> stated)
    {
        var slots = edits.Added.Concat(edits.Removed).Select(Slot.Of).ToHashSet();
        var owners = slots.Select(slot => slot.Owner).ToHashSet();
        ILookup<Slot, Quad> BySlot(IEnumerable<Quad> triples) =>
            triples.Where(triple => owners.Contains(Slot.OwnerOf(triple))).ToLookup(Slot.Of);

        var (ours, theirs, removed) = (BySlot(current.Triples), BySlot(files), BySlot(edits.Removed));
        foreach (var slot in slots)
        {
            HashSet<Quad> inHub = [.. ours[slot]], inFiles = [.. theirs[slot]];
            HashSet<Quad> before = [.. inHub.Except(edits.Added), .. removed[slot]];
            Replace(files, inFiles, Merge(slot, before, inHub, inFiles, stated.Contains(slot.Owner)));
        }

        var moved = slots.Where(slot => slot.Property == Skos.Broader && theirs[slot].Any() && !files.IsSupersetOf(theirs[slot]));
        foreach (var slot in moved.ToList().FindAll(ClosesCycle(files)))
        {
            Replace(files, [.. ours[slot]], [.. theirs[slot]]);
            Clashes.RemoveAll(clash => clash.Slot == slot);
            Clashes.Add(new Clash(slot, [.. ours[slot]], [.. theirs[slot]], FilesWon: true));
        }

        // SKOS allows no text in two roles.
        var synonyms = ours.Concat(theirs).SelectMany(slot => slot)
            .Where(triple => triple.Predicate == Skos.AltLabel || triple.Predicate == Skos.HiddenLabel);
        Replace(files,
            [.. synonyms.Where(triple => files.Contains(triple with { Predicate = Skos.PrefLabel }) && Departs(triple))], []);

        bool Departs(Quad synonym) =>
            Departures.Added.Contains(synonym) || Departures.Added.Contains(synonym with { Predicate = Skos.PrefLabel });
    }

    /// <summary>An editor may have put one concept under another that the files now put under it.</summary>
    private static Predicate<Slot> ClosesCycle(HashSet<Quad> triples)
    {
        var merged = new Lazy<SchemeContent>(() => new SchemeContent(triples));
        IEnumerable<Term> Parents(Term concept) => new Concept(concept, merged.Value).Broader;
        return slot => Reachable.From(Parents(slot.Owner), Parents).Contains(slot.Owner);
    }

    private HashSet<Quad> Merge(Slot slot, HashSet<Quad> before, HashSet<Quad> inHub, HashSet<Quad> inFiles, bool isStated)
    {
        // To list a concept with no mark is to say that it is in use.
        var filesSpeak = inFiles.Count > 0 || before.Count > 0 || (isStated && slot.Property == Owl.Deprecated);
        var isBundled = inHub.Count > 0 && inHub.All(bundled.Contains) && before.Count == 0;
        if (!filesSpeak || inHub.SetEquals(inFiles))
        {
            return inHub;
        }

        if (isBundled)
        {
            return slot.IsSingle ? inFiles : [.. inHub, .. inFiles];
        }

        if (overwrite || (slot.IsSingle && !inFiles.SetEquals(before)))
        {
            Clashes.Add(new Clash(slot, [.. inHub], [.. inFiles], overwrite));
            return overwrite ? inFiles : inHub;
        }

        return [.. inFiles.Except(before.Except(inHub)), .. inHub.Except(before)];
    }

    private void Replace(HashSet<Quad> triples, HashSet<Quad> old, HashSet<Quad> kept)
    {
        old.Except(kept).Where(triples.Remove).ToList().ForEach(triple => Departures.Record(triple, isAdded: false));
        kept.Where(triples.Add).ToList().ForEach(triple => Departures.Record(triple, isAdded: true));
    }
}
