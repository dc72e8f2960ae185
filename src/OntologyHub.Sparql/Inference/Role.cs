namespace OntologyHub.Sparql.Inference;

/// <summary>A property, read from subject to object or the other way.</summary>
internal readonly record struct Role(int Property, bool IsInverse = false)
{
    public Role Inverse => this with { IsInverse = !IsInverse };
}
