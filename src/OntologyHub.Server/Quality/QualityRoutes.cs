namespace OntologyHub.Server.Quality;

internal static class QualityRoutes
{
    public static void Map(RouteTable routes)
    {
    }
}
