using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Search.Compiled;

/// <summary>Which dynamic predicates may differ from their listed clauses once the directives have run.</summary>
internal sealed class LoadTimeChanges
{
    private readonly HashSet<string> names = [];
    private readonly bool changesAnything;

    /// <summary>Collects every name, as a goal or as data, in the code that directives may reach.</summary>
    public LoadTimeChanges(Project project)
    {
        HashSet<Predicate> reached = [];
        Queue<Clause> pending = new(project.ActingWhenLoaded.SelectMany(module => module.Directives));
        while (reached.Count <= RunTimeCheckLimits.LoadTimePredicates && pending.TryDequeue(out Clause? clause))
        {
            List<Module> modules = [clause.Module];
            foreach (Term part in Conversion.Subterms([.. clause.Arguments, clause.Body]))
            {
                if (part is Compound { Name: ":", Arguments: [Atom name, _] } && project.FindModule(clause.Module, name.Name) is { } named)
                {
                    modules.Add(named);
                }

                if (Functor.Of(part) is not { } functor || functor == Functor.ListCell)
                {
                    continue;
                }

                names.Add(functor.Name);
                foreach (Predicate callee in modules.SelectMany(module => Callees(project, module, functor)).Where(reached.Add))
                {
                    callee.Definition.Clauses.ToList().ForEach(pending.Enqueue);
                }
            }
        }

        changesAnything =
            reached.Count > RunTimeCheckLimits.LoadTimePredicates
            || names.Overlaps(["consult", "load_files"])
            || (
                names.Any(name =>
                    name.StartsWith("assert", StringComparison.Ordinal) || name.StartsWith("retract", StringComparison.Ordinal)
                )
                && names.Overlaps([
                    "read",
                    "read_term",
                    "atom_concat",
                    "atomic_list_concat",
                    "atom_codes",
                    "term_to_atom",
                    "current_predicate",
                ])
            );
    }

    public bool MayHaveChanged(Predicate predicate) => changesAnything || names.Contains(predicate.Functor.Name);

    private static IEnumerable<Predicate> Callees(Project project, Module module, Functor functor)
    {
        for (int extra = 0; extra <= RunTimeCheckLimits.LoadTimeExtraArguments; extra++)
        {
            Functor called = functor with { Arity = functor.Arity + extra };
            Predicate? callee = module.Predicates.GetValueOrDefault(called)
                ?? module.Imports.GetValueOrDefault(called)
                ?? (extra == 0 ? project.Resolve(module, called) : null);
            if (callee is { Module.IsLibrary: false })
            {
                yield return callee;
            }
        }
    }
}
