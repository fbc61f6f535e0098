using Hiord.Platform.Dialects;
using Hiord.Platform.Libraries;
using Hiord.Syntax;

namespace Hiord.Program.Libraries;

/// <summary>
/// Says whether all, some or none of the versions and builds that a program may run on have a name. Where the index of a dialect
/// does not tell, the answer is always <see cref="Availability.Some"/>. Any thread may use it.
/// </summary>
internal sealed class VersionedNames(LibraryIndex index, Func<string, IndexedLibrary?> findLibrary, bool isKnown)
{
    private readonly Lazy<Dictionary<Functor, Presence>> functions = new(() => Section(index, "$functions"));
    private readonly Lazy<Dictionary<Functor, Presence>> flags = new(() => Section(index, "$flags"));

    /// <summary>The arithmetic functions.</summary>
    public IReadOnlyDictionary<Functor, Presence> Functions => functions.Value;

    /// <summary>Where a predicate can be called with no import.</summary>
    public Presence? OfPredicate(Functor functor) => (index.Builtin(functor) ?? index.Autoloaded(functor))?.Presence;

    public Availability HasBuiltin(Functor functor, VersionRange versions) => In(index.Builtin(functor)?.Presence, versions);

    public Availability HasLibrary(string library, VersionRange versions) => In(findLibrary(library)?.Presence, versions);

    public Availability HasFunction(Functor functor, VersionRange versions) =>
        In(Functions.TryGetValue(functor, out Presence presence) ? presence : null, versions);

    /// <summary>A flag that the system lacks may still be one that the program makes.</summary>
    public Availability HasFlag(string flag, VersionRange versions) =>
        In(flags.Value.TryGetValue(new Functor(flag, 0), out Presence presence) ? presence : null, versions);

    private static Dictionary<Functor, Presence> Section(LibraryIndex index, string name) =>
        index.Find(name) is { } section ? index.ExportsOf(section).ToDictionary(row => row.Functor, row => row.Presence) : [];

    private Availability In(Presence? presence, VersionRange versions) =>
        !isKnown ? Availability.Some : presence?.In(versions) ?? Availability.None;
}
