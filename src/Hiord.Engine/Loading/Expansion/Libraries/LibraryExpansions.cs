namespace Hiord.Loading.Expansion.Libraries;

/// <summary>The expansions of the standard libraries. They run after the project's own hooks, in this order.</summary>
internal static class LibraryExpansions
{
    /// <summary>New links for one load.</summary>
    public static List<IExpansionLink> Create() => [];
}
