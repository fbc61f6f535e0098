using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>One file named by a directive that loads or includes, with what the name turned out to mean.</summary>
/// <param name="Directive">The goal of the directive, such as <c>use_module(library(lists), [append/3])</c>.</param>
/// <param name="File">The part of it that names the file.</param>
/// <param name="Place">The whole directive.</param>
/// <param name="Path">The project file that was found; null for a standard library, or where none was found.</param>
/// <param name="Module">The module that holds what was loaded; null where nothing was found.</param>
internal sealed record LoadDirective(Term Directive, Term File, Place Place, string? Path, Module? Module)
{
    /// <summary>Where nothing was found: the packs that the project's <c>pack.pl</c> requires and that are missing.</summary>
    public IReadOnlyList<string> MissingPacks { get; init; } = [];
}
