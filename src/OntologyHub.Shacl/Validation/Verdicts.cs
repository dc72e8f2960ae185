using OntologyHub.Sparql.Execution;

namespace OntologyHub.Shacl.Validation;

/// <summary>Which nodes conform to which shapes. Each pair is worked out once, however many constraints ask.</summary>
internal sealed class Verdicts(ValidationRun run)
{
    private readonly Dictionary<int, bool>?[] _known = new Dictionary<int, bool>[run.Shapes.All.Count];

    /// <summary>The verdict on a pair that has been settled.</summary>
    public bool Conforms(Shape shape, int node) => On(shape)[node];

    public int CountConforming(Shape[] shapes, int node)
    {
        var count = 0;
        foreach (var shape in shapes)
        {
            count += Conforms(shape, node) ? 1 : 0;
        }

        return count;
    }

    public void Settle(Shape shape, IEnumerable<int> nodes)
    {
        var known = On(shape);
        int[] unknown = [.. Ids.Tidy([.. nodes.Where(node => !known.ContainsKey(node))])];
        if (unknown.Length == 0)
        {
            return;
        }

        if (shape.Cycle is not null)
        {
            SettleRecursive(shape, unknown);
            return;
        }

        known.EnsureCapacity(known.Count + unknown.Length);
        foreach (var (node, conforms) in unknown.Zip(Judge(shape, unknown)))
        {
            known[node] = conforms;
        }
    }

    private Dictionary<int, bool> On(Shape shape) => _known[shape.Number] ??= [];

    private bool[] Judge(Shape shape, int[] nodes)
    {
        var evaluation = new Evaluation(run, shape, nodes);
        evaluation.CheckConstraints();
        var verdicts = new bool[nodes.Length];
        Array.Fill(verdicts, true);
        evaluation.Failures.ForEach(failure => verdicts[failure.Row] = false);
        foreach (var property in shape.Properties)
        {
            Settle(property, evaluation.AllValues);
            for (var row = 0; row < nodes.Length; row++)
            {
                foreach (var value in evaluation.ValuesOf(row))
                {
                    verdicts[row] &= Conforms(property, value);
                }
            }
        }

        return verdicts;
    }

    /// <summary>
    /// SHACL leaves recursion open. Here a pair is judged after those that it depends on, and pairs that depend on each other
    /// conform until they are shown not to. So the verdict does not depend on which node is asked about first.
    /// </summary>
    private void SettleRecursive(Shape shape, int[] nodes)
    {
        var needs = new Dictionary<(Shape Shape, int Node), (Shape Shape, int Node)[]>();
        foreach (var component in Reachable.Components(nodes.Select(node => (Shape: shape, Node: node)), NeedsOf))
        {
            component.ForEach(pair => On(pair.Shape)[pair.Node] = true);
            var dependants = component.SelectMany(pair => needs[pair], (pair, need) => (pair, need))
                .ToLookup(link => link.need, link => link.pair);
            for (var doubted = component; doubted.Count > 0;)
            {
                var failed = doubted.FindAll(pair => !Judge(pair.Shape, [pair.Node])[0]);
                failed.ForEach(pair => On(pair.Shape)[pair.Node] = false);
                doubted = [.. failed.SelectMany(pair => dependants[pair]).Distinct().Where(pair => On(pair.Shape)[pair.Node])];
            }

            component.ForEach(pair => needs.Remove(pair));
        }

        IReadOnlyList<(Shape Shape, int Node)> NeedsOf((Shape Shape, int Node) pair)
        {
            run.Limits.Check();
            var values = new Evaluation(run, pair.Shape, [pair.Node]).AllValues;
            var all = pair.Shape.ValueShapes.Where(shape.Cycle!.Contains)
                .SelectMany(next => values.Select(value => (next, value)));
            return needs[pair] = [.. all.Where(need => !On(need.next).ContainsKey(need.value))];
        }
    }
}
