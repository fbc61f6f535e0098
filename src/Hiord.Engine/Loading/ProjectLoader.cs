namespace Hiord.Loading;

/// <summary>Loads files, and whatever they load, without running anything in them.</summary>
internal static class ProjectLoader
{
    public static LoadedProject Load(IReadOnlyList<string> files, LoadOptions options, IFileSystem fileSystem) =>
        LargeStack.Run(() => Linker.Link(new LoadSession(files, options, fileSystem).ReadAll()));
}
