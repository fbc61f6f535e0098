using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Lint.Undefined;

/// <summary>Finds the goals that are qualified with a module which nothing defines, and nothing could.</summary>
internal static class UnknownModules
{
    /// <summary>Each such goal of a clause, with the module's name, the predicate, and the module that was probably meant.</summary>
    public static IEnumerable<(Site Site, string Module, Functor Functor, string? Meant)> In(LintContext context, CompiledClause clause)
    {
        foreach (Site site in clause.Primitives.OfType<ClosureCall>().Select(call => call.Site))
        {
            Module from = site.Module;
            if (site.Goal is not Compound { Name: ":", Arguments: [Atom { Name: not ['$', ..] } qualifier, var goal] }
                || Functor.Of(goal) is not { } functor || functor.Name == ":" || CompiledBuiltins.IsControl(functor)
                || !from.Profile.Loading.InheritsFromUser
                || (LintContext.DoubtsAt(site) & (Doubt.Rewritten | Doubt.OtherSystem)) != Doubt.None
                || context.MayHave(from, qualifier.Name, functor))
            {
                continue;
            }

            string? meant = Spelling.Nearest(
                qualifier.Name,
                from.Dependencies.Prepend(from).Where(module => module.Predicates.ContainsKey(functor)).Select(module => module.Name));
            if (meant is not null || !(MayLoadUnseenModules(from) || IsNamedAsData(context, from, qualifier.Name)))
            {
                yield return (site, qualifier.Name, functor, meant);
            }
        }
    }

    /// <summary>A library loads modules of its own, and so may any file that we cannot see.</summary>
    private static bool MayLoadUnseenModules(Module module)
    {
        List<Module> reached = [module];
        HashSet<Module> seen = [module];
        for (int i = 0; i < reached.Count; i++)
        {
            if (reached[i].MayDefineMore || reached[i].Loads.Any(load => load.Module is null))
            {
                return true;
            }

            reached.AddRange(reached[i].Dependencies.Append(reached[i].Parent).OfType<Module>().Where(seen.Add));
        }

        return false;
    }

    /// <summary>A module comes into being when something is loaded or asserted into it, for which its name must be data.</summary>
    private static bool IsNamedAsData(LintContext context, Module module, string name)
    {
        List<CompiledClause> clauses = [.. context.ClausesOf(module)];
        int asQualifier = clauses.Where(clause => clause.Lambda is null).SelectMany(clause => clause.Primitives).OfType<ClosureCall>()
            .Count(call => call.Site.Goal is Compound { Name: ":", Arguments: [Atom qualifier, _] } && qualifier.Name == name);
        return asQualifier < clauses.Where(clause => clause.Lambda is null).Select(clause => clause.Source)
            .SelectMany(source => source.Arguments.Append(source.Body))
            .Concat(module.OtherDeclarations.Select(declaration => declaration.Term))
            .SelectMany(Terms.Subterms)
            .Count(term => term is Atom atom && atom.Name == name);
    }
}
