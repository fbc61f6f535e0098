using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Links;

/// <summary>
/// One source of term and goal expansions: the project's hooks of one module, or a library. One instance serves one load.
/// </summary>
internal interface IExpansionLink
{
    /// <summary>
    /// Sees each clause and directive as it was read, and <c>begin_of_file</c> and <c>end_of_file</c>. The terms that it gives go on to the
    /// later links, and not to this one again. Grammar rules among them are translated afterwards.
    /// </summary>
    ExpansionAnswer ExpandTerm(ExpansionSite site, Term term) => ExpansionAnswer.NotMine;

    /// <summary>Whether the terms that it gives are offered to it again after all.</summary>
    bool SeesItsOwnOutput(ExpansionSite site) => false;

    /// <summary>
    /// Sees each goal of a body, control constructs and meta-arguments included, without its module qualifier. A closure comes with new
    /// variables for its missing arguments. The one goal that it gives is offered to all links again, until none takes it.
    /// </summary>
    ExpansionAnswer ExpandGoal(ExpansionSite site, Term goal) => ExpansionAnswer.NotMine;
}
