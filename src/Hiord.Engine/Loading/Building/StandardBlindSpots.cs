using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Building;

/// <summary>The blind spots that several parts of the loader record, so that each is worded once.</summary>
internal static class StandardBlindSpots
{
    private const string Stub = "declare its predicates in a stub file";

    public static BlindSpot Absent(Place place, string source) => new(
        BlindSpotKind.AbsentSource, place, $"`{source}` was not found", $"install it, add its folder to the library paths, or {Stub}")
    {
        IsShared = source.EndsWith(')'),
    };

    public static BlindSpot PartlyKnown(Place place, string library) =>
        new(BlindSpotKind.AbsentSource, place, $"the exports of `{library}` are not all known", "list what you import from it")
        {
            IsShared = true,
        };

    public static BlindSpot Foreign(Place place) =>
        new(BlindSpotKind.ForeignCode, place, "foreign code defines predicates that cannot be seen", Stub);

    public static BlindSpot LibraryExpansion(Place place, string name) => new(
        BlindSpotKind.Expansion, place, $"the expansion of `{name}` is not run", "keep the code that needs it in a module of its own")
    {
        IsShared = true,
    };

    public static BlindSpot Directive(Place place, string name) => new(
        BlindSpotKind.Directive, place, $"the effect of `{name}` is not followed", "keep the code that needs it in a module of its own");

    public static BlindSpot Ambiguous(Place place, Functor name) => new(
        BlindSpotKind.Ambiguity, place, $"which predicate `{name}` means depends on what is loaded", "import the one that is meant");
}
