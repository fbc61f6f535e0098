using Hiord.Syntax;

namespace Hiord.Platform.Libraries;

/// <summary>A predicate that a library exports.</summary>
/// <param name="Functor">Its name and arity.</param>
/// <param name="Owner">The library that defines it, which is another one for a re-export.</param>
/// <param name="MetaSpecifiers">A character for each argument, as in <c>meta_predicate</c>; empty if it has no meta-argument.</param>
internal sealed record IndexedExport(Functor Functor, IndexedLibrary Owner, string MetaSpecifiers)
{
    /// <summary>It belongs to the module <c>system</c> and is described with the built-ins.</summary>
    public required bool IsSystem { get; init; }

    public required bool IsDynamic { get; init; }

    public required bool IsMultifile { get; init; }

    public required bool IsProperty { get; init; }

    /// <summary>Where this library exports it.</summary>
    public required Presence Presence { get; init; }
}
