namespace OntologyHub.Sparql.Syntax;

internal sealed class PathParser(TokenReader tokens, TermParser terms)
{
    public bool AtPredicate => terms.AtIri || AtTypeKeyword;

    public bool AtPath => AtPredicate || tokens.At('^') || tokens.At('!') || tokens.At('(');

    // The one keyword whose case matters.
    private bool AtTypeKeyword => tokens.Kind == TokenKind.Word && tokens.Text is "a";

    public Iri Predicate() => AtTypeKeyword && tokens.Accept("a") ? RdfNs.Type
        : terms.AtIri ? terms.Iri()
        : throw tokens.Unexpected("a predicate");

    public PropertyPath Path()
    {
        List<PropertyPath> choices = [Sequence()];
        while (tokens.Accept('|'))
        {
            choices.Add(Sequence());
        }

        return choices is [var only] ? only : new AlternativePath(choices);
    }

    private PropertyPath Sequence()
    {
        List<PropertyPath> steps = [Step()];
        while (tokens.Accept('/'))
        {
            steps.Add(Step());
        }

        return steps is [var only] ? only : new SequencePath(steps);
    }

    private PropertyPath Step()
    {
        var inverse = tokens.Accept('^');
        var path = Primary();
        if (tokens.At('?') || tokens.At('*') || (tokens.At('+') && !tokens.AtSignedNumber))
        {
            path = new RepeatedPath(path, AllowsZero: !tokens.At('+'), AllowsMany: !tokens.At('?'));
            tokens.Advance();
        }

        return inverse ? new InversePath(path) : path;
    }

    private PropertyPath Primary()
    {
        if (tokens.At('('))
        {
            tokens.Open('(');
            var path = Path();
            tokens.Close(')');
            return path;
        }

        return tokens.Accept('!') ? Negated() : new LinkPath(Predicate());
    }

    private PropertyPath Negated()
    {
        List<Iri> forward = [];
        List<Iri> backward = [];
        var listed = tokens.Accept('(');
        if (!listed || !tokens.At(')'))
        {
            do
            {
                (tokens.Accept('^') ? backward : forward).Add(Predicate());
            }
            while (listed && tokens.Accept('|'));
        }

        if (listed)
        {
            tokens.Expect(')');
        }

        return backward.Count == 0 ? new NegatedPath(forward)
            : forward.Count == 0 ? new InversePath(new NegatedPath(backward))
            : new AlternativePath([new NegatedPath(forward), new InversePath(new NegatedPath(backward))]);
    }
}
