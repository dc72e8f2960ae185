namespace OntologyHub.Sparql.Syntax;

/// <summary>Where triples stand, which decides what they may hold.</summary>
internal enum TriplesKind
{
    Pattern,

    /// <summary>The template of CONSTRUCT or INSERT.</summary>
    Template,
    DeleteTemplate,
    InsertData,
    DeleteData,
}

/// <summary>
/// Reads the triples of one basic graph pattern, template or block of data, and writes out their abbreviations.
/// </summary>
internal sealed class TriplesParser(TokenReader tokens, TermParser terms, BlankNodeScopes blankNodes, TriplesKind kind)
{
    private static readonly Constant First = new(RdfNs.First);
    private static readonly Constant Rest = new(RdfNs.Rest);
    private static readonly Constant Nil = new(RdfNs.Nil);

    private readonly PathParser _paths = new(tokens, terms);
    private readonly int _scope = blankNodes.NewScope();

    public bool AtSubject =>
        tokens.Kind is TokenKind.Variable or TokenKind.BlankNode || terms.AtConstant || tokens.At('[') || tokens.At('(');

    private bool IsData => kind is TriplesKind.InsertData or TriplesKind.DeleteData;

    private bool AtVerb =>
        tokens.Kind == TokenKind.Variable || (kind == TriplesKind.Pattern ? _paths.AtPath : _paths.AtPredicate);

    /// <summary>Reads triples, with the dots between and after them, until something else comes.</summary>
    public void Block(List<Pattern> output)
    {
        while (AtSubject)
        {
            var start = tokens.Current;
            var before = output.Count;
            var isList = tokens.At('(');
            var subject = Node(output);
            if (IsData && subject is Constant { Term: Literal })
            {
                throw tokens.Error(start, "a literal cannot be the subject of a triple.");
            }

            // Only a subject that has brought triples of its own can stand alone.
            if (output.Count == before || AtVerb)
            {
                Properties(subject, output, isList ? before : null);
            }

            if (!tokens.Accept('.') && AtSubject)
            {
                throw tokens.Unexpected("\".\", \";\" or \",\" after the triple");
            }
        }
    }

    /// <summary>Reads a template in braces.</summary>
    public List<TriplePattern> Template()
    {
        List<Pattern> triples = [];
        tokens.Open('{');
        Block(triples);
        tokens.Close('}');
        return [.. triples.Cast<TriplePattern>()];
    }

    public PatternTerm GraphName() => tokens.Kind == TokenKind.Variable ? Variable() : terms.VariableOrIri();

    /// <param name="listStart">For a subject that is written as a list, where its triples begin in the output.</param>
    private void Properties(PatternTerm subject, List<Pattern> output, int? listStart = null)
    {
        bool more;
        do
        {
            var verb = tokens.Current;
            PatternTerm? predicate = tokens.Kind == TokenKind.Variable ? Variable() : null;
            var path = predicate is not null
                ? null
                : kind == TriplesKind.Pattern ? _paths.Path() : new LinkPath(_paths.Predicate());
            predicate ??= path is LinkPath link ? new Constant(link.Predicate) : null;
            var name = IsData ? null : (path as LinkPath)?.Predicate;
            var function = name is null ? null : terms.Extensions.PropertyFunctions.GetValueOrDefault(name.Value);
            if (function is null)
            {
                Objects(subject, predicate, path, output);
            }
            else
            {
                Calls(verb, listStart is { } start ? TakeList(verb, output, start) : [subject], name!, function, output);
            }

            more = false;
            while (tokens.Accept(';'))
            {
                more = AtVerb;
            }

            if (more && function is not null && listStart is not null)
            {
                throw tokens.Error($"the list before {name} can have no other property. Start a new triple.");
            }
        }
        while (more);
    }

    private void Objects(PatternTerm subject, PatternTerm? predicate, PropertyPath? path, List<Pattern> output)
    {
        do
        {
            // The triple goes before those that its object brings, so that variables come in the order of the text.
            var place = output.Count;
            var value = Node(output);
            output.Insert(
                place, predicate is null ? new PathPattern(subject, path!, value) : new TriplePattern(subject, predicate, value));
        }
        while (tokens.Accept(','));
    }

    /// <summary>Takes back the triples of a list that has turned out to name a property function's results.</summary>
    private List<PatternTerm> TakeList(Token verb, List<Pattern> output, int start)
    {
        var triples = output[start..];
        output.RemoveRange(start, triples.Count);
        List<PatternTerm> members =
            [.. triples.OfType<TriplePattern>().Where(triple => triple.Predicate == First).Select(triple => triple.Object)];
        return members.Count > 0 && triples.Count == 2 * members.Count
            ? members
            : throw tokens.Error(verb, "the list before this must name its results, as in (?s ?score), and do nothing else.");
    }

    private void Calls(Token verb, List<PatternTerm> results, Iri name, PropertyFunction function, List<Pattern> output)
    {
        if (kind != TriplesKind.Pattern)
        {
            throw tokens.Error(verb, $"{name} is computed, so it cannot be in a template. Give it a WHERE clause of its own.");
        }

        do
        {
            var call = new PropertyFunctionPattern(results, name, function, tokens.At('(') ? Members(output) : [Node(output)]);
            HashSet<Variable> used = [.. call.Inputs];
            output.Add(results.OfType<Variable>().FirstOrDefault(variable => !used.Add(variable)) is { } repeated
                ? throw tokens.Error(verb, $"{repeated} is used twice with {name}. Give each result a variable of its own.")
                : call);
        }
        while (tokens.Accept(','));
    }

    private List<PatternTerm> Members(List<Pattern> output)
    {
        List<PatternTerm> members = [];
        tokens.Open('(');
        while (!tokens.At(')'))
        {
            members.Add(Node(output));
        }

        tokens.Close(')');
        return members;
    }

    private PatternTerm Node(List<Pattern> output)
    {
        if (tokens.Kind == TokenKind.Variable)
        {
            return Variable();
        }

        if (tokens.Kind == TokenKind.BlankNode)
        {
            RefuseBlankNodeInDeletion();
            return blankNodes.Labelled(kind, _scope);
        }

        return tokens.At('[') ? Description(output)
            : tokens.At('(') ? Collection(output)
            : terms.AtConstant ? new Constant(terms.Constant())
            : throw tokens.Unexpected("a variable, an IRI, a literal or a blank node");
    }

    private PatternTerm Description(List<Pattern> output)
    {
        var node = Anonymous();
        tokens.Open('[');
        if (!tokens.At(']'))
        {
            Properties(node, output);
        }

        tokens.Close(']');
        return node;
    }

    private PatternTerm Collection(List<Pattern> output)
    {
        tokens.Open('(');
        var head = tokens.At(')') ? Nil : Anonymous();
        for (var cell = head; cell != Nil;)
        {
            var place = output.Count;
            output.Insert(place, new TriplePattern(cell, First, Node(output)));
            var next = tokens.At(')') ? Nil : Anonymous();
            output.Add(new TriplePattern(cell, Rest, next));
            cell = next;
        }

        tokens.Close(')');
        return head;
    }

    private PatternTerm Anonymous()
    {
        RefuseBlankNodeInDeletion();
        return blankNodes.Anonymous(kind);
    }

    private void RefuseBlankNodeInDeletion()
    {
        if (kind is TriplesKind.DeleteData or TriplesKind.DeleteTemplate)
        {
            throw tokens.Error(
                "DELETE cannot name a blank node, nor a list, which is made of them. Match it with a variable in WHERE.");
        }
    }

    private Variable Variable() => IsData
        ? throw tokens.Error("INSERT DATA and DELETE DATA cannot hold variables. Leave out DATA and add a WHERE clause.")
        : terms.Variable();
}
