using System.Diagnostics.CodeAnalysis;
using Xunit;

namespace OntologyHub.Testing;

/// <summary>Finds the checkout and the outside data that some tests read.</summary>
public static class TestData
{
    public static string Checkout { get; } = FindCheckout();

    public static string Root { get; } =
        Path.GetFullPath(Environment.GetEnvironmentVariable("ONTOHUB_TEST_DATA") ?? "../shared", Checkout);

    /// <summary>The full path of a file or folder of the outside data, or null when it is absent.</summary>
    public static string? Find(string relativePath)
    {
        var path = Path.GetFullPath(relativePath, Root);
        return Path.Exists(path) ? path : null;
    }

    /// <summary>The full path of a file or folder of the outside data. The test ends when it is absent.</summary>
    public static string Require(string relativePath)
    {
        var path = Find(relativePath);
        if (path is null)
        {
            Missing($"{relativePath} is not under {Root}. Set ONTOHUB_TEST_DATA to the folder that holds it.");
        }

        return path;
    }

    /// <summary>Skips the test for want of an outside part, or fails it where every part must be present.</summary>
    [DoesNotReturn]
    public static void Missing(string reason)
    {
        if (Environment.GetEnvironmentVariable("ONTOHUB_TEST_REQUIRE_ALL") == "1")
        {
            Assert.Fail(reason);
        }

        Assert.Skip(reason);
    }

    private static string FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "OntologyHub.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run from inside the checkout.");
    }
}
