using Hiord.Base;
using Hiord.Loading.Discovery;
using Hiord.Loading.Linking;
using Hiord.Loading.Reading;
using Hiord.Loading.Resolution;

namespace Hiord.Loading;

/// <summary>Loads files, and whatever they load. What it runs of them has no side effect.</summary>
internal static class ProjectLoader
{
    public static LoadedProject Load(IReadOnlyList<string> files, LoadOptions options, IFileSystem fileSystem) =>
        LargeStack.Run(() => Linker.Link(LoadSession.Read(files, options, fileSystem)));
}
