using System.Text;
using Hiord.Base;
using Hiord.Reports.Json;
using Hiord.Reports.Text;
using Hiord.Tests.Cli;
using Hiord.Workspace;
using Hiord.Workspace.Caching;

namespace Hiord.Tests.Caching;

/// <summary>Files in a temporary folder, checked with a cache and held against a cold run.</summary>
internal sealed class CachedProject(params (string Name, string Text)[] files) : IDisposable
{
    public ProjectFolder Files { get; } = new(files);

    public string CacheDirectory => Files.PathOf(".cache");

    public string Entry => Assert.Single(Directory.GetFiles(CacheDirectory));

    /// <summary>The report of the last check.</summary>
    public string Report { get; private set; } = "";

    /// <summary>Checks with the cache, requires the report of a cold run, and tells how much was left to do.</summary>
    public CacheWork Check(string step = "")
    {
        (Report, CacheWork? work) = Run(CacheDirectory);
        string cold = Run(null).Report;
        int same = cold.AsSpan().CommonPrefixLength(Report);
        string Near(string text) => text[Math.Max(0, same - 400)..Math.Min(text.Length, same + 400)];
        Assert.True(cold == Report, $"{step} {work}\ncold: {Near(cold)}\ncached: {Near(Report)}");
        Assert.DoesNotContain("internal-error", Report);
        return work!;
    }

    public (string Report, CacheWork? Work) Run(string? cache, int jobs = 2) => LargeStack.Run(() =>
    {
        Pipeline pipeline = new(new CheckOptions { WorkingDirectory = Files.Root, CacheDirectory = cache, Jobs = jobs });
        CheckResult result = pipeline.Check();
        PathStyle paths = new(Files.Root);
        using MemoryStream json = new();
        using StringWriter text = new();
        JsonReport.Write(json, result, paths);
        new TextReport(text, paths, new Palette(false)).Write(result, showNotes: true);
        return (Encoding.UTF8.GetString(json.ToArray()) + text, pipeline.CacheWork);
    });

    public void Append(string name, string text) => Files.Write(name, Files.Read(name) + text + "\n");

    public void Dispose() => Files.Dispose();
}
