using Hiord.Loading.Context;
using Hiord.Loading.Expansion.Links;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>
/// Drops the quads of Scryer Prolog and Trealla: queries with descriptions of their answers, which only a test tool reads.
/// <code>
/// ?- append(Xs, "b", "ab").
///    Xs = "a" ; false.
/// </code>
/// </summary>
internal sealed class QuadExpansion : IExpansionLink
{
    private SourceFile? fileOfQuery;

    public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term)
    {
        LoadContext context = site.Context;
        bool isPart = context is { Profile.HasQuads: true, IsAnnotation: false }
            && (term is Compound { Name: "?-", Arity: 1 or 2 } || (fileOfQuery == context.File && DescribesAnswers(term)));
        fileOfQuery = isPart ? context.File : null;
        return isPart ? ExpansionAnswer.Expanded([]) : ExpansionAnswer.NotMine;
    }

    private static bool DescribesAnswers(Term term) =>
        term is Atom { Name: "true" or "false" or "loops" or "waits" or "instantiation_error" or "system_error" }
            or Compound { Name: "=" or "," or ";" or "|" or "error" or "type_error" or "domain_error" or "existence_error", Arity: 2 }
            or Compound { Name: "throw" or "evaluation_error" or "representation_error" or "resource_error" or "syntax_error", Arity: 1 }
            or Compound { Name: "permission_error", Arity: 3 };
}
