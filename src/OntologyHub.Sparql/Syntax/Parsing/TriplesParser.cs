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
            var subject = Node(output);
            if (IsData && subject is Constant { Term: Literal })
            {
                throw tokens.Error(start, "a literal cannot be the subject of a triple.");
            }

            // Only a subject that has brought triples of its own can stand alone.
            if (output.Count == before || AtVerb)
            {
                Properties(subject, output);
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

    private void Properties(PatternTerm subject, List<Pattern> output)
    {
        bool more;
        do
        {
            PatternTerm? predicate = tokens.Kind == TokenKind.Variable ? Variable() : null;
            var path = predicate is not null
                ? null
                : kind == TriplesKind.Pattern ? _paths.Path() : new LinkPath(_paths.Predicate());
            predicate ??= path is LinkPath link ? new Constant(link.Predicate) : null;
            do
            {
                // The triple goes before those that its object brings, so that variables come in the order of the text.
                var place = output.Count;
                var value = Node(output);
                output.Insert(
                    place,
                    predicate is null ? new PathPattern(subject, path!, value) : new TriplePattern(subject, predicate, value));
            }
            while (tokens.Accept(','));

            more = false;
            while (tokens.Accept(';'))
            {
                more = AtVerb;
            }
        }
        while (more);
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
