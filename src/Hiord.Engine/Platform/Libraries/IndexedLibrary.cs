namespace Hiord.Platform.Libraries;

/// <summary>A library in a dialect's index.</summary>
/// <param name="Name">What stands in <c>library(...)</c>, such as <c>dcg/basics</c>.</param>
/// <param name="ModuleName">The name of its module.</param>
/// <param name="MayExportMore">The library exists, but its exports are not all known.</param>
internal sealed record IndexedLibrary(string Name, string ModuleName, bool MayExportMore)
{
    public List<(int Priority, string Type, string Name)> Operators { get; } = [];

    /// <summary>Where each export's row starts in the text of the index.</summary>
    public List<int> ExportRows { get; } = [];
}
