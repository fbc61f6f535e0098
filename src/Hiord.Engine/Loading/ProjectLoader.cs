namespace Hiord.Loading;

/// <summary>Loads files, and whatever they load. What it runs of them has no side effect.</summary>
internal static class ProjectLoader
{
    public static LoadedProject Load(IReadOnlyList<string> files, LoadOptions options, IFileSystem fileSystem) =>
        LargeStack.Run(() => Linker.Link(Read(files, options, fileSystem)));

    /// <summary>
    /// A file may use an alias that a start-up file defines, and nothing need lead from the one to the other. If it was read first,
    /// the project is read again with every alias known from the start.
    /// </summary>
    private static ProjectBuilder Read(IReadOnlyList<string> files, LoadOptions options, IFileSystem fileSystem)
    {
        LoadSession first = new(files, options, fileSystem);
        ProjectBuilder read = first.ReadAll();
        if (!first.SearchPaths.CameTooLate)
        {
            return read;
        }

        LoadSession second = new(files, options, fileSystem);
        first.SearchPaths.Definitions.ForEach(second.SearchPaths.Define);
        return second.ReadAll();
    }
}
