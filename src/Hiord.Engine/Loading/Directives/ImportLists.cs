using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>The second argument of <c>use_module/2</c>: which predicates and operators are imported.</summary>
internal static class ImportLists
{
    public static Import Select(Import import, Term? wanted)
    {
        if (wanted is null or Atom { Name: "all" } or Variable)
        {
            return import;
        }

        bool excepts = wanted is Compound { Name: "except", Arity: 1 };
        List<(Functor There, Functor Here)> listed = [];
        foreach (Term item in Items(excepts ? ArgumentsOf(wanted)[0] : wanted))
        {
            (Term indicator, string? name) = item is Compound { Name: "as", Arguments: [var left, Atom alias] }
                ? (left, alias.Name)
                : (item, null);
            if (QualifiedIndicator(indicator).Functor is { } there)
            {
                listed.Add((there, there with { Name = name ?? there.Name }));
            }
        }

        Dictionary<Functor, Functor?> renamed = [];
        listed.ForEach(each => renamed[each.There] = each.Here == each.There ? null : each.Here);
        return excepts ? import with { Except = renamed } : import with { Only = listed };
    }

    /// <summary>Keeps each predicate indicator of the list with its place, for the rule that holds it against the exports.</summary>
    public static void Record(LoadContext context, Module? from, Term? wanted)
    {
        if (from is null || wanted is null)
        {
            return;
        }

        foreach (Term item in Items(wanted is Compound { Name: "except", Arguments: [var excepted] } ? excepted : wanted))
        {
            Term indicator = item is Compound { Name: "as", Arguments: [var left, _] } ? left : item;
            if (Indicator(indicator) is { } functor)
            {
                context.Parts.ListedNames.Add(new ListedName(functor, indicator, context.Place, from, context.IsConditional));
            }
        }
    }

    public static void ImportOperators(LoadContext context, Import import, Term? wanted, bool isAutoload)
    {
        List<(int Priority, string Type, string Name)> offered = import.Library is { } library
            ? [.. StandardLibrary.For(library.Dialect).OperatorsOf(library)]
            : [.. import.Builder?.ExportedOperators ?? []];
        if (isAutoload)
        {
            // A module that is written to be autoloaded may rely on its caller having loaded the operators.
            context.DeclareInUser(offered);
        }

        if (wanted is Compound or Atom { Name: Atom.EmptyList })
        {
            List<Term> patterns = Items(import.Only is null ? ArgumentsOf(wanted)[0] : wanted)
                .FindAll(item => item is Compound { Name: "op", Arity: 3 });
            bool IsListed((int Priority, string Type, string Name) each) =>
                patterns.Exists(pattern =>
                    MayUnify(pattern, Make("op", default, new IntegerTerm(each.Priority), new Atom(each.Type), new Atom(each.Name)))
                );
            offered.RemoveAll(each => IsListed(each) == (import.Only is null));
            offered.AddRange(
                import.Only is null ? [] : patterns.SelectMany(pattern => OperatorDeclarations.Of(pattern) ?? []).Except(offered).ToList()
            );
        }

        offered.ForEach(context.Builder.Define);
        if (import.IsReexport)
        {
            context.Builder.ExportedOperators.AddRange(offered.Except(context.Builder.ExportedOperators).ToList());
        }

        if (context.Builder.IsScript)
        {
            context.DeclareInUser(offered);
        }
    }
}
