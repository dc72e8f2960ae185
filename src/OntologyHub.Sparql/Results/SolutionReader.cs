namespace OntologyHub.Sparql;

/// <summary>A forward-only stream of solutions.</summary>
public abstract class SolutionReader
{
    /// <summary>The variables' names, without the question mark.</summary>
    public abstract IReadOnlyList<string> Variables { get; }

    /// <summary>
    /// A variable's value in the current solution, or no term where it is unbound. It is valid until the next <see cref="Read"/>.
    /// </summary>
    public abstract Utf8Term this[int column] { get; }

    /// <summary>Moves to the next solution, if there is one.</summary>
    public abstract bool Read();
}
