namespace OntologyHub.Server.Udc;

internal static class UdcRoutes
{
    public static void Map(RouteTable routes)
    {
    }
}
