using Hiord.Platform.Dialects;
using Hiord.Platform.Libraries;

namespace Hiord.Program.Libraries;

/// <summary>Something that SWI-Prolog has, but not in the version that the configuration names.</summary>
internal sealed record Absence(VersionRange Named, VersionRange Having)
{
    /// <summary>Completes a sentence that starts with the name.</summary>
    public string Explanation =>
        $"is not in SWI-Prolog {(Named.Highest - Named.Lowest > 100 ? Named.Lowest / 10000 : VersionRange.SeriesOf(Named.Lowest))}: "
        + (IsLater ? $"it exists since {Since}" : $"it exists until {VersionRange.SeriesOf(Having.Highest)}");

    public string Remedy => IsLater ? $"do without it, or set `swi-version` to {Since} or later" : "use what has replaced it";

    private bool IsLater => Having.Lowest > Named.Lowest;

    private string Since => VersionRange.SeriesOf(Having.Lowest);

    /// <summary>Null unless no version that a module may run on has it.</summary>
    public static Absence? Of(Presence? presence, Module module) =>
        presence is { } known && known.In(module.Versions) == Availability.None ? new Absence(module.Versions, known.Versions) : null;

    /// <summary>The same for a built-in or library predicate that a module calls, by whichever way it may reach it.</summary>
    public static Absence? Of(Predicate? callee, Module module)
    {
        if (callee is not { Module.IsLibrary: true } || module.Versions == VersionRange.Supported)
        {
            return null;
        }

        // A library that is absent as a whole is reported where it is loaded, and not again at each call.
        StandardLibrary library = StandardLibrary.For(module.Dialect);
        if (module.Dependencies.Contains(callee.Module) && Of(library.PresenceOf(callee.Module), module) is not null)
        {
            return null;
        }

        List<Presence> ways =
        [
            .. module.Dependencies.Append(callee.Module)
                .Select(each => library.PresenceOf(each, callee.Functor))
                .Append(library.Versioned.OfPredicate(callee.Functor))
                .OfType<Presence>(),
        ];
        return ways.Count > 0 && ways.TrueForAll(way => Of(way, module) is not null) ? Of(ways[0], module) : null;
    }
}
