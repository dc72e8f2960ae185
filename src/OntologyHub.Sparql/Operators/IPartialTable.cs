using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Operators;

/// <summary>Plans just those solutions of a pattern that one batch can join with.</summary>
internal interface IPartialTable
{
    /// <summary>For showing the plan.</summary>
    Pipeline? LastPlan { get; }

    /// <summary>Null once it is cheaper to evaluate the whole pattern.</summary>
    Pipeline? PlanFor(Batch batch);
}
