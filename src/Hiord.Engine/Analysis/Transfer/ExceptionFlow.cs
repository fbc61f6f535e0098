namespace Hiord.Analysis.Transfer;

/// <summary>
/// The exceptions that a unit throws and catches itself. One store node gathers the ball of every <c>throw/1</c> that is analysed, so
/// it holds all that a guarded goal can throw, unless that goal has <see cref="Effects.ThrowsUnseen"/>.
/// </summary>
internal sealed class ExceptionFlow
{
    private readonly Analyser analyser;
    private readonly Unit unit;

    /// <summary>The functors that a <c>throw/1</c> of the unit spells out, less those that the system throws too.</summary>
    private readonly Lazy<HashSet<Symbol>> own;

    public ExceptionFlow(Analyser analyser)
    {
        (this.analyser, unit) = (analyser, analyser.Unit);
        Store = new CallNode(new CallKey(unit.Code.Internal(new Functor("$ball", 1)), Pattern.Top(unit.Store, 1), 0, false), null);
        own = new(() => unit.Effort.Reexecutes && !unit.Space.HasDelayedGoals ? [.. unit.Modules.SelectMany(ThrownIn)] : []);
    }

    public CallNode Store { get; }

    public void Throw(CallContext context, int ball)
    {
        context.Evaluation.Effects |= Effects.Throws;
        if (own.Value.Count == 0)
        {
            return;
        }

        Pattern thrown = Pattern.Of([unit.Space.Widening.Bound(context.State.TypeOf(ball))]);
        thrown = OutsideClosure.Forget(unit.Lattice, thrown);
        if (!Store.IsFinal)
        {
            analyser.Solver.Grow(Store, [thrown]);
        }
        else if (!Store.Success.Any(known => unit.Patterns.IsWithin(thrown, known)))
        {
            context.Evaluation.Effects |= Effects.ThrowsUnseen;
        }
    }

    /// <summary>The type of the balls that may reach a catcher from a goal with these effects.</summary>
    public RegularType Reaching(Evaluation evaluation, Template catcher, Effects effects) =>
        !evaluation.IsLogical
        && (effects & (Effects.ThrowsUnseen | Effects.CallsUnknownGoal)) == 0
        && catcher is StructureTemplate { Symbol: var symbol }
        && own.Value.Contains(symbol)
            ? analyser
                .Solver.Read(Store, evaluation)
                .Select(ball => unit.Lattice.Meet(ball.Types(unit.Store)[0], unit.Store.Bound))
                .Aggregate(unit.Store.Empty, unit.Lattice.Join)
            : unit.Store.Bound;

    private IEnumerable<Symbol> ThrownIn(Module module) =>
        unit.Code.FactsOf(module)
            .Clauses.SelectMany(clause => clause.Primitives)
            .Select(goal =>
                goal is not Call { Builtin: "throw", Arguments: [Template ball] } ? null
                : ball is TypedTemplate typed ? typed.Type.OnlySymbol
                : (ball as StructureTemplate)?.Symbol
            )
            .OfType<Symbol>()
            .Where(symbol => symbol.Name is not ("error" or "unwind" or "time_limit_exceeded" or "format"));
}
