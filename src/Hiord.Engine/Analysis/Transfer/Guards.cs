using System.Collections.Immutable;
using Hiord.Domains;
using Hiord.Programs;
using Hiord.Specs;
using Hiord.Syntax;

namespace Hiord.Analysis;

/// <summary>
/// Says in which substitutions a guard may fail: what is left for an else branch, for a negation, or for the clauses
/// after a cut. It never binds anything, since failure undoes bindings. Where the guard would bind a term, it notes
/// that the term is disturbed, and later tests of that term say less about what it was.
/// </summary>
/// <param name="unit">The unit that it works for.</param>
/// <param name="isCounting">Whether solutions are being counted. Only then are the outcomes of <c>@&lt;</c> worth keeping.</param>
internal sealed partial class Guards(Unit unit, bool isCounting = false)
{
    private const int MostTrials = 16,
        MostDistinctAtoms = 4;

    private readonly TypeStore store = unit.Store;
    private readonly List<Trial> failures = [];
    private readonly List<Trial> undecided = [];
    private bool mayBind = true;
    private bool wantsPassing;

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

    private static bool IsDisturbed(Trial trial, int node) =>
        !trial.Disturbed.IsEmpty && trial.State.OpenLeaves([node]).Exists(leaf => trial.Disturbed.Contains(trial.State[leaf].Group));

    private static Trial Disturb(Trial trial, ReadOnlySpan<int> nodes) =>
        trial with
        {
            Disturbed = trial.Disturbed.Union(trial.State.OpenLeaves(nodes).Select(leaf => trial.State[leaf].Group)),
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
            trials = [.. trials.SelectMany(trial => failures.Count + trials.Count > MostTrials ? Passed(GiveUp(trial)) : Run(goal, trial))];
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
                return [.. passed, .. RunAll([right], failed)];
            case Conditional choice when Apart(choice.Condition, trial) is var (passed, failed):
                return [.. RunAll([choice.Then], passed), .. RunAll([choice.Else], failed)];
            case Call { Callee: { } callee } call when MayInline(callee, trial) && AsProperty(call) is null:
                return Inline(callee, Template.BuildAll(call.Arguments, trial.State), trial);
            case Call { Builtin: "@<" or "@>" or "@=<" or "@>=", Arguments: [Template left, Template right] } call when isCounting:
                return Passed(Precedes(trial, call.Builtin, left.Build(trial.State), right.Build(trial.State)));
            case Call call:
                return Passed(Run(call, trial));
            case ClosureCall call
                when NamedBy(trial.State.TypeOf(call.Arguments[0].Build(trial.State)), call.Arguments.Length - 1) is { } callee
                    && MayInline(callee, trial):
                return Inline(callee, Template.BuildAll(call.Arguments[1..], trial.State), trial);
            case ClosureCall { Arguments: [Template closure, Template subject] } call
                when TypeTestIn(trial.State.TypeOf(closure.Build(trial.State)), call.Site.Module) is { } type:
                return Passed(Test(trial, subject.Build(trial.State), type, binds: false));
            default:
                return Passed(GiveUp(trial));
        }
    }

    /// <summary>Both outcomes of a goal, with failure's bindings undone; null where one of them is not known.</summary>
    private (List<Trial> Passed, List<Trial> Failed)? Apart(Goal goal, Trial trial)
    {
        Guards inner = new(unit, isCounting);
        List<Trial> passed = inner.Run(goal, Copy(trial));
        return inner.IsExact ? (passed, Restored(inner.failures, trial.State).ConvertAll(state => trial with { State = state })) : null;
    }

    private Trial? Run(Call call, Trial trial)
    {
        State state = trial.State;
        Dialect dialect = call.Site.Module.Dialect;
        switch (call.Builtin, call.Arguments)
        {
            case ("=", [SlotTemplate slot, Template other]) when state.IsUnseen(slot.Slot):
                return Match(trial, other.Build(state), slot);
            case ("=", [Template left, Template right]):
                return left is SlotTemplate ? Match(trial, left.Build(state), right) : Match(trial, right.Build(state), left);
            case ("==", [Template left, Template right]):
                return Same(trial, left.Build(state), right.Build(state), binds: false);
            case ({ } name, [Template subject]) when unit.TypeTest(name, dialect) is { } type && call.Callee!.Clauses.Count == 0:
                int failed = failures.Count;
                if (name == "callable" && dialect == Dialect.Swi)
                {
                    FailAsDict(trial, subject.Build(state));
                }

                Trial? passed = Test(trial, subject.Build(state), type, binds: false);

                // A test of the mode serves callers of both kinds. That a term is not known to be bound does not show that it is ever unbound.
                IsDoubtful |= name is "nonvar" or "ground" && passed is not null && failures.Count > failed;
                return passed;
            case ({ } name, [Template left, Template right]) when TypeTests.OrdersOf(name) is var orders and not Orders.None:
                return Compare(trial, left.Build(state), orders, right.Build(state), dialect);
            default:
                return AsProperty(call) is var (term, property)
                    ? Test(trial, term.Build(state), property, binds: true, isPattern: false)
                    : GiveUp(trial);
        }
    }

    /// <summary>A call of a regular property, or of <c>member/2</c> on a written-out list, succeeds on the members of a type.</summary>
    private (Template Subject, RegularType Type)? AsProperty(Call call)
    {
        if (
            call is not { Callee: { } callee, Site.Goal: Compound goal }
            || goal.Arguments.Count(argument => !Terms.IsGround(argument)) != 1
            || goal.Arity != call.Arguments.Length
            || !(call.Builtin is "member" or "memberchk" || IsSimpleTest(callee))
        )
        {
            return null;
        }

        int position = Array.FindIndex(goal.Arguments, argument => !Terms.IsGround(argument));
        Term[] arguments = [.. goal.Arguments[..position], new Variable("X", 0), .. goal.Arguments[(position + 1)..]];
        Module module = call.Builtin is null ? call.Site.Module : unit.Code.Project.StandardProperties(call.Site.Module.Dialect);
        PropertyLiteral literal = unit.Code.Resolver.Resolve(
            new Compound(call.Builtin == "memberchk" ? "member" : goal.Name, arguments),
            module,
            out _
        );
        bool isUsable = literal.Key.Length < 400 && (call.Builtin is not ("member" or "memberchk") || position == 0);
        return isUsable && unit.Properties.TypeOf(literal) is { CarriesKnown: false, IsClosed: true } type
            ? (call.Arguments[position], type)
            : null;
    }

    /// <summary>The terms that pass a closure such as <c>integer</c>. A name that the project defines anywhere may mean something else.</summary>
    private RegularType? TypeTestIn(RegularType closure, Module module) =>
        (closure.OnlySymbol == store.Qualifier ? closure.Arguments[0][1] : closure).OnlyAtom is { } name
        && unit.TypeTest(name, module.Dialect) is { } type
        && !unit.Code.Project.Having(new Functor(name, 1)).Any(one => one.Predicates.ContainsKey(new Functor(name, 1)))
            ? type
            : null;

    private bool IsSimpleTest(Predicate callee) =>
        callee.Has(PredicateTraits.Property)
        || (
            LiteralResolver.HasFixedClauses(callee)
            && callee.Clauses.Count <= 32
            && callee.MetaArguments is null
            && !callee.Module.IsLibrary
            && Array.TrueForAll(unit.Code.ClausesOf(callee), clause =>
                !clause.Source.IsSingleSided
                && clause.Primitives.TrueForAll(goal =>
                    goal is Call { Builtin: { } name }
                    && (name == "=" || TypeTests.OrdersOf(name) != Orders.None || unit.TypeTest(name, Dialect.Swi) is not null)
                )
            )
        );

    /// <summary>A dict is kept as a compound term of unknown functor, and is not callable.</summary>
    private void FailAsDict(Trial trial, int term)
    {
        State dict = trial.State.Clone();
        if (dict.TypeOf(term).Others != OtherCompounds.None && dict.Narrow(term, store.Of(Scalars.None, OtherCompounds.All)))
        {
            failures.Add(trial with { State = dict });
        }
    }

    private Trial? GiveUp(Trial trial)
    {
        IsExact = false;
        undecided.Add(trial);
        failures.Add(trial);
        return null;
    }

    private bool CanBind(Trial trial, int node) => mayBind && !unit.Space.HasDelayedGoals && !IsDisturbed(trial, node);

    private Trial? Match(Trial trial, int node, Template template)
    {
        State state = trial.State;
        switch (template)
        {
            case SlotTemplate slot when state.IsUnseen(slot.Slot):
                state.SetSlot(slot.Slot, node);
                return trial;
            case StructureTemplate structure:
                return Match(trial, node, structure);
            default:
                return Same(trial, node, template.Build(state), mayBind);
        }
    }

    private Trial? Match(Trial trial, int node, StructureTemplate structure)
    {
        State state = trial.State;
        RegularType shape = store.Of(structure.Symbol, unit.Lattice.ArgumentsOf(store.Any, structure.Symbol)!);
        if (state[node].Type is not { MayBeFree: true } || (!mayBind && !IsDisturbed(trial, node)))
        {
            Fail(trial, node, shape);
            int[]? parts = state.Expand(node, structure.Symbol);
            Trial? rest = parts is null ? null : trial;
            for (int i = 0; rest is not null && i < parts!.Length; i++)
            {
                rest = Match(rest, parts[i], structure.Arguments[i]);
            }

            return rest;
        }

        int[] slots = [.. structure.Arguments.OfType<SlotTemplate>().Select(slot => slot.Slot).Where(state.IsUnseen).Distinct()];
        if (state.IsFree(node) && CanBind(trial, node))
        {
            return Disturb(trial, [node, structure.Build(state)]);
        }

        if (slots.Length < structure.Arguments.Length)
        {
            return wantsPassing ? PassOver(trial, node, structure) : GiveUp(trial);
        }

        // The arguments are new variables, so only the functor decides. They become terms of which nothing is known.
        Trial? passed = Test(trial, node, shape, binds: true);
        int[] unknown = Array.ConvertAll(slots, slot => state.NewLeafSharing(store.Any, [node]));
        Array.ForEach([.. slots.Zip(unknown)], pair => state.SetSlot(pair.First, pair.Second));
        return passed is null ? null : Disturb(passed, [node, .. unknown]);
    }

    private Trial? Same(Trial trial, int left, int right, bool binds)
    {
        State state = trial.State;
        (RegularType one, RegularType other) = (state.TypeOf(left), state.TypeOf(right));
        if (state.AreSame(left, right))
        {
            return trial;
        }

        // No type leaves one atom out of all atoms, so a few such outcomes are kept as facts, below.
        bool isAmongAllAtoms =
            one.IsGround
            && other.IsGround
            && state.Facts.Length < MostDistinctAtoms
            && (
                (one.OnlyAtom is not null && other is { Scalars.Atoms.IsAll: true, Others: OtherCompounds.None })
                || (other.OnlyAtom is not null && one is { Scalars.Atoms.IsAll: true, Others: OtherCompounds.None })
            );
        if ((one.IsSingleton || other.IsSingleton) && !isAmongAllAtoms)
        {
            return Test(trial, one.IsSingleton ? right : left, store.WithKnown(one.IsSingleton ? one : other, []), binds);
        }

        if (binds && ((one.IsFree && CanBind(trial, left)) || (other.IsFree && CanBind(trial, right))))
        {
            return Disturb(trial, [left, right]);
        }

        if (unit.Lattice.IsWithin(one, store.Integers) && unit.Lattice.IsWithin(other, store.Integers))
        {
            return Compare(trial, left, Orders.Equal, right, Dialect.Swi);
        }

        if (!one.IsGround || !other.IsGround)
        {
            return GiveUp(trial);
        }

        // Ground terms are identical or not for good, so the outcome is kept for a later test of the same two.
        KnownProperty distinct = store.Intern(new TermComparison("\\=="));
        bool areDistinct = state.HasFact(distinct, [left, right]) || state.HasFact(distinct, [right, left]);
        Trial failure = Copy(trial);
        failure.State.AddFact(distinct, [left, right]);
        failures.Add(failure);
        return !areDistinct && state.Unify(left, right) ? trial : null;
    }

    /// <summary>A goal that succeeds on the members of a type, and on nothing else unless it <paramref name="binds"/> them into one.</summary>
    private Trial? Test(Trial trial, int node, RegularType type, bool binds, bool isPattern = true)
    {
        bool isDisturbed = IsDisturbed(trial, node);
        RegularType before = trial.State.TypeOf(node);
        if (isDisturbed && !type.IsClosed)
        {
            return GiveUp(trial);
        }

        // A term that was in a closed type is still in it however it has been bound since, so a failure shows that it was not.
        Fail(trial, node, binds && isPattern && CanBind(trial, node) ? unit.Lattice.Join(type, store.Free) : type);
        if (!isDisturbed && (!binds || before.IsGround || (!before.MayBeFree && !type.HasCompounds)))
        {
            return trial.State.Narrow(node, type) ? trial : null;
        }

        return unit.Lattice.Meet(unit.Lattice.Close(before), unit.Lattice.Close(type)).IsEmpty ? null
            : binds ? Disturb(trial, [node])
            : trial;
    }

    private void Fail(Trial trial, int node, RegularType passing)
    {
        if (!unit.Lattice.IsWithin(trial.State.TypeOf(node), passing) && Copy(trial) is var failure && failure.State.Exclude(node, passing))
        {
            failures.Add(failure);
        }
    }

    private Trial? Compare(Trial trial, int left, Orders orders, int right, Dialect dialect)
    {
        if (IsDisturbed(trial, left) || IsDisturbed(trial, right))
        {
            return GiveUp(trial);
        }

        // An error is neither outcome.
        Arithmetic arithmetic = unit.Arithmetic;
        if (!arithmetic.AssumeEvaluates(trial.State, left, dialect) || !arithmetic.AssumeEvaluates(trial.State, right, dialect))
        {
            return null;
        }

        Trial failure = Copy(trial);
        if (arithmetic.Compare(failure.State, left, Orders.All & ~orders, right, dialect))
        {
            failures.Add(failure);
        }

        return arithmetic.Compare(trial.State, left, orders, right, dialect) ? trial : null;
    }

    /// <summary>A description of the substitutions before the guard, and the sharing groups that the guard has bound so far.</summary>
    private sealed record Trial(State State, ImmutableHashSet<int> Disturbed);
}
