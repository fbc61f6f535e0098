using Hiord.Base;

namespace Hiord.Loading.Finding;

/// <summary>The files that describe absent or foreign code, by the specifications that they stand for.</summary>
internal sealed class StubFiles(IReadOnlyList<StubLocation> stubs)
{
    /// <summary>Where the stub of <c>alias(rest)</c>, or with no alias that of the path <c>rest</c>, may be.</summary>
    public IEnumerable<string> PathsFor(string? alias, string rest)
    {
        string name = StubLocation.Plain(rest);
        return stubs.Where(stub => stub.Alias == alias && (stub.Name ?? name) == name)
            .OrderBy(stub => stub.Name is null)
            .Select(stub => stub.Name is null ? Path.GetFullPath(name + ".pl", stub.Path) : stub.Path)
            .Where(Contains);
    }

    public bool Contains(string path) => stubs.Any(stub =>
        stub.Name is null ? path.StartsWith(stub.Path + Path.DirectorySeparatorChar, StringComparison.Ordinal) : path == stub.Path);
}
