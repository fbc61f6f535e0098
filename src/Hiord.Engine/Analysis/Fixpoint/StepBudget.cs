using Hiord.Analysis.Compilation;
using Hiord.Base.Budgets;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Operations;
using Hiord.Program;

namespace Hiord.Analysis.Fixpoint;

/// <summary>Counts the work of one unit, and lowers its precision each time that the steps are spent.</summary>
internal sealed class StepBudget
{
    private readonly Module home;
    private readonly Limits limits;
    private readonly TypeWidening widening;
    private readonly long budget;
    private long steps;
    private long logicalSteps;

    public StepBudget(UnitProgram program, Limits limits, Effort effort, TypeWidening widening)
    {
        (home, this.limits, Effort, this.widening) = (program.Home, limits, effort, widening);
        long goals = program.Modules.SelectMany(module => program.Code.FactsOf(module).Clauses).Sum(clause => clause.Primitives.Count + 1L);
        budget = limits.AnalysisSteps * Math.Max(FixpointLimits.GoalsPerBudget, goals) / FixpointLimits.GoalsPerBudget;
        widening.MostStates = effort.TypeStates;
    }

    public Effort Effort { get; private set; }

    /// <summary>The predicate that was being analysed when the steps ran out.</summary>
    public Predicate? ExhaustedAt { get; private set; }

    /// <summary>Running goals again pays off on few programs, so it gets a small share of the steps.</summary>
    public bool MayReexecute => Effort.Reexecutes && logicalSteps < limits.AnalysisSteps / 4;

    /// <summary>
    /// Counts one goal, once for each state and more for large ones, and lowers the effort each time the budget is spent.
    /// </summary>
    public void Step(Predicate current, int weight, bool isLogical)
    {
        logicalSteps += isLogical ? weight : 0;
        if ((steps += weight) > budget && Effort != Effort.Least)
        {
            (steps, ExhaustedAt) = (0, ExhaustedAt ?? (current.Module.IsLibrary ? home.Predicates.Values.FirstOrDefault() : current));
            Effort = Effort.Reexecutes ? Effort.Quick(limits) : Effort.Least;
            widening.MostStates = Effort.TypeStates;
        }
    }
}
