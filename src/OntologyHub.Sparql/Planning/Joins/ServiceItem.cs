using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>A remote pattern. Nothing is known of its size, so it is taken to be large and dear.</summary>
internal sealed class ServiceItem(Planner planner, ServicePattern service)
    : JoinItem(Syntax.Variables.InScope(service).Where(variable => !variable.IsHidden))
{
    private const double Size = 10_000;
    private const double RequestCost = 1e8;

    /// <summary>For more solutions than this, one request for everything is taken to beat many that list them.</summary>
    private const double MostRowsToSend = 5_000;

    public override double DomainOf(int variable) => Size;

    public override Estimate Join(double rows, ReadOnlySpan<double> domains)
    {
        var lacksEndpoint = service.Endpoint is Variable endpoint && domains[Array.IndexOf(Variables, endpoint)] == 0;
        var share = domains.ContainsAnyExcept(0) ? Math.Min(1, rows / MostRowsToSend) : 1;
        return new Estimate(rows * FanOut(Size, domains), lacksEndpoint ? double.MaxValue : RequestCost * share);
    }

    protected override void AddSteps(PlanBuilder builder, double[] domains, IReadOnlyCollection<Variable> wantedNext)
    {
        // A silent failure stands for the whole pattern, so that is asked in one request.
        Variable[] keys = service.Silent || builder.Rows > MostRowsToSend
            ? []
            : [.. planner.Facts.Certain(service.Group).Intersect(Variables).Where(builder.Certain.Contains)];
        Variable[] binds = [.. Syntax.Variables.InScope(service.Group).Where(variable => !variable.IsHidden)];
        builder.Add(new ServiceStep(service, binds, keys), Join(builder.Rows, domains));
        builder.Bind([], binds);
    }
}
