using Hiord.Base;

namespace Hiord.Verification.Scheduling;

/// <summary>Gives one finding where two rules see one fault, as a singleton does that makes its goal raise an error.</summary>
internal static class SharedCauses
{
    /// <summary>Drops each diagnostic that yields to another at its goal. That one takes over the fix, if it has none.</summary>
    public static List<Diagnostic> Merge(List<Diagnostic> diagnostics)
    {
        HashSet<Cause> stronger = [.. diagnostics.SelectMany(diagnostic => diagnostic.YieldsTo)];
        ILookup<SourceFile, int> rivals = Enumerable.Range(0, diagnostics.Count)
            .Where(i => stronger.Contains(diagnostics[i].Cause))
            .ToLookup(i => diagnostics[i].Place.File);
        List<Diagnostic?> kept = [.. diagnostics];
        for (int i = 0; i < diagnostics.Count; i++)
        {
            Diagnostic weak = diagnostics[i];
            int rival = weak.YieldsTo.Count == 0 ? -1 : rivals[weak.Place.File].FirstOrDefault(j => Covers(diagnostics[j], weak), -1);
            if (rival >= 0)
            {
                kept[i] = null;
                if (weak.Fix is not null && kept[rival] is { Fix: null } strong)
                {
                    kept[rival] = strong with { Help = weak.Help, Fix = weak.Fix, Related = [.. strong.Related, .. weak.Related] };
                }
            }
        }

        return [.. kept.OfType<Diagnostic>()];
    }

    private static bool Covers(Diagnostic strong, Diagnostic weak) =>
        weak.YieldsTo.Contains(strong.Cause)
        && strong.Place.Span.Start <= weak.Place.Span.Start
        && weak.Place.Span.End <= strong.Place.Span.End;
}
