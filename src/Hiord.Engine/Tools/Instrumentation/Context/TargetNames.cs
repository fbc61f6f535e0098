using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Targets;

namespace Hiord.Tools.Instrumentation.Context;

/// <summary>The names that modules and predicates have in the copy.</summary>
internal sealed class TargetNames(TargetSystem system, CheckPlan plan)
{
    private readonly Dictionary<Predicate, string> renamed = [];

    private InstrumentTarget Target => system.Target;

    /// <summary>The module's name on the target. SWI-Prolog has taken some names before any program loads.</summary>
    public string Of(Module module) => !module.HasModuleDeclaration && !module.IsLibrary && !module.IsTestUnit ? "user"
        : !system.KeepsText(module) && !module.IsLibrary
            && module.Name is "lists" or "apply" or "error" or "system" or "pairs" or "debug" or "option" ? module.Name + "_"
        : module.Name;

    /// <summary>The name under which a layer, or the next one inside it that exists, is defined.</summary>
    public string Of(Predicate predicate, Layer from = Layer.Entry)
    {
        string name = renamed.GetValueOrDefault(predicate, predicate.Functor.Name);
        if (plan.ChecksOf(predicate) is not { } checks)
        {
            return name;
        }

        Layer layer = checks.Layers.First(existing => existing >= from);
        Layer named = PredicateChecks.StaysInPlace(predicate) ? Layer.Body : checks.Layers.First();
        return layer == named ? name : $"{name}${layer.ToString().ToLowerInvariant()}";
    }

    /// <summary>GNU Prolog has one namespace, and neither it nor SWI-Prolog lets a program redefine just any built-in.</summary>
    public void RenameClashes(Project project, ProgramSurvey survey, TranslationProblems problems)
    {
        HashSet<Functor> taken = [];
        IEnumerable<Predicate> defined = project.Modules.Where(module => !system.KeepsText(module) && !module.IsTestUnit)
            .SelectMany(module => module.Predicates.Values)
            .Where(predicate => !predicate.Has(PredicateTraits.Annotation)
                && (predicate.Clauses.Count > 0 || predicate.Has(PredicateTraits.Dynamic)))
            .Distinct();
        foreach (Predicate predicate in defined.OrderBy(predicate => !predicate.Module.Exports.ContainsKey(predicate.Functor)))
        {
            Functor functor = predicate.Functor;
            bool isBuiltIn = Target switch
            {
                InstrumentTarget.Gnu => system.IsBuiltIn(functor),
                InstrumentTarget.Swi => system.IsBuiltIn(functor) && (!predicate.Module.HasModuleDeclaration || functor.Name == "length"
                    || StandardLibrary.For(Dialect.Iso).Builtin(functor) is not null),
                _ => false,
            };
            if (!isBuiltIn && (Target != InstrumentTarget.Gnu || taken.Add(functor)))
            {
                continue;
            }

            Place place = predicate.Clauses.FirstOrDefault()?.Place ?? new(predicate.Module.Files[0], default);
            string clash = isBuiltIn
                ? $"{functor} is built into {system.Name}"
                : $"Two modules define {functor}, and {system.Name} has no modules";
            renamed[predicate] = $"{predicate.Module.Name}${functor.Name}";
            if (survey.OccursAsData(functor))
            {
                problems.Refuse(
                    place,
                    $"{clash}. It cannot be renamed in the copy, because its name also occurs as data. Rename it in the source."
                );
            }
            else if (predicate.Module.Exports.ContainsKey(functor))
            {
                problems.Warn(place, $"{clash}, so the copy calls it {TermWriter.WriteAtom(renamed[predicate])}.");
            }
        }
    }
}
