namespace Hiord.Packaging.Tests.Support;

/// <summary>The checkout that holds these tests.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Hiord.Build.sln"))
        ? folder
        : FindRoot(Path.GetDirectoryName(folder) ?? throw new InvalidOperationException("The tests must run inside the checkout."));
}
