using System.Runtime.InteropServices;

namespace OntologyHub.Vocabularies.Quality;

/// <summary>Reads a graph for the checks. The rest of the store gives subproperties, mappings and outsiders' names.</summary>
internal sealed class CheckedSchemeReader(Snapshot snapshot, string baseIri, Term? graph, IReadOnlyList<string> languages)
{
    private readonly Dictionary<Term, Resource> _resources = [];
    private readonly Dictionary<(Resource From, LinkKind Kind, Resource To), Link> _links = [];
    private readonly PropertyMeanings _meanings = new(snapshot);
    private readonly Iri _compound = new(baseIri + "ontology/CompoundNumber");

    public CheckedScheme Read(CancellationToken cancellation)
    {
        var list = new TripleList();
        snapshot.Export(graph, list, cancellation);
        var content = new SchemeContent(list.Triples, type => snapshot.Subjects(Rdfs.SubClassOf, type));
        foreach (var subject in content.Described)
        {
            cancellation.ThrowIfCancellationRequested();
            var resource = ResourceOf(subject);
            (resource.IsDescribed, resource.IsConcept) = (true, content.Concepts.ContainsKey(subject));
            foreach (var triple in content.About(subject))
            {
                Add(resource, _meanings.Of((Iri)triple.Predicate), triple.Object, content);
            }
        }

        Connect(content);
        NoteOutgoingLinks(list.Triples);
        foreach (var resource in _resources.Values)
        {
            cancellation.ThrowIfCancellationRequested();
            Name(resource);
        }

        var scheme = Scheme.OfGraph(baseIri, graph);
        return new CheckedScheme
        {
            Triples = list.Triples,
            Resources = [.. _resources.Values],
            Links = _links.Values.ToLookup(link => link.Kind),
            Rule = scheme is null ? null : NotationRule.Of(snapshot, scheme),
            Header = scheme?.Iri,
            Cancellation = cancellation,
        };
    }

    private static string NamespaceOf(Resource resource) => resource.Id[..(resource.Id.LastIndexOfAny(['/', '#', ':']) + 1)];

    private Resource ResourceOf(Term term) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_resources, term, out _) ??= new Resource(term, _resources.Count - 1);

    private void Add(Resource subject, Meaning meaning, Term value, SchemeContent content)
    {
        var property = meaning.Property;
        subject.IsDocumented |= meaning.IsNote;
        if (value is not Literal text)
        {
            AddReference(subject, meaning, value, content);
        }
        else if (meaning.IsText)
        {
            subject.Texts.Add(new Text(property, text));
        }
        else if (property == Skos.Notation)
        {
            subject.Notations.Add(text);
        }
        else if (property == Owl.Deprecated)
        {
            subject.IsExcluded |= text.Lexical is "true" or "1";
        }
    }

    private void AddReference(Resource subject, Meaning meaning, Term value, SchemeContent content)
    {
        if (meaning.Link is { } kind)
        {
            var other = ResourceOf(value);
            var isBackwards = kind.IsSymmetric ? string.CompareOrdinal(subject.Id, other.Id) > 0 : meaning.IsInverse;
            var (from, to) = isBackwards ? (other, subject) : (subject, other);
            var link = CollectionsMarshal.GetValueRefOrAddDefault(_links, (from, kind, to), out _) ??= new Link(from, kind, to);
            link.IsStatedBackwards |= isBackwards;
            link.IsStatedForwards |= !isBackwards;
        }
        else if (meaning.IsText && !meaning.IsNote)
        {
            var forms = content.View(value).Literals(SkosXl.LiteralForm);
            subject.Texts.AddRange(forms.Select(form => new Text(meaning.Property, form)));
        }
        else if (meaning.Property == Skos.InScheme)
        {
            PutInScheme(subject, ResourceOf(value));
        }
        else if (meaning.Property == RdfNs.Type)
        {
            subject.IsScheme |= value == Skos.ConceptScheme;
            subject.IsCompound |= value == _compound;
        }
    }

    private void PutInScheme(Resource member, Resource scheme)
    {
        if (!member.Schemes.Contains(scheme))
        {
            member.Schemes.Add(scheme);
        }

        // A scheme that another graph describes is checked there.
        scheme.IsScheme = scheme.IsScheme || !IsDescribedElsewhere(scheme);
    }

    private void Connect(SchemeContent content)
    {
        foreach (var link in _links.Values)
        {
            if (link.Kind == LinkKind.TopOf)
            {
                link.From.IsTop = true;
                PutInScheme(link.From, link.To);
                Imply(link.From, isStatedByIt: true, link.To);
            }
            else if (LinkKind.Semantic.Contains(link.Kind))
            {
                Imply(link.From, link.IsStatedForwards, link.To);
                Imply(link.To, link.IsStatedBackwards, link.From);
            }

            if (link.Kind == LinkKind.Broader && link.From != link.To)
            {
                link.From.Parents.Add(link.To);
            }
        }

        // A link makes its ends concepts. One that is only pointed at, and in another namespace, is someone else's.
        void Imply(Resource end, bool isStatedByIt, Resource other) => end.IsConcept = end.IsConcept
            || ((isStatedByIt || NamespaceOf(end) == NamespaceOf(other))
                && !content.View(end.Term).Values(RdfNs.Type).Any() && !IsDescribedElsewhere(end));
    }

    private void NoteOutgoingLinks(List<Quad> triples)
    {
        bool IsOutside(Term value) => value is Iri
            && _resources.GetValueOrDefault(value) is null or { IsConcept: false, IsScheme: false, IsDescribed: false };

        foreach (var link in triples.Where(link => _meanings.Of((Iri)link.Predicate).MayLeadOut && IsOutside(link.Object)))
        {
            _resources[link.Subject].HasOutgoingLink = true;
        }

        // A hub keeps its correspondences in graphs of their own, stated from either side.
        foreach (var mapping in Skos.MappingProperties.SelectMany(property => snapshot.Match(null, property, null)))
        {
            var (from, to) = (_resources.GetValueOrDefault(mapping.Subject), _resources.GetValueOrDefault(mapping.Object));
            var isWithin = from is { IsConcept: true } && to is { IsConcept: true } && from.SharesSchemeWith(to);
            from?.HasOutgoingLink |= !isWithin;
            to?.HasOutgoingLink |= !isWithin;
        }
    }

    private void Name(Resource resource)
    {
        var labels = resource.Texts.Where(text => text.IsPreferred && !text.IsBlank).Select(text => text.Value).ToList();
        if (labels.Count == 0 && !resource.IsConcept)
        {
            labels.AddRange(snapshot.Objects(resource.Term, Skos.PrefLabel).OfType<Literal>());
            resource.Notations.AddRange(snapshot.Objects(resource.Term, Skos.Notation).OfType<Literal>());
        }

        labels.Sort((first, second) => string.CompareOrdinal(first.Lexical, second.Lexical));
        resource.Label = (labels is [var only] ? only : LanguageChoice.Best(labels, languages))?.Lexical;
    }

    private bool IsDescribedElsewhere(Resource resource) =>
        snapshot.MatchQuads(resource.Term, RdfNs.Type, null).Any(quad => quad.Graph != graph);
}
