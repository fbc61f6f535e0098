using Hiord.Base;
using Hiord.Gate;
using Hiord.Workspace.Caching.Records;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching;

/// <summary>Gives what a cold run would observe, and does as little of that run as it can. See docs/contributing/cache.md.</summary>
internal sealed class ResultCache
{
    /// <summary>Fewer files are read sooner than a thread starts.</summary>
    private const int ManyInputs = 300;

    private readonly CacheFolder folder;
    private readonly ulong key;
    private readonly InputFiles inputs = new();
    private readonly byte[]? firstSection;
    private readonly Snapshot? snapshot;
    private readonly List<Input> changed = [];
    private readonly HashSet<string> knownSources = [];

    /// <param name="folder">Where entries are kept.</param>
    /// <param name="key">A hash that names the project and every setting that observations depend on.</param>
    /// <param name="jobs">How many files are read at once.</param>
    public ResultCache(CacheFolder folder, ulong key, int jobs = 1)
    {
        (this.folder, this.key) = (folder, key);
        firstSection = folder.Read(key, 1)?[0];
        snapshot = firstSection is null ? null : Snapshot.Read(firstSection, inputs);
        List<Input> known = snapshot?.Inputs ?? [];
        if (known.Count >= ManyInputs)
        {
            LargeStack.ForEach(known.Count, jobs, i => inputs.HashOf(known[i].Path));
        }

        foreach (Input input in known)
        {
            if (inputs.HashOf(input.Path) != input.Hash)
            {
                changed.Add(input);
            }
            else if (input.IsGiven)
            {
                knownSources.Add(input.Path);
            }
        }
    }

    public CacheWork Work { get; private set; } = new(0, 0);

    /// <summary>Whether the file, as it is now, was taken for Prolog before.</summary>
    public bool IsKnownSource(string path) => knownSources.Contains(path);

    public Observations Observe(Job job)
    {
        bool hasSameFiles = snapshot?.Given == Snapshot.HashOf(job.Files);
        return hasSameFiles && changed.Count == 0 ? snapshot!.Observations(inputs) : Refresh(job, hasSameFiles);
    }

    private Observations Refresh(Job job, bool hasSameFiles)
    {
        // Another run may have replaced the entry meanwhile, and its two sections belong together.
        ProjectRecord? record =
            snapshot is not null && folder.Read(key, 2) is [var first, var second] && first.AsSpan().SequenceEqual(firstSection)
                ? ProjectRecord.Read(second, inputs)
                : null;
        Update update = new(job, inputs, record ?? ProjectRecord.Empty);
        Updated updated = (record is not null && hasSameFiles ? update.InPart(snapshot!, changed) : null) ?? update.InWhole();
        Work = updated.Work;
        if (!updated.Observed.Outcome.Diagnostics.Any(diagnostic => diagnostic.Cause == Cause.InternalError))
        {
            Snapshot taken = Snapshot.Of(job.Files, job.VouchedFor, updated.Inputs, updated.Observed, inputs);
            folder.Write(key, taken.Write(inputs), updated.Record.Write(inputs));
        }

        return updated.Observed;
    }
}
