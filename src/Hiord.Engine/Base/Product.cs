using System.Reflection;

namespace Hiord.Base;

/// <summary>What the build knew of the product: its version and, where it has one, its home.</summary>
internal static class Product
{
    public const string Name = "Hiord";

    /// <summary>The semantic version, without build metadata.</summary>
    public static string Version =>
        (typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "0.0.0")
        .Split('+')[0];

    /// <summary>The web address that the build's <c>RepositoryUrl</c> gave, if it gave one.</summary>
    public static string? Home => HomeOf(typeof(Product).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")?.Value);

    /// <summary>The rules page: in the repository where that is known, else the copy beside the program.</summary>
    public static string RulesPage(string? home) =>
        home is null ? new Uri(Path.Combine(AppContext.BaseDirectory, "rules.md")).AbsoluteUri : $"{home}/blob/HEAD/docs/rules.md";

    public static string HelpLink(string rulesPage, FindingRule rule) => $"{rulesPage}#{rule.Code.ToLowerInvariant()}";

    /// <summary>A clone's address may be a local path, or carry a password. Neither belongs in a report.</summary>
    public static string? HomeOf(string? repositoryUrl)
    {
        if (!Uri.TryCreate(repositoryUrl, UriKind.Absolute, out Uri? uri) || uri.Scheme != Uri.UriSchemeHttps)
        {
            return null;
        }

        string home = $"https://{uri.Authority}{uri.AbsolutePath}".TrimEnd('/');
        return home.EndsWith(".git", StringComparison.Ordinal) ? home[..^4] : home;
    }
}
