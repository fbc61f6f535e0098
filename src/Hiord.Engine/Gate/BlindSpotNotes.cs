using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Program;
using static Hiord.OutputWords;

namespace Hiord.Gate;

/// <summary>What one blind spot hides in one file. The cache keeps these by file, so a note is put together only for the report.</summary>
/// <param name="Spot">The cause.</param>
/// <param name="Place">The first thing hidden, or the start of the file.</param>
/// <param name="Counts">How many things of each <see cref="Reach"/> are hidden.</param>
internal sealed record BlindFile(BlindSpot Spot, Place Place, IReadOnlyList<int> Counts);

/// <summary>Makes one note for each blind spot, from what it hides in each file.</summary>
internal static class BlindSpotNotes
{
    /// <summary>What is hidden in the verified modules.</summary>
    public static List<BlindFile> Gather(IEnumerable<Module> modules)
    {
        Reach[] reaches = Enum.GetValues<Reach>();
        return
        [
            .. from module in modules
            where module.IsVerified
            from part in module.Hidden
            from place in PlacesOf(module, part)
            group (part.Reach, Place: place, part.Predicate) by (part.Spot, place.File) into parts
            select new BlindFile(
                parts.Key.Spot,
                parts.Select(part => part.Place).MinBy(place => place.Span.End == 0 ? int.MaxValue : place.Span.Start),
                Array.ConvertAll(reaches, reach => parts.Distinct().Count(part => part.Reach == reach))
            ),
        ];
    }

    /// <summary>A file that could not be read at all is hidden as a whole.</summary>
    public static IEnumerable<BlindFile> Of(Observations observed) =>
        observed.Blind.Concat(
            from problem in observed.Problems
            where problem.Cause == Cause.UnreadableFile
            let spot = new BlindSpot(
                BlindSpotKind.UnreadText,
                problem.Place,
                "this file could not be read",
                "make it readable, or exclude it"
            )
            select new BlindFile(spot, problem.Place, Array.ConvertAll(Enum.GetValues<Reach>(), reach => reach == Reach.Text ? 1 : 0))
        );

    public static IEnumerable<Diagnostic> Notes(IEnumerable<BlindFile> blind, IReadOnlyList<SourceFile> verified)
    {
        HashSet<string>? paths = null;
        foreach (IGrouping<object, BlindFile> cause in blind.GroupBy(each => IdentityOf(each.Spot)))
        {
            paths ??= [.. verified.Select(file => file.Path)];
            List<BlindFile> hidden = [.. InOrder(cause, each => each.Place)];
            BlindSpot spot = InOrder(hidden, each => each.Spot.Place)
                .Select(each => each.Spot)
                .MinBy(each => !paths.Contains(each.Place.File.Path))!;

            // A cause in a file that is only imported is not this run's to report on, so the note stands where its effect does.
            Place at = paths.Contains(spot.Place.File.Path) ? spot.Place : hidden[0].Place;
            IEnumerable<Label> elsewhere = hidden
                .Select(each => each.Place)
                .DistinctBy(place => place.File.Path)
                .Where(place => place.File.Path != at.File.Path)
                .Take(MessageLimits.Listed)
                .Select(place => new Label(place, "it reaches this file too"));
            yield return new Diagnostic(Cause.BlindSpot, at, $"{spot.What}: {ReachOf(hidden)}", spot.Remedy)
            {
                Related = [.. at == spot.Place ? [] : new[] { new Label(spot.Place, "the cause is here") }, .. elsewhere],
            };
        }
    }

    private static IEnumerable<Place> PlacesOf(Module module, HiddenPart part) =>
        part.Place is { } place ? [place]
        : part.Predicate is { } name
        && module.Predicates.GetValueOrDefault(name)?.Clauses is [Clause first, ..]
        && module.Files.Contains(first.Place.File)
            ? [first.Place with { Span = first.HeadSpan }]
        : module.Files.Take(part.Reach == Reach.Definitions ? int.MaxValue : 1).Select(file => new Place(file, default));

    private static object IdentityOf(BlindSpot spot) =>
        (spot.IsShared ? null : spot.Place.File.Path, spot.IsShared ? default : spot.Place.Span, spot.What);

    private static IEnumerable<BlindFile> InOrder(IEnumerable<BlindFile> blind, Func<BlindFile, Place> placeOf) =>
        blind
            .OrderBy(each => placeOf(each).File.Path, StringComparer.Ordinal)
            .ThenBy(each => placeOf(each).Span.Start)
            .ThenBy(each => placeOf(each).Span.End);

    private static string ReachOf(List<BlindFile> hidden)
    {
        int Files(Func<BlindFile, bool> test) => hidden.Where(test).DistinctBy(each => each.Place.File.Path).Count();
        string? Part(Reach reach, string thing, string effect) =>
            hidden.Sum(each => each.Counts[(int)reach]) is > 0 and var count ? $"{Counted(count, thing)} {effect}" : null;
        int open = Files(each => each.Counts[(int)Reach.Definitions] > 0);
        string?[] parts =
        [
            open > 0 ? $"undefined predicates go unreported in {Counted(open, "file")}" : null,
            Part(Reach.Text, "piece", "of text cannot be checked"),
            Part(Reach.Clause, "clause", "cannot be checked in full"),
            Part(Reach.Goal, "goal", "cannot be checked in full"),
            Part(Reach.Predicate, "predicate", "cannot be seen in full"),
        ];
        int all = Files(_ => true);
        return string.Join("; ", parts.OfType<string>()) + (all > Math.Max(1, open) ? $" ({all} files in all)" : "");
    }
}
