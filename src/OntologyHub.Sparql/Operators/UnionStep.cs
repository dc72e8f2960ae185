using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Sends each batch through every branch in turn.</summary>
internal sealed class UnionStep(IReadOnlyList<Pipeline> branches, IReadOnlyCollection<Variable> binds) : Step
{
    public override IEnumerable<Pipeline> Branches => branches;

    public override string Describe() => "Union";

    public override Operator Open(Run run, Operator input, Demand demand) => new Union(run, input, demand, branches, binds);

    private sealed class Union(
        Run run, Operator input, Demand demand, IReadOnlyList<Pipeline> pipelines, IEnumerable<Variable> binds)
        : Operator(run, demand.Among([.. input.Output.Variables, .. binds]))
    {
        private readonly Branch?[] _branches = new Branch?[pipelines.Count];
        private int _current = -1;

        protected override bool TryFill()
        {
            if (_current >= 0 && _branches[_current]!.TryRead())
            {
                return true;
            }

            _current = (_current + 1) % _branches.Length;
            if (_current == 0 && !input.TryRead())
            {
                _current = -1;
                return false;
            }

            (_branches[_current] ??= new Branch(Run, pipelines[_current], input.Output, Output, demand)).OfferAll();
            Output.Count = 0;
            return true;
        }
    }
}
