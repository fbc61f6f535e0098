using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion.Hooks;

/// <summary>Finds the names from which a hook may build the terms that it gives.</summary>
internal sealed class HookOutputs(LoadedProject project, Dictionary<Predicate, List<Clause>> clausesOf)
{
    /// <summary>Stands for all names, where a hook makes atoms as it runs.</summary>
    public const string AnyName = "\0any";

    private readonly Dictionary<Predicate, (HashSet<string> Names, HashSet<Predicate> Callees)> summaries = [];

    /// <summary>
    /// The names that an expansion, or a predicate that it calls, holds as data; <see cref="AnyName"/> if it makes names.
    /// </summary>
    public HashSet<string> NamesOf(Clause expansion)
    {
        HashSet<string> names = [];
        foreach (Predicate callee in Reachable.From([.. CalleesOf(expansion, names)], predicate => Summary(predicate).Callees))
        {
            names.UnionWith(Summary(callee).Names);
        }

        return names;
    }

    private (HashSet<string> Names, HashSet<Predicate> Callees) Summary(Predicate predicate)
    {
        if (!summaries.TryGetValue(predicate, out (HashSet<string> Names, HashSet<Predicate> Callees) summary))
        {
            summaries[predicate] = summary = ([], []);
            clausesOf.GetValueOrDefault(predicate)?.ForEach(clause => summary.Callees.UnionWith(CalleesOf(clause, summary.Names)));
        }

        return summary;
    }

    private List<Predicate> CalleesOf(Clause clause, HashSet<string> names)
    {
        Array.ForEach(clause.Arguments, argument => CollectNames(argument, names));
        MapGoals(clause.Body, goal =>
        {
            Array.ForEach(ArgumentsOf(goal), argument => CollectNames(argument, names));
            return goal;
        });

        List<Predicate> callees = [];
        Walk(clause.Body, part =>
        {
            if (Functor.Of(part) is not { Name: not ("," or Compound.ListCell) } functor)
            {
                return;
            }

            if (MakesNames(part))
            {
                names.Add(AnyName);
            }

            // A closure has fewer arguments than its predicate.
            for (int extra = 0; extra <= LoadingLimits.HookClosureArguments; extra++)
            {
                Functor extended = functor with { Arity = functor.Arity + extra };
                if (project.ResolveInProject(clause.Module, extended) is { Module.IsLibrary: false } callee)
                {
                    callees.Add(callee);
                }
            }
        });
        return callees;
    }

    private static bool MakesNames(Term goal) => goal is Compound { Name: "format", Arguments: [Compound { Name: "atom" }, _, _] }
        || NameOf(goal) is "atom_concat" or "atomic_list_concat" or "atom_codes" or "atom_chars" or "atom_string" or "sub_atom" or "read"
            or "read_term" or "term_to_atom" or "term_string" or "read_file_to_terms" or "module_property";
}
