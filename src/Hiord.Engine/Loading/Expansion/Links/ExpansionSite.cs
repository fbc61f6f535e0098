using Hiord.Loading.Context;
using Hiord.Program.Forms;

namespace Hiord.Loading.Expansion.Links;

/// <summary>Where a term or a goal is expanded.</summary>
/// <param name="Context">The file, module and place of the term that was read.</param>
/// <param name="Variables">Gives the new variables of the result.</param>
/// <param name="Qualifier">The module <c>m</c> of a goal that stands under <c>m:</c>, if that is not the module being read.</param>
internal sealed record ExpansionSite(LoadContext Context, VariableSupply Variables, string? Qualifier = null)
{
    /// <summary>The goal stands in an argument that the system expands only in some runs, such as the body of a lambda.</summary>
    public bool IsPerhapsSkipped { get; init; }
}
