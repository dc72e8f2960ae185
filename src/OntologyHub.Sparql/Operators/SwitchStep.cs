using System.Collections.Immutable;
using System.Runtime.InteropServices;
using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Sorts solutions by which of some variables they bind, and sends each sort through a plan made for it when it first appears.
/// So no scan, path or EXISTS has to deal with a variable that is only sometimes bound.
/// </summary>
/// <param name="plan">Makes the plan for solutions that bind just these of the <paramref name="uncertain"/> variables.</param>
internal sealed class SwitchStep(
    Variable[] uncertain,
    IReadOnlyCollection<Variable> reads,
    IReadOnlyCollection<Variable> binds,
    Func<ImmutableHashSet<Variable>, Pipeline> plan) : Step
{
    private readonly Dictionary<string, Pipeline> _plans = [];

    public override IEnumerable<Variable> Reads => reads;

    public override IEnumerable<Pipeline> Branches => _plans.Values;

    public override string Describe() => $"Switch on whether bound: {string.Join(' ', uncertain.AsEnumerable())}";

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new Switch(
            run, this, input, demand, demand.Among([.. input.Output.Variables, .. binds]), input.Output.IndexesOf(uncertain));

    /// <param name="sort">A character for each uncertain variable: '1' where it is bound.</param>
    private Pipeline PlanFor(string sort) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_plans, sort, out _) ??= plan([.. uncertain.Where((_, i) => sort[i] == '1')]);

    private sealed class Switch(Run run, SwitchStep step, Operator input, Demand demand, Variable[] variables, int[] columns)
        : Operator(run, variables)
    {
        private readonly Dictionary<string, (Branch Branch, List<int> Rows)> _sorts = [];
        private readonly Queue<Branch> _offered = [];

        protected override bool TryFill()
        {
            for (; _offered.TryPeek(out var branch); _offered.Dequeue())
            {
                if (branch.TryRead())
                {
                    return true;
                }
            }

            if (!input.TryRead())
            {
                return false;
            }

            Sort(input.Output);
            foreach (var (branch, rows) in _sorts.Values.Where(sort => sort.Rows.Count > 0))
            {
                branch.Offer(CollectionsMarshal.AsSpan(rows));
                _offered.Enqueue(branch);
                rows.Clear();
            }

            Output.Count = 0;
            return true;
        }

        private void Sort(Batch batch)
        {
            var sorts = _sorts.GetAlternateLookup<ReadOnlySpan<char>>();
            var key = new char[columns.Length];
            for (var row = 0; row < batch.Count; row++)
            {
                for (var i = 0; i < key.Length; i++)
                {
                    key[i] = batch.Column(columns[i])[row] != 0 ? '1' : '0';
                }

                if (!sorts.TryGetValue(key, out var sort))
                {
                    sorts[key] = sort = (new Branch(Run, step.PlanFor(new string(key)), batch, Output, demand), []);
                }

                sort.Rows.Add(row);
            }
        }
    }
}
