using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Running.State;

/// <summary>Where loading stands while a goal runs: what <c>prolog_load_context/2</c> tells.</summary>
/// <param name="Builder">The module that terms go to.</param>
/// <param name="Place">The term that was read last.</param>
/// <param name="LoadedFile">The file that was loaded, which may include the file of <paramref name="Place"/>.</param>
/// <param name="Branch">The undecided condition that the term stands under.</param>
/// <param name="Term">That term.</param>
internal sealed record LoadPoint(ModuleBuilder Builder, Place Place, SourceFile LoadedFile, Branch? Branch, Term? Term);
