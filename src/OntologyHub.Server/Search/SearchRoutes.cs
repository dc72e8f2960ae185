namespace OntologyHub.Server.Search;

internal static class SearchRoutes
{
    public static void Map(RouteTable routes)
    {
    }
}
