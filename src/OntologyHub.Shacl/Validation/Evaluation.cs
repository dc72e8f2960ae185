using System.Runtime.InteropServices;

namespace OntologyHub.Shacl.Validation;

/// <summary>One shape applied to some focus nodes together, so that seeks run in order and a query is planned once.</summary>
internal sealed class Evaluation
{
    private readonly int[] _focus;
    private readonly int[] _starts;
    private readonly List<int> _values = [];

    /// <param name="focus">Sorted, each once.</param>
    public Evaluation(ValidationRun run, Shape shape, int[] focus)
    {
        (Run, Shape, _focus, _starts) = (run, shape, focus, new int[focus.Length + 1]);
        var path = shape.Path is null ? null : run.PathOf(shape);
        for (var row = 0; row < focus.Length; row++)
        {
            if (path is null)
            {
                _values.Add(focus[row]);
            }
            else
            {
                path.Follow(focus[row], _values);
            }

            _starts[row + 1] = _values.Count;
        }
    }

    public ValidationRun Run { get; }

    public Shape Shape { get; }

    public int Count => _focus.Length;

    public IReadOnlyList<int> AllValues => _values;

    public List<Failure> Failures { get; } = [];

    public int Focus(int row) => _focus[row];

    public int RowOf(int focus) => _focus.AsSpan().BinarySearch(focus);

    /// <summary>Sorted, each once.</summary>
    public ReadOnlySpan<int> ValuesOf(int row) => CollectionsMarshal.AsSpan(_values)[_starts[row].._starts[row + 1]];

    public void Add(Failure failure) => Failures.Add(failure);

    public void Fail(Constraint constraint, int row, int value = 0, int detail = 0) =>
        Add(new Failure(Shape, constraint, row, _focus[row], value) { Detail = detail });

    /// <summary>Checks all but sh:property.</summary>
    public void CheckConstraints()
    {
        foreach (var constraint in Shape.Constraints)
        {
            Run.Limits.Check();
            foreach (var shape in constraint.ValueShapes)
            {
                Run.Verdicts.Settle(shape, _values);
            }

            constraint.Check(this);
        }
    }
}
