using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>One of the things that a group joins, in whatever order is cheapest.</summary>
internal abstract class JoinItem(IEnumerable<Variable> variables)
{
    /// <summary>The cost of passing one row on.</summary>
    protected const double RowCost = 4;

    /// <summary>The cost of one seek in the index.</summary>
    protected const double SeekCost = 90;

    /// <summary>The cost of putting one row in a hash table, or of looking one up.</summary>
    protected const double HashCost = 25;

    /// <summary>The variables that it may bind.</summary>
    public Variable[] Variables { get; } = [.. variables.Distinct()];

    /// <summary>From about how many terms it draws the values of one of its variables.</summary>
    public abstract double DomainOf(int variable);

    /// <summary>The outcome of joining it to some solutions.</summary>
    /// <param name="domains">
    /// For each of its variables, the domain that it has in those solutions, or 0 where it is unbound.
    /// </param>
    public abstract Estimate Join(double rows, ReadOnlySpan<double> domains);

    /// <param name="wantedNext">The variables that the next step looks at. Solutions sorted on one of them serve it best.</param>
    public void AddTo(PlanBuilder builder, IReadOnlyCollection<Variable>? wantedNext = null)
    {
        double[] before = [.. Variables.Select(builder.DomainOf)];
        AddSteps(builder, before, wantedNext ?? []);
        for (var i = 0; i < Variables.Length && wantedNext is not null; i++)
        {
            builder.SetDomain(Variables[i], before[i] > 0 ? Math.Min(before[i], DomainOf(i)) : DomainOf(i));
        }
    }

    protected abstract void AddSteps(PlanBuilder builder, double[] domains, IReadOnlyCollection<Variable> wantedNext);

    /// <summary>
    /// How many of its matches each solution finds. Of two domains of one variable, the smaller is taken to lie within the
    /// larger.
    /// </summary>
    protected double FanOut(double matches, ReadOnlySpan<double> domains)
    {
        for (var i = 0; i < domains.Length; i++)
        {
            matches /= domains[i] > 0 ? Math.Max(domains[i], DomainOf(i)) : 1;
        }

        return matches;
    }
}
