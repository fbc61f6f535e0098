namespace Hiord.Platform.Libraries;

/// <summary>A library in a dialect's index.</summary>
/// <param name="Name">What stands in <c>library(...)</c>, such as <c>dcg/basics</c>.</param>
/// <param name="ModuleName">The name of its module.</param>
/// <param name="MayExportMore">The library exists, but its exports are not all known.</param>
/// <param name="Presence">Where it exists.</param>
internal sealed record IndexedLibrary(string Name, string ModuleName, bool MayExportMore, Presence Presence)
{
    public List<(int Priority, string Type, string Name)> Operators { get; } = [];

    /// <summary>The row of each export, without its first tab.</summary>
    public List<ReadOnlyMemory<char>> ExportRows { get; } = [];

    /// <summary>The rows of the multifile predicates that it does not export.</summary>
    public List<ReadOnlyMemory<char>> HookRows { get; } = [];
}
