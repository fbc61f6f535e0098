using Hiord.Analysis.Code;
using Hiord.Analysis.Fixpoint;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Program;

namespace Hiord.Analysis.Transfer.Clauses;

/// <summary>
/// Runs a goal again once later goals have filled in its arguments, as difference lists need (Le Charlier and Van
/// Hentenryck, "Reexecution in abstract interpretation of Prolog"). The arguments are by then an instance of an answer,
/// and every such instance is a solution of the logical reading of the clauses. So they lie within its success.
/// </summary>
internal sealed class Reexecution(Call goal, Predicate callee, List<RegularType[]> afterFirstRun)
{
    /// <summary>Whether a goal calls clauses that can be read as logic.</summary>
    public static bool Suits(Goal goal) =>
        goal is Call { Callee: { MetaArguments: null } callee, Arguments.Length: > 1 } && callee.Definition.FixedClauses is not null;

    /// <summary>Null where running the goal again could tell nothing new.</summary>
    public static Reexecution? Of(Call call, List<State> states)
    {
        List<RegularType[]> types = states.ConvertAll(state => state.TypesOf(Template.BuildAll(call.Arguments, state)));
        return types.Exists(tuple => tuple.Count(type => !type.IsGround) > 1) ? new Reexecution(call, call.Callee!, types) : null;
    }

    /// <summary>False for <c>_</c> and for <c>[a|_]</c>: while the tail is unbound, running the goal again tells nothing.</summary>
    private static bool IsFilledIn(RegularType type)
    {
        for (
            int cells = 0;
            cells < FixpointLimits.ReexecutedCells && type is { IsGround: false, MayBeFree: false, Symbols: [{ IsListCell: true }] };
            cells++
        )
        {
            type = type.Arguments[0][1];
        }

        return type.IsGround || type.Symbols.Length > 0;
    }

    /// <summary>Narrows a state that later goals have led to. False where nothing is left of it.</summary>
    public bool Refine(Evaluation evaluation, State state, CallTable table, Solver solver)
    {
        TypeLattice lattice = state.Space.Lattice;
        int[] arguments = Template.BuildAll(goal.Arguments, state);
        RegularType[] now = Array.ConvertAll(state.TypesOf(arguments), lattice.Close);
        if (Array.TrueForAll(now, type => type.IsGround) || !afterFirstRun.Exists(HasGrown))
        {
            return true;
        }

        State closed = state.Clone();
        closed.Instantiate(arguments);

        // Where a hole was filled with a ground term, what the other arguments have so far would only multiply the patterns.
        bool isFilled = Enumerable.Range(0, now.Length).Any(i => now[i].IsGround && afterFirstRun.Exists(before => !before[i].IsGround));
        Pattern call = isFilled
            ? Pattern.Of(Array.ConvertAll(now, type => type.IsGround ? type : lattice.Store.Any))
            : Projection.Of(closed, arguments);
        CallNode node = table.Find(new CallKey(callee, call, 0, IsLogical: true), evaluation.Node);
        Effects effects = evaluation.Effects;
        IReadOnlyList<Pattern> success = solver.Read(node, evaluation);
        evaluation.Effects = effects;
        return Enumerable
            .Range(0, arguments.Length)
            .All(i =>
                state.Narrow(
                    arguments[i],
                    success.Aggregate(lattice.Store.Empty, (type, pattern) =>
                        lattice.Join(type, pattern.TypeOf(lattice.Store, pattern.Roots[i]))
                    )
                )
            );

        bool HasGrown(RegularType[] before) =>
            Enumerable
                .Range(0, now.Length)
                .Any(i => !before[i].IsGround && IsFilledIn(now[i]) && !lattice.IsWithin(lattice.Close(before[i]), now[i]));
    }
}
