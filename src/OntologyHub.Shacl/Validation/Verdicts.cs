namespace OntologyHub.Shacl.Validation;

/// <summary>Which nodes conform to which shapes. Each pair is worked out once, however many constraints ask.</summary>
internal sealed class Verdicts(ValidationRun run)
{
    private readonly Dictionary<(Shape Shape, int Node), bool> _known = [];

    /// <summary>The verdict on a pair that has been settled.</summary>
    public bool Conforms(Shape shape, int node) => _known[(shape, node)];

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
        int[] unknown = [.. nodes.Where(node => !_known.ContainsKey((shape, node))).Distinct().Order()];
        if (unknown.Length == 0)
        {
            return;
        }

        if (shape.Cycle is not null)
        {
            SettleRecursive(shape, unknown);
            return;
        }

        foreach (var (node, conforms) in unknown.Zip(Judge(shape, unknown)))
        {
            _known[(shape, node)] = conforms;
        }
    }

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
        var needs = new Dictionary<(Shape, int), (Shape, int)[]>();
        foreach (var component in Reachable.Components(nodes.Select(node => (shape, node)), NeedsOf))
        {
            component.ForEach(pair => _known[pair] = true);
            var dependants = component.SelectMany(pair => needs[pair], (pair, need) => (pair, need))
                .ToLookup(link => link.need, link => link.pair);
            for (var doubted = component; doubted.Count > 0;)
            {
                var failed = doubted.FindAll(pair => !Judge(pair.Item1, [pair.Item2])[0]);
                failed.ForEach(pair => _known[pair] = false);
                doubted = [.. failed.SelectMany(pair => dependants[pair]).Distinct().Where(pair => _known[pair])];
            }

            component.ForEach(pair => needs.Remove(pair));
        }

        IReadOnlyList<(Shape, int)> NeedsOf((Shape Shape, int Node) pair)
        {
            run.Limits.Check();
            var values = new Evaluation(run, pair.Shape, [pair.Node]).AllValues;
            var all = pair.Shape.ValueShapes.Where(shape.Cycle!.Contains)
                .SelectMany(next => values.Select(value => (next, value)));
            return needs[pair] = [.. all.Where(need => !_known.ContainsKey(need))];
        }
    }
}
