using Hiord.Syntax;

namespace Hiord.Programs;

/// <summary>Loads files, and whatever they load, without running anything in them.</summary>
internal static class ProjectLoader
{
    public static Project Load(IReadOnlyList<string> files, LoadOptions options) => LargeStack.Run<Project>(() =>
    {
        LoadSession session = new(files, options);
        session.ReadAll();
        return Linker.Link(session);
    });
}
