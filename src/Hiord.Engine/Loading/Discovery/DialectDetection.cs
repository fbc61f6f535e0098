namespace Hiord.Loading.Discovery;

/// <summary>Decides the dialect of a file. The rest of the loader asks the dialect's <see cref="LoadingProfile"/>.</summary>
internal static class DialectDetection
{
    /// <summary>The dialect of a file that shows no sign of another.</summary>
    public const Dialect Default = Dialect.Swi;

    /// <summary>The dialect of a file that nothing loads.</summary>
    public static Dialect Of(FileOutline outline, Dialect configured) =>
        configured != Dialect.Auto ? configured
        : outline.LooksLikeCiao ? Dialect.Ciao
        : Default;

    /// <summary>The dialect of a file that another loads. With no module and no sign of its own, it has its loader's.</summary>
    public static Dialect OfLoaded(FileOutline outline, Dialect configured, Dialect loader) =>
        outline.DeclaresModule || outline.LooksLikeCiao ? Of(outline, configured) : loader;
}
