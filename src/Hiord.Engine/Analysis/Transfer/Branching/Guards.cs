using System.Collections.Immutable;
using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Builtins;
using Hiord.Platform.Dialects;
using Hiord.Specs.Literals;

namespace Hiord.Analysis.Transfer.Branching;

/// <summary>
/// Says in which substitutions a guard may fail: what is left for an else branch, for a negation, or for the clauses
/// after a cut. It never binds anything, since failure undoes bindings. Where the guard would bind a term, it notes
/// that the term is disturbed, and later tests of that term say less about what it was.
/// </summary>
/// <remarks>The outcomes of <c>@&lt;</c> and of look-ups are worth keeping only while solutions are being counted.</remarks>
internal sealed partial class Guards(
    UnitProgram program,
    UnitDomain domain,
    ArithmeticTransfer arithmetic,
    StepBudget budget,
    bool isCounting
)
{
    private readonly TypeStore store = domain.Store;
    private readonly List<Trial> failures = [];
    private readonly List<Trial> undecided = [];
    private bool mayBind = true;
    private bool wantsPassing;

    /// <summary>
    /// Whether the trials that pass must stand for every solution. To find where a guard fails, its first solutions are enough: if it
    /// fails, it does so after those too.
    /// </summary>
    private bool wantsEverySolution;

    /// <summary>False once a goal was met of which it is not known when it fails.</summary>
    public bool IsExact { get; private set; } = true;

    /// <summary>
    /// Whether such a goal was about terms of a narrow type. Its outcome may then be the same in every run, and the
    /// failures here may never happen. A test of arbitrary input does go both ways.
    /// </summary>
    public bool IsDoubtful { get; private set; }

    /// <summary>States that hold every substitution of <paramref name="state"/> in which the goals, run in order, may fail.</summary>
    /// <param name="state">The state before the guard. It is left as it is.</param>
    /// <param name="head">A clause whose head is matched first, against the last slots of the state; or null.</param>
    /// <param name="goals">The goals.</param>
    public List<State> Failing(State state, CompiledClause? head, Goal[] goals)
    {
        Try(state, head, goals);
        return Restored(failures, state);
    }

    /// <summary>The same for the substitutions in which they may succeed, as those were before.</summary>
    public List<State> Passing(State state, CompiledClause? head, Goal[] goals)
    {
        wantsPassing = true;
        return Restored([.. Try(state, head, goals), .. undecided], state);
    }

    private List<Trial> Try(State state, CompiledClause? head, Goal[] goals)
    {
        Trial? trial = new(state.Clone(), []);
        mayBind = head is not { Source.IsSingleSided: true };
        for (int i = 0; trial is not null && i < head?.Head.Length; i++)
        {
            trial = Match(trial, trial.State.Slot(head.VariableCount + i), head.Head[i]);
        }

        (mayBind, IsDoubtful) = (true, !IsExact);
        return RunAll(goals, Passed(trial));
    }

    private static bool IsDisturbed(Trial trial, int node)
    {
        if (trial.Disturbed.IsEmpty)
        {
            return false;
        }

        // Building a term may merge sharing groups, so they are looked up each time.
        List<int> groups = trial.State.OpenLeaves([.. trial.Disturbed]).ConvertAll(leaf => trial.State[leaf].Group);
        return trial.State.OpenLeaves([node]).Exists(leaf => groups.Contains(trial.State[leaf].Group));
    }

    private static Trial Disturb(Trial trial, ReadOnlySpan<int> nodes) =>
        trial with
        {
            Disturbed = trial.Disturbed.Union(trial.State.OpenLeaves(nodes)),
        };

    private static Trial Copy(Trial trial) => trial with { State = trial.State.Clone() };

    private static List<State> Restored(List<Trial> trials, State original) =>
        trials.ConvertAll(trial =>
        {
            trial.State.RestoreSlots(original);
            return trial.State;
        });

    private List<Trial> RunAll(Goal[] goals, List<Trial> trials)
    {
        foreach (Goal goal in goals)
        {
            trials =
            [
                .. trials.SelectMany(trial =>
                    domain.Lattice.Reaches(ReachedLimits.GuardCases, failures.Count + trials.Count > TransferLimits.GuardCases)
                        ? Passed(GiveUp(trial))
                        : Run(goal, trial)
                )
            ];
        }

        return trials;
    }

    private static List<Trial> Passed(Trial? trial) => trial is null ? [] : [trial];

    /// <summary>The trials in which a goal may succeed. Those in which it may fail go to the failures.</summary>
    private List<Trial> Run(Goal goal, Trial trial)
    {
        List<Trial> passed = Dispatch(goal, trial);
        IsDoubtful |= !IsExact && goal is not (Conjunction or Scope) && IsNarrow(goal, trial.State);
        return passed;
    }

    private static bool IsNarrow(Goal goal, State state) =>
        goal.Slots()
            .Exists(slot =>
                !state.IsUnseen(slot)
                && state.TypeOf(state.Slot(slot)) is { Others: OtherCompounds.None, Scalars.Atoms.IsAll: false } type
                && !IntegerSet.Naturals.IsWithin(type.Scalars.Integers)
            );

    private List<Trial> Dispatch(Goal goal, Trial trial)
    {
        switch (goal)
        {
            case Cut:
                return [trial];
            case Failure:
                failures.Add(trial);
                return [];
            case Conjunction all:
                return RunAll(all.Goals, [trial]);
            case Scope scope:
                return Run(scope.Goal, trial);
            case Negation negation when Apart(negation.Goal, trial) is var (passed, failed):
                failures.AddRange(passed);
                return failed;
            case Disjunction { Branches: [Goal left, Goal right] } when !left.MayCut() && Apart(left, trial) is var (passed, failed):
                return [.. passed, .. passed.Count > 0 ? Backtrack(right, trial, passed, failed) : RunAll([right], failed)];
            case Conditional choice when Apart(choice.Condition, trial) is var (passed, failed):
                return [.. RunAll([choice.Then], passed), .. RunAll([choice.Else], failed)];
            case Call { Callee: { } callee } call when MayInline(callee, trial) && AsProperty(call) is null:
                return Inline(callee, Template.BuildAll(call.Arguments, trial.State), trial);
            case Call { Builtin: { } order, Arguments: [Template left, Template right] }
                when isCounting && BuiltinCatalog.NameHas(order, BuiltinRoles.OrderComparison):
                return Passed(Precedes(trial, order, left.Build(trial.State), right.Build(trial.State)));
            case Call call when isCounting && IsRepeatable(call):
                return Passed(Remember(call, trial));
            case Call call:
                return Passed(Run(call, trial));
            case ClosureCall call
                when NamedBy(trial.State.TypeOf(call.Arguments[0].Build(trial.State)), call.Arguments.Length - 1) is { } callee
                    && MayInline(callee, trial):
                return Inline(callee, Template.BuildAll(call.Arguments[1..], trial.State), trial);
            case ClosureCall { Arguments: [Template closure, Template subject] } call
                when TypeTestIn(trial.State.TypeOf(closure.Build(trial.State)), call.Site.Module) is var (name, type):
                return Passed(TypeTest(trial, subject.Build(trial.State), name, type, call.Site.Module.Profile));
            case ClosureCall { Arguments: [Template closure, Template subject] } call
                when ComparisonIn(trial.State, closure.Build(trial.State)) is var (comparison, given):
                return Comparison(trial, comparison, given, subject.Build(trial.State), call.Site.Module.Profile);
            default:
                return Passed(GiveUp(trial));
        }
    }

    /// <summary>Both outcomes of a goal, with failure's bindings undone; null where one of them is not known.</summary>
    private (List<Trial> Passed, List<Trial> Failed)? Apart(Goal goal, Trial trial)
    {
        Guards inner = new(program, domain, arithmetic, budget, isCounting) { wantsEverySolution = true };
        List<Trial> passed = inner.Run(goal, Copy(trial));
        return inner.IsExact ? (passed, Restored(inner.failures, trial.State).ConvertAll(state => trial with { State = state })) : null;
    }

    /// <summary>The trials that pass the right branch of a disjunction. Backtracking enters it where the left has passed too.</summary>
    private List<Trial> Backtrack(Goal right, Trial trial, List<Trial> passedLeft, List<Trial> failedLeft)
    {
        if (wantsPassing)
        {
            return RunAll([right], [trial]);
        }

        List<Trial> first = RunAll([right], failedLeft);
        if (!wantsEverySolution)
        {
            return first;
        }

        // Its failure is no failure of the disjunction where the left has passed, so that is left to other guards to note.
        Guards again = new(program, domain, arithmetic, budget, isCounting) { wantsPassing = true };
        List<Trial> every = again.RunAll([right], [Copy(trial)]);
        if (!again.IsExact)
        {
            return Passed(GiveUp(trial));
        }

        // Where neither branch binds anything, a second solution is the same as the first.
        int seen = trial.State.SeenTerms().Length;
        bool Binds(Trial one) => one.Disturbed.Count > trial.Disturbed.Count || one.State.SeenTerms().Length > seen;
        return passedLeft.Exists(Binds) || every.Exists(Binds) ? every : first;
    }

    private Trial? Run(Call call, Trial trial)
    {
        State state = trial.State;
        DialectProfile dialect = call.Site.Module.Profile;
        switch (call.Builtin, call.Arguments)
        {
            case ("=", [SlotTemplate slot, Template other]) when state.IsUnseen(slot.Slot):
                return Match(trial, other.Build(state), slot);
            case ("=", [Template left, Template right]):
                return left is SlotTemplate ? Match(trial, left.Build(state), right) : Match(trial, right.Build(state), left);
            case ("==", [Template left, Template right]):
                return Same(trial, left.Build(state), right.Build(state), binds: false);
            case ({ } name, [Template subject]) when domain.TypeTest(name, dialect) is { } type && call.Callee!.Definition.IsOpaque:
                int failed = failures.Count;
                Trial? passed = TypeTest(trial, subject.Build(state), name, type, dialect);

                // A term that is not known to be bound may still be bound in every run, so this failure is doubtful.
                IsDoubtful |= name is "nonvar" or "ground" && passed is not null && failures.Count > failed;
                return passed;
            case ({ } name, [Template left, Template right]) when TypeTests.OrdersOf(name) is var orders and not Orders.None:
                return Compare(trial, left.Build(state), orders, right.Build(state), dialect);
            case ("between", [Template low, Template high, Template value])
                when Template.BuildAll([low, value, high], state) is var terms && Array.TrueForAll(terms, state.IsInteger):
                return Compare(trial, terms[0], Orders.Less | Orders.Equal, terms[1], dialect) is { } above
                    ? Compare(above, terms[1], Orders.Less | Orders.Equal, terms[2], dialect)
                    : null;
            case ("succ", [SlotTemplate before, Template next]) when state.IsUnseen(before.Slot) && state.IsInteger(next.Build(state)):
                state.SetSlot(before.Slot, state.NewLeaf(store.Any));
                return Compare(trial, next.Build(state), Orders.Greater, state.NewLeaf(store.Of(IntegerSet.Of(0))), dialect) is { } positive
                    ? Disturb(positive, [state.Slot(before.Slot)])
                    : null;
            default:
                return AsProperty(call) is var (term, literal, property)
                    ? TestProperty(trial, term.Build(state), literal, property)
                    : GiveUp(trial);
        }
    }

    private Trial? GiveUp(Trial trial)
    {
        IsExact = false;
        undecided.Add(trial);
        failures.Add(trial);
        return null;
    }

    /// <summary>The substitutions before the guard, and the terms whose variables the guard may have bound so far.</summary>
    private sealed record Trial(State State, ImmutableHashSet<int> Disturbed);
}
