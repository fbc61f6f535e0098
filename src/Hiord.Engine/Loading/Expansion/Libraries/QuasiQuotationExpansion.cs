using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Links;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>
/// A quasi quotation's parser runs while the clause is read, and puts a term in its place. Those that SWI-Prolog ships give data that
/// holds only the variables listed in <c>{|html(X)||...|}</c>, which is how the analysis reads a quotation. Any other may give anything.
/// </summary>
internal sealed class QuasiQuotationExpansion : IExpansionLink
{
    public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term) => term switch
    {
        Compound { Name: ":-", Arity: 1 } => ExpansionAnswer.NotMine,
        Compound { Name: ":-" or "-->" or "=>", Arguments: [var head, _] } => Judge(site, head),
        _ => Judge(site, term),
    };

    public ExpansionAnswer ExpandGoal(ExpansionSite site, Term goal) =>
        GoalTerms.IsControl(goal) ? ExpansionAnswer.NotMine : Judge(site, goal);

    private static ExpansionAnswer Judge(ExpansionSite site, Term term)
    {
        if (!TermTraversal.Contains(term, static part => part is Compound { Name: Compound.QuasiQuotation }))
        {
            return ExpansionAnswer.NotMine;
        }

        Term? unknown = Terms.Subterms(term).FirstOrDefault(part =>
            part is Compound { Name: Compound.QuasiQuotation, Arguments: [var syntax, _] } && (part == term || !IsShipped(site, syntax)));
        return unknown is null
            ? ExpansionAnswer.NotMine
            : ExpansionAnswer.Unknown(StandardBlindSpots.LibraryExpansion(site.Context.Place with { Span = unknown.Span }, "{|...||...|}"));
    }

    private static bool IsShipped(ExpansionSite site, Term syntax) => NameOf(syntax) is { } name
        && LibraryOf(name) is { } library
        && NameOrigins.IsFromLibrary(site.Context.Builder, new Functor(name, 4), library);

    private static string? LibraryOf(string syntax) => syntax switch
    {
        "string" => "strings",
        "html" => "html_quasiquotations",
        "javascript" => "javascript",
        _ => null,
    };
}
