using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Links;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>library(persistency): gives the predicates of <c>:- persistent user(name:atom, age:integer).</c></summary>
internal sealed class PersistencyExpansion : IExpansionLink
{
    public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term)
    {
        ModuleBuilder builder = site.Context.Builder;
        if (term is not Compound { Name: ":-", Arguments: [Compound { Name: "persistent", Arguments: [var declarations] }] }
            || !NameOrigins.IsFromLibrary(builder, new Functor("persistent", 1), "persistency"))
        {
            return ExpansionAnswer.NotMine;
        }

        List<Term> clauses = [];
        (string? outer, declarations) = Unqualify(declarations);
        foreach (Term item in Items(declarations))
        {
            (string? qualifier, Term declaration) = Unqualify(item, outer);
            if (Functor.Of(declaration) is { } stored)
            {
                // Its facts also come from a file, and the types are not checked when that is read.
                builder.Mentions.Add(new Mention(qualifier, stored, PredicateTraits.Dynamic | PredicateTraits.Incomplete));
                GeneratedTerms terms = new(site.Variables, declaration.Span);
                clauses.AddRange(Updaters(terms, qualifier, stored, ArgumentsOf(declaration)));
            }
        }

        return ExpansionAnswer.Expanded(clauses);
    }

    /// <summary>The real ones also write each change to the file, under a mutex, which leaves no choice point.</summary>
    private static Term[] Updaters(GeneratedTerms terms, string? qualifier, Functor stored, Term[] fields)
    {
        Term[] values = terms.Variables(0, stored.Arity);
        Term Qualified(Term term) => qualifier is null ? term : terms.Make(":", terms.Make(qualifier), term);
        Term Updater(string change, params Term[] goals) => terms.Rule(Qualified(terms.Make($"{change}_{stored.Name}", values)), goals);
        Term fact = Qualified(terms.Make(stored.Name, values));
        Term[] checks =
        [
            .. from field in fields.Index()
            let type = field.Item is Compound { Name: ":", Arguments: [_, var written] } ? written : null
            where type is not (null or Variable or Atom { Name: "any" })
            select terms.Make("must_be", type, values[field.Index]),
        ];
        return
        [
            Updater("asserta", [.. checks, terms.Make("asserta", fact)]),
            Updater("assert", [.. checks, terms.Make("assertz", fact)]),
            Updater("retract", terms.Make("once", terms.Make("retract", fact))),
            Updater("retractall", terms.Make("retractall", fact)),
        ];
    }
}
