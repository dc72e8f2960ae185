using OntologyHub.Vocabularies.Thesaurus.Names;

namespace OntologyHub.Vocabularies.Thesaurus;

/// <summary>
/// What should be generated for some descriptors, and what has been. Both are told by marks: a
/// generated class has hub:baseType, and a generated ascriptor is also a hub:variantName. So an export carries all that is
/// needed to go on, and an editor takes a statement over by deleting its mark.
/// </summary>
/// <param name="earlier">Tells a class's generated parents when a write has deleted the definition that names them.</param>
internal sealed class GeneratedStatements(Snapshot snapshot, Snapshot earlier, ThesaurusTerms terms)
{
    private readonly ClassIris _iris = new(terms.BaseIri);
    private readonly Dictionary<Term, Statements> _read = [];
    private readonly HashSet<Iri> _collected = [];

    public HashSet<Quad> Wanted { get; } = [];

    public HashSet<Quad> Present { get; } = [];

    /// <summary>The IRIs at which a class would be generated, had an editor not put their own there.</summary>
    public HashSet<Iri> Taken { get; } = [];

    public Statements About(Term subject) =>
        _read.TryGetValue(subject, out var known) ? known : _read[subject] = new Statements(snapshot, subject);

    /// <summary>Adds all that follows from a descriptor that an editor states. It need not exist any longer.</summary>
    public void Include(Iri descriptor)
    {
        var stated = About(descriptor);
        Present.UnionWith(VariantsOf(stated));
        foreach (var generated in snapshot.Match(null, terms.BaseType, descriptor).Select(quad => quad.Subject).OfType<Iri>())
        {
            Collect(generated);
        }

        var isType = stated.IsA(terms.ResourceType);
        if (!isType && !stated.IsA(terms.Purpose))
        {
            return;
        }

        var names = stated.Literals(Skos.PrefLabel)
            .DistinctBy(name => name.Language?.ToLowerInvariant(), StringComparer.Ordinal)
            .Select(name => TypeName.Read(name, stated, terms))
            .ToList();
        foreach (var name in names)
        {
            foreach (var label in stated.With(Skos.PrefLabel).Where(quad => quad.Object == name.Name))
            {
                WantVariants(stated, name.Variants.Select(name.Label), stated.Literals(Skos.PrefLabel), label.Graph);
            }
        }

        if (isType)
        {
            var type = new Source(descriptor, names, [.. stated.Values(Skos.InScheme)]);
            WantCompounds(type);
            foreach (var flag in stated.Affirming(terms.ComesOnPaper))
            {
                WantTwins(type, flag.Graph);
            }
        }
    }

    /// <summary>Adds the statements that are present for a generated class and for those that were generated from it.</summary>
    public void Collect(Iri generated)
    {
        var waiting = new Stack<Iri>([generated]);
        while (waiting.TryPop(out var next))
        {
            if (IsEditors(next) || !_collected.Add(next))
            {
                continue;
            }

            Present.UnionWith(OwnedStatementsOf(next));
            foreach (var derived in snapshot.Match(null, terms.BaseType, next).Select(quad => quad.Subject).OfType<Iri>())
            {
                waiting.Push(derived);
            }
        }
    }

    private bool IsEditors(Iri type) => About(type).IsA(terms.ResourceType) && !About(type).Has(terms.BaseType);

    /// <summary>Further parents, synonyms, links and notes are an editor's, and are not among these.</summary>
    private IEnumerable<Quad> OwnedStatementsOf(Iri generated)
    {
        var (intersection, first, second) = ClassIris.DefinitionOf(generated);
        var stated = About(generated);
        var parents = new[] { first, second }
            .SelectMany(cell => About(cell).With(RdfNs.First).Concat(earlier.Match(cell, RdfNs.First, null)))
            .Select(quad => quad.Object)
            .ToHashSet();
        Term[] classes = [Owl.Class, Skos.Concept, terms.ResourceType, terms.CarrierTwin, terms.CompoundClass];
        return new[] { Skos.PrefLabel, Skos.Definition, Skos.InScheme, terms.BaseType, terms.BasePurpose }.SelectMany(stated.With)
            .Concat(stated.With(RdfNs.Type).Where(quad => classes.Contains(quad.Object)))
            .Concat(stated.With(Owl.EquivalentClass).Where(quad => quad.Object == intersection))
            .Concat(GenericLinks().SelectMany(stated.With).Where(quad => parents.Contains(quad.Object)))
            .Concat(VariantsOf(stated))
            .Concat(new[] { intersection, first, second }.SelectMany(node => About(node).All));
    }

    private static Iri[] GenericLinks() => [Skos.Broader, IsoThes.BroaderGeneric, Rdfs.SubClassOf];

    private IEnumerable<Quad> VariantsOf(Statements descriptor) => descriptor.With(terms.VariantName).Concat(
        descriptor.With(Skos.AltLabel).Intersect(
            descriptor.With(terms.VariantName).Select(mark => mark with { Predicate = Skos.AltLabel })));

    private void WantVariants(Statements descriptor, IEnumerable<Literal> variants, IEnumerable<Literal> names, Term? graph)
    {
        foreach (var variant in variants.Except(names))
        {
            var isEditors = descriptor.Has(Skos.HiddenLabel, variant)
                || (descriptor.Has(Skos.AltLabel, variant) && !descriptor.Has(terms.VariantName, variant));
            if (!isEditors)
            {
                Wanted.Add(new Quad(descriptor.Subject, Skos.AltLabel, variant, graph));
                Wanted.Add(new Quad(descriptor.Subject, terms.VariantName, variant, graph));
            }
        }
    }

    private void WantTwins(Source type, Term? graph)
    {
        foreach (var carrier in snapshot.Match(null, terms.Relator, null).Select(quad => About(quad.Subject)))
        {
            if (carrier.Literals(terms.Relator).FirstOrDefault() is not { } relator
                || carrier.Literals(terms.TwinSuffix).FirstOrDefault() is not { } suffix)
            {
                continue;
            }

            var names = type.Names.Select(name => name with { Relator = $" [{relator.Lexical}]" }).ToList();
            var twin = new Source(_iris.Twin(type.Iri, suffix.Lexical), names, type.Schemes);
            var labels = names.Select(name => new Labels(name.Label(name.Name.Lexical), name.Variants.Select(name.Label)));
            if (TryWantClass(twin.Iri, terms.CarrierTwin, type, carrier.Subject, labels, graph))
            {
                WantDefinitions(twin.Iri, terms.CarrierTwin, type, carrier, graph);
                WantCompounds(twin);
            }
        }
    }

    private void WantCompounds(Source type)
    {
        var links = About(type.Iri).With(terms.AllowsPurpose).Select(link => (Purpose: link.Object, link.Graph))
            .Concat(snapshot.MatchQuads(null, terms.IsPurposeOf, type.Iri).Select(link => (Purpose: link.Subject, link.Graph)));
        foreach (var link in links)
        {
            if (link.Purpose is not Iri purpose
                || About(purpose).Values(terms.GeneralisingClass).FirstOrDefault() is not Iri generalising)
            {
                continue;
            }

            var compound = _iris.Compound(type.Iri, purpose);
            var labels = type.Names.Select(name => CompoundLabels(name, About(purpose))).OfType<Labels>();
            if (TryWantClass(compound, terms.CompoundClass, type, generalising, labels, link.Graph))
            {
                Wanted.Add(new Quad(compound, terms.BasePurpose, purpose, link.Graph));
                WantDefinitions(compound, terms.CompoundClass, type, About(purpose), link.Graph);
            }
        }
    }

    /// <summary>One for each language that has a pattern, a name of the type and a name of its carrier or purpose.</summary>
    private void WantDefinitions(Iri generated, Iri kind, Source type, Statements qualifier, Term? graph)
    {
        foreach (var pattern in About(kind).Literals(terms.DefinitionPattern))
        {
            var language = Wording.LanguageOf(pattern);
            if (type.Names.FirstOrDefault(name => name.Language == language) is { } typeName
                && qualifier.Literals(Skos.PrefLabel).FirstOrDefault(name => Wording.LanguageOf(name) == language) is { } other)
            {
                var pieces = pattern.Lexical.Split("{type}")
                    .Select(piece => piece.Replace("{qualifier}", other.Lexical, StringComparison.Ordinal));
                var text = string.Join(typeName.Name.Lexical + typeName.Relator, pieces);
                Wanted.Add(new Quad(generated, Skos.Definition, pattern.Reworded(text), graph));
            }
        }
    }

    /// <summary>The plural is the name, and every singular form an ascriptor.</summary>
    private Labels? CompoundLabels(TypeName type, Statements purpose)
    {
        if (PurposeName.Read(purpose, type.Language, terms) is not { } name)
        {
            return null;
        }

        var singulars = type.Variants.Prepend(type.Name.Lexical)
            .Select(form => type.Label(name.Qualify(form, type.GenderOf(form))))
            .ToList();
        return new Labels(type.Plural is null ? singulars[0] : type.Label(name.Qualify(type.Plural, Gender.Plural)), singulars);
    }

    private bool TryWantClass(Iri generated, Iri kind, Source type, Term otherParent, IEnumerable<Labels> labels, Term? graph)
    {
        if (IsEditors(generated))
        {
            Taken.Add(generated);
            return false;
        }

        Collect(generated);
        void Want(Term subject, Iri predicate, params IEnumerable<Term> values) =>
            Wanted.UnionWith(values.Select(value => new Quad(subject, predicate, value, graph)));

        Want(generated, RdfNs.Type, Owl.Class, Skos.Concept, terms.ResourceType, kind);
        Want(generated, terms.BaseType, type.Iri);
        Want(generated, Skos.InScheme, type.Schemes);
        foreach (var link in GenericLinks())
        {
            Want(generated, link, type.Iri, otherParent);
        }

        foreach (var (name, variants) in labels)
        {
            Want(generated, Skos.PrefLabel, name);
            WantVariants(About(generated), variants, [name], graph);
        }

        var (intersection, first, second) = ClassIris.DefinitionOf(generated);
        Want(generated, Owl.EquivalentClass, intersection);
        Want(intersection, RdfNs.Type, Owl.Class);
        Want(intersection, Owl.IntersectionOf, first);
        Want(first, RdfNs.First, type.Iri);
        Want(first, RdfNs.Rest, second);
        Want(second, RdfNs.First, otherParent);
        Want(second, RdfNs.Rest, RdfNs.Nil);
        return true;
    }

    /// <summary>A type that classes are generated from: one that an editor states, or its twin.</summary>
    private sealed record Source(Iri Iri, IReadOnlyList<TypeName> Names, IReadOnlyList<Term> Schemes);

    private sealed record Labels(Literal Name, IEnumerable<Literal> Variants);
}
