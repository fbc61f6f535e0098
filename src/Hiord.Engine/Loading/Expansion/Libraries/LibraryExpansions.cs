using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Links;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>The expansions of the standard libraries. They run after the project's own hooks, in this order.</summary>
internal static class LibraryExpansions
{
    /// <summary>New links for one load.</summary>
    public static List<IExpansionLink> Create() =>
    [
        new QuadExpansion(),
        new MacroExpansion(),
        new QuasiQuotationExpansion(),
        new RecordExpansion(),
        new PersistencyExpansion(),
        new ChrExpansion(),
        new RdfMetaExpansion(),
        new ArithmeticFunctionExpansion(),
    ];

    /// <summary>The steps that need all files to have been read. They come before linking.</summary>
    public static void Finish(List<ModuleBuilder> builders)
    {
        SettingTypes.Apply(builders);
        MustBeTypeProperties.Add(builders);
    }
}
