using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>A property path as states and moves, for a search that keeps no stack however deep the data go.</summary>
internal sealed class PathAutomaton
{
    public const int Start = 0;
    public const int End = 1;

    private readonly QueryTerms _terms;

    public PathAutomaton(PropertyPath path, bool backward, QueryTerms terms)
    {
        _terms = terms;
        Connect(path, backward, Start, End);
    }

    /// <summary>For each state, the moves that leave it.</summary>
    public List<List<PathMove>> Moves { get; } = [[], []];

    /// <summary>Whether it matches from a node of the graph to that node, with no step taken.</summary>
    public static bool AllowsNoStep(PropertyPath path) => path switch
    {
        RepeatedPath repeated => repeated.AllowsZero || AllowsNoStep(repeated.Path),
        InversePath inverse => AllowsNoStep(inverse.Path),
        AlternativePath alternative => alternative.Choices.Any(AllowsNoStep),
        SequencePath sequence => sequence.Steps.All(AllowsNoStep),
        _ => false,
    };

    /// <summary>
    /// The same for a term that the graph lacks. A sequence never does, since its middle ranges over the graph.
    /// </summary>
    public static bool MatchesAbsentTerm(PropertyPath path) => path switch
    {
        RepeatedPath repeated => repeated.AllowsZero || MatchesAbsentTerm(repeated.Path),
        InversePath inverse => MatchesAbsentTerm(inverse.Path),
        AlternativePath alternative => alternative.Choices.Any(MatchesAbsentTerm),
        _ => false,
    };

    private void Connect(PropertyPath path, bool backward, int from, int to)
    {
        switch (path)
        {
            case LinkPath link:
                Moves[from].Add(new PathMove(to, backward, Predicate: _terms.IdOf(link.Predicate)));
                break;
            case NegatedPath negated:
                Moves[from].Add(new PathMove(to, backward, Excluded: [.. negated.Excluded.Select(_terms.IdOf)]));
                break;
            case InversePath inverse:
                Connect(inverse.Path, !backward, from, to);
                break;
            case AlternativePath alternative:
                foreach (var choice in alternative.Choices)
                {
                    Connect(choice, backward, from, to);
                }

                break;
            case SequencePath { Steps: var steps }:
                for (var i = 0; i < steps.Count; i++)
                {
                    var next = i == steps.Count - 1 ? to : NewState();
                    Connect(steps[backward ? steps.Count - 1 - i : i], backward, from, next);
                    from = next;
                }

                break;
            case RepeatedPath repeated:
                ConnectRepeated(repeated, backward, from, to);
                break;
        }
    }

    private void ConnectRepeated(RepeatedPath repeated, bool backward, int from, int to)
    {
        if (repeated.AllowsZero)
        {
            Moves[from].Add(new PathMove(to));
        }

        if (!repeated.AllowsMany)
        {
            Connect(repeated.Path, backward, from, to);
            return;
        }

        // The loop has states of its own, or it would also repeat whatever else meets at its ends.
        var (before, after) = (NewState(), NewState());
        Moves[from].Add(new PathMove(before));
        Connect(repeated.Path, backward, before, after);
        Moves[after].AddRange(new PathMove(before), new PathMove(to));
    }

    private int NewState()
    {
        Moves.Add([]);
        return Moves.Count - 1;
    }
}

/// <summary>A step along one predicate, or along any but some. With neither, a change of state that stays at the node.</summary>
internal sealed record PathMove(int Target, bool Backward = false, int Predicate = 0, int[]? Excluded = null)
{
    public bool Stays => Predicate == 0 && Excluded is null;
}
