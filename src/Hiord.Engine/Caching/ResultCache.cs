using Hiord.Programs;
using Hiord.Reports;
using Hiord.Specs;
using Hiord.Verification;

namespace Hiord.Caching;

/// <summary>What is to be verified, and how.</summary>
/// <param name="Files">Full paths, sorted.</param>
/// <param name="Options">How they are loaded.</param>
/// <param name="SettingsFor">How a loaded project is verified.</param>
/// <param name="Observe">Adds to an outcome what loading found.</param>
internal sealed record Job(
    IReadOnlyList<string> Files, LoadOptions Options, Func<Project, VerifierSettings> SettingsFor, Func<Specification, Outcome, Observations> Observe);

/// <summary>How many modules a run had to load and to analyse.</summary>
internal sealed record CacheWork(int Loaded, int Analysed);

/// <summary>Gives what a cold run would observe, and does as little of that run as it can. docs/cache.md has the design.</summary>
/// <param name="folder">Where entries are kept.</param>
/// <param name="key">A hash that names the project and every setting that observations depend on.</param>
internal sealed class ResultCache(CacheFolder folder, ulong key)
{
    public CacheWork Work { get; private set; } = new(0, 0);

    public Observations Observe(Job job)
    {
        InputFiles inputs = new();
        ulong given = new Digest().AddAll(job.Files).Value;
        byte[][]? entry = folder.Read(key, 1);
        Snapshot? snapshot = entry is null ? null : Snapshot.Read(entry[0], inputs);
        List<Input> changed = snapshot?.Inputs.FindAll(input => inputs.HashOf(input.Path) != input.Hash) ?? [];
        if (snapshot?.Given == given && changed.Count == 0)
        {
            return snapshot.Observations(inputs);
        }

        // Another run may have replaced the entry meanwhile, and its two sections belong together.
        ProjectRecord? record = snapshot is not null && folder.Read(key, 2) is [var first, var second] && first.AsSpan().SequenceEqual(entry![0])
            ? ProjectRecord.Read(second, inputs)
            : null;
        return Refresh(new Update(job, inputs, record ?? ProjectRecord.Empty), record is not null && snapshot!.Given == given ? snapshot : null);

        Observations Refresh(Update update, Snapshot? ofSameFiles)
        {
            Updated updated = (ofSameFiles is null ? null : update.InPart(ofSameFiles, changed)) ?? update.InWhole();
            Work = updated.Work;
            if (!updated.Observed.Outcome.Diagnoses.Any(diagnosis => diagnosis.Cause == Cause.InternalError))
            {
                folder.Write(key, Snapshot.Of(given, updated.Inputs, updated.Observed, inputs).Write(inputs), updated.Record.Write(inputs));
            }

            return updated.Observed;
        }
    }
}
