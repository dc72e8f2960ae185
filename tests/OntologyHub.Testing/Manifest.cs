using OntologyHub.Rdf;

namespace OntologyHub.Testing;

/// <summary>A W3C test manifest with all those that it includes. Their files are named by file: IRIs.</summary>
public sealed class Manifest
{
    public const string Mf = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";

    private readonly Dictionary<Term, List<Quad>> _descriptions = [];
    private readonly List<Term> _entries = [];
    private readonly HashSet<string> _files = [];
    private readonly List<(string Local, string Published)> _folders = [];

    private Manifest()
    {
    }

    /// <summary>The tests that mf:entries lists, in order.</summary>
    public IReadOnlyList<Term> Entries => _entries;

    public static Manifest Load(string path)
    {
        var manifest = new Manifest();
        manifest.Include(Path.GetFullPath(path));
        return manifest;
    }

    /// <summary>The path of the file that a file: IRI names.</summary>
    public static string PathOf(Term file) => new Uri(((Iri)file).Value).LocalPath;

    public IEnumerable<Term> Objects(Term subject, string predicate) => _descriptions.GetValueOrDefault(subject, [])
        .Where(quad => ((Iri)quad.Predicate).Value == predicate).Select(quad => quad.Object);

    public Term? Object(Term subject, string predicate) => Objects(subject, predicate).FirstOrDefault();

    /// <summary>The first object's lexical form or IRI.</summary>
    public string? Text(Term subject, string predicate) => Object(subject, predicate) switch
    {
        Literal literal => literal.Lexical,
        Iri iri => iri.Value,
        _ => null,
    };

    /// <summary>The local name of a node's type, such as QueryEvaluationTest.</summary>
    public string? TypeOf(Term subject) => Text(subject, RdfNs.Type.Value)?.Split('#')[^1];

    /// <summary>The members of the collection that begins at a node. Null gives none.</summary>
    public IEnumerable<Term> List(Term? head)
    {
        for (var cell = head; cell is not null && cell != RdfNs.Nil; cell = Object(cell, RdfNs.Rest.Value))
        {
            yield return Object(cell, RdfNs.First.Value) ?? throw new InvalidDataException($"{cell} is not a collection.");
        }
    }

    /// <summary>The base IRI that a test's file assumes: under mf:assumedTestBase if there is one, else its own IRI.</summary>
    public string BaseOf(Term file)
    {
        var iri = ((Iri)file).Value;
        var (local, published) = _folders.FindLast(folder => iri.StartsWith(folder.Local, StringComparison.Ordinal));
        return local is null ? iri : published + iri[local.Length..];
    }

    private void Include(string path)
    {
        if (!_files.Add(path))
        {
            return;
        }

        var iri = IriReference.FromFilePath(path);
        var quads = new QuadList();
        using (var file = File.OpenRead(path))
        {
            RdfReader.Read(file, quads, new RdfReadOptions { Name = path, Syntax = RdfSyntax.Turtle, BaseIri = iri });
        }

        foreach (var quad in quads)
        {
            _descriptions.TryAdd(quad.Subject, []);
            _descriptions[quad.Subject].Add(quad);
        }

        IEnumerable<Term> Values(string name) =>
            quads.Where(quad => quad.Predicate == new Iri(Mf + name)).Select(quad => quad.Object);

        _folders.AddRange(Values("assumedTestBase").Select(folder => (IriReference.Resolve(iri, "."), ((Iri)folder).Value)));
        _entries.AddRange(Values("entries").SelectMany(List));
        var includes = Values("include").SelectMany(value => value is BlankNode || value == RdfNs.Nil ? List(value) : [value]);
        foreach (var included in includes)
        {
            Include(PathOf(included));
        }
    }
}
