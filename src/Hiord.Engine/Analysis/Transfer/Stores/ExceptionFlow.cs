using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Stores;

/// <summary>
/// The exceptions that a unit throws and catches itself. One store node gathers the exception of every <c>throw/1</c> that is analysed, so
/// it holds all that a guarded goal can throw, unless that goal has <see cref="Effects.ThrowsUnseen"/>.
/// </summary>
internal sealed class ExceptionFlow
{
    private readonly UnitProgram program;
    private readonly UnitDomain domain;
    private readonly Solver solver;

    /// <summary>The functors that a <c>throw/1</c> of the unit spells out, less those that the system throws too.</summary>
    private readonly Lazy<HashSet<Symbol>> own;

    public ExceptionFlow(UnitProgram program, UnitDomain domain, StepBudget budget, Solver solver)
    {
        (this.program, this.domain, this.solver) = (program, domain, solver);
        Store = new CallNode(new CallKey(program.Code.Internal(new Functor("$ball", 1)), Pattern.Top(domain.Store, 1), 0, false), null);
        own = new(() => budget.Effort.Reexecutes && !domain.Space.HasDelayedGoals ? [.. program.Modules.SelectMany(ThrownIn)] : []);
    }

    public CallNode Store { get; }

    public void Throw(CallContext context, int exception)
    {
        context.Evaluation.Effects |= Effects.Throws;
        if (own.Value.Count == 0)
        {
            return;
        }

        Pattern thrown = Pattern.Of([domain.Space.Widening.Bound(context.State.TypeOf(exception))]);
        thrown = OutsideClosure.Forget(domain.Lattice, thrown);
        if (!Store.IsFinal)
        {
            solver.Grow(Store, [thrown]);
        }
        else if (!Store.Success.Any(known => domain.Patterns.IsWithin(thrown, known)))
        {
            context.Evaluation.Effects |= Effects.ThrowsUnseen;
        }
    }

    /// <summary>The type of the exceptions that may reach a catcher from a goal with these effects.</summary>
    public RegularType Reaching(Evaluation evaluation, Template catcher, Effects effects) =>
        !evaluation.IsLogical
        && (effects & (Effects.ThrowsUnseen | Effects.CallsUnknownGoal)) == 0
        && catcher is StructureTemplate { Symbol: var symbol }
        && own.Value.Contains(symbol)
            ? solver.Read(Store, evaluation)
                .Select(exception => domain.Lattice.Meet(exception.Types(domain.Store)[0], domain.Store.Bound))
                .Aggregate(domain.Store.Empty, domain.Lattice.Join)
            : domain.Store.Bound;

    private IEnumerable<Symbol> ThrownIn(Module module) =>
        program.Code.FactsOf(module)
            .Clauses.SelectMany(clause => clause.Primitives)
            .Select(goal =>
                goal is not Call { Builtin: "throw", Arguments: [Template exception] } ? null
                : exception is TypedTemplate typed ? typed.Type.OnlySymbol
                : (exception as StructureTemplate)?.Symbol
            )
            .OfType<Symbol>()
            .Where(symbol => symbol.Name is not ("error" or "unwind" or "time_limit_exceeded" or "format"));
}
