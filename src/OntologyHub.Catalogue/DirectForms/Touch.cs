namespace OntologyHub.Catalogue.DirectForms;

/// <summary>What a write took away from a direct triple, which decides the form that gives way.</summary>
[Flags]
internal enum Touch
{
    None = 0,

    /// <summary>The triple itself was removed.</summary>
    Deleted = 1,

    /// <summary>A link or a text that stood for the triple no longer does.</summary>
    Unlinked = 2,
}
