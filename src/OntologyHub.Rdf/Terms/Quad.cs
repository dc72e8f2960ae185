namespace OntologyHub.Rdf;

/// <summary>A triple and its graph. A null graph is the unnamed one.</summary>
public readonly record struct Quad(Term Subject, Term Predicate, Term Object, Term? Graph = null)
{
    public override string ToString() =>
        Graph is null ? $"{Subject} {Predicate} {Object} ." : $"{Subject} {Predicate} {Object} {Graph} .";
}
