using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Search.Compiled;
using Hiord.Search.Hashing;
using Hiord.Search.Judging;

namespace Hiord.Search.Sampling;

/// <summary>Proposes distinct queries within a pre-condition, small ones first.</summary>
internal sealed class QueryGenerator
{
    private readonly PropertyJudge judge;
    private readonly Machine machine;
    private readonly CallSpace space;
    private readonly SpecifiedProcedure? root;
    private readonly Lazy<InputDictionary> inputs;
    private readonly Sampler sampler;
    private readonly (AssertionCode Assertion, Value[] Literals)[] alternatives;
    private readonly HashSet<ulong> seen = [];
    private readonly ValueOrigin typed;
    private readonly ValueOrigin unconstrained;
    private int proposals;

    public QueryGenerator(PropertyJudge judge, CallSpace space)
    {
        this.judge = judge;
        machine = judge.Machine;
        this.space = space;
        root = space.Root(judge.Code);
        inputs = new(
            () => new InputDictionary(judge.Code, [root, .. space.Neighbours], space.Assertions, space.Callee),
            LazyThreadSafetyMode.None
        );
        sampler = new Sampler(judge, space.Home, inputs);
        alternatives = [.. space.Assertions.SelectMany(assertion => assertion.Pre.Select(literals => (assertion, literals)))];
        typed = new ValueOrigin(space.Home, null);
        unconstrained = new ValueOrigin(space.Home, null) { IsUnconstrained = true };
    }

    public Sampler Sampler => sampler;

    public InputDictionary Inputs => inputs.Value;

    /// <summary>Whether what the pre-condition leaves open always stays unbound.</summary>
    public bool LeavesUntypedUnbound { get; set; }

    private Store Store => machine.Store;

    private SplitMix Random => sampler.Random;

    /// <summary>One attempt at a new query. Null if it repeats an earlier one or misses the pre-condition.</summary>
    public EntryQuery? Propose()
    {
        int round = proposals++;
        int size = round < Math.Max(alternatives.Length, 1) ? 0 : 1 + Random.Below(Math.Min(1 + (round / 8), SamplingLimits.InputSize));
        sampler.Begin(size);
        Value[] arguments = Store.Fresh(space.Arity);
        EntryQuery? query = null;
        bool Complete()
        {
            query = Fill(arguments, LeavesUntypedUnbound ? 0 : size);
            return true;
        }

        if (alternatives.Length > 0)
        {
            (AssertionCode assertion, Value[] literals) = alternatives[round % alternatives.Length];
            Generate(assertion, literals, [.. arguments, .. space.Parameters], Complete);
        }

        // A property that does not run backwards may still accept a guess.
        if (query is null)
        {
            sampler.Begin(size);
            machine.Solve(AtomValue.True, space.Home, sampler, SamplingLimits.StepsPerProposal, Complete);
        }

        return query is not null && seen.Add(Fingerprint.Of(query.Arguments, Store)) && Admits(query) ? query : null;
    }

    /// <summary>Whether a query is certainly within the pre-condition.</summary>
    public bool Admits(EntryQuery query)
    {
        if (space.Assertions.Length == 0)
        {
            return true;
        }

        Value[] arguments = [.. query.Instantiate(Store), .. space.Parameters];
        return Array.Exists(space.Assertions, code =>
            judge.Decide(code.Pre, code.Slots(arguments), code.Assertion.Module) == CheckOutcome.Yes);
    }

    private bool Generate(AssertionCode assertion, Value[] literals, Value[] arguments, Func<bool> complete)
    {
        Value?[] slots = assertion.Slots(arguments);
        Value goal = AtomValue.True;
        for (int i = literals.Length - 1; i >= 0; i--)
        {
            goal = Structure.Of(",", Store.Instantiate(literals[i], slots), goal);
        }

        return machine.Solve(goal, assertion.Assertion.Module, sampler, SamplingLimits.StepsPerProposal, complete) == RunEnding.Stopped;
    }

    /// <summary>Decides what the pre-condition left open.</summary>
    private EntryQuery? Fill(Value[] arguments, int size)
    {
        var tuple = new Structure("", arguments);
        List<Cell> open = Store.Variables(tuple);
        var skeleton = (Structure)Store.Freeze(tuple, out _);
        bool[] isKeptFree = [.. open.Select(IsKeptFree)];
        EntryQuery? query = null;
        bool Finish()
        {
            FillHoles(tuple, size);
            Value filled = Store.Freeze(tuple, out int slotCount);
            query = new EntryQuery((Structure)Label(skeleton, filled, isKeptFree, 0), slotCount);
            return true;
        }

        List<Cell> holes = open.FindAll(cell => !IsKeptFree(cell));
        if (size == 0 || holes.Count == 0 || !Random.OneIn(2) || !FollowHint(arguments, holes, Finish))
        {
            Finish();
        }

        return query;
    }

    /// <summary>Meets a formula of an assertion that the run may come to: the entry's own, or a callee's.</summary>
    private bool FollowHint(Value[] arguments, List<Cell> holes, Func<bool> finish)
    {
        if (Inputs.Assertions.Count == 0)
        {
            return false;
        }

        AssertionCode hint =
            Random.Pick<AssertionCode>(root is { Assertions.Length: > 0 } && Random.OneIn(2) ? root.Assertions : Inputs.Assertions);

        // An input of the type of some result gets past the post-condition where the predicate hands it back.
        bool fromPost = !hint.Assertion.Post.IsTrue && (hint.Assertion.Pre.IsTrue || Random.OneIn(3));
        bool isOwn = !fromPost && root is not null && root.Assertions.Contains(hint) && hint.Assertion.Arity == arguments.Length;
        Value[][] formula = fromPost ? hint.Post : hint.Pre;
        if (formula.Length == 0)
        {
            return false;
        }

        Value[] values = arguments;
        if (!isOwn)
        {
            values = Store.Fresh(hint.Assertion.Arity);
            int shift = Random.OneIn(2) ? 0 : Random.Below(holes.Count + values.Length);
            for (int i = 0; i < values.Length; i++)
            {
                int hole = (i + shift) % Math.Max(holes.Count, values.Length);
                values[i] = hole < holes.Count ? holes[hole] : values[i];
            }
        }

        return Generate(hint, Random.Pick(formula), values, finish);
    }

    private bool IsKeptFree(Cell cell) => sampler.KeptFree.Exists(kept => kept.Deref() == cell);

    private void FillHoles(Structure tuple, int size)
    {
        List<Cell> holes = Store.Variables(tuple);
        List<Cell> wantedGround = Store.Variables(Structure.List(sampler.WantedGround));

        // Outputs are mostly left free: a guess at one mostly makes the call fail.
        int fillRate = size == 0 ? 0 : Random.Below(4);
        foreach (Cell hole in holes)
        {
            if (hole.Deref() is not Cell cell)
            {
                continue;
            }

            bool ground = wantedGround.Contains(hole);
            bool required = ground || sampler.WantedBound.Exists(wanted => wanted.Deref() == cell);
            int position = Array.FindIndex(tuple.Arguments, argument => argument.Deref() == cell);
            if (!required && size > 0 && holes.Count > 1 && Random.OneIn(12))
            {
                Value other = Random.OneIn(2) ? Random.Pick(holes) : Random.Pick(tuple.Arguments);
                if (other.Deref() is Cell || !IsKeptFree(cell))
                {
                    Store.Unify(cell, other, occursCheck: true);
                }
            }
            else if (required
                || (!IsKeptFree(cell) && Random.Below(4) < fillRate + (position < 0 && size > 0 ? 2 : position == 0 && size > 0 ? 1 : 0)))
            {
                Store.Unify(cell, ValueFor(position, ground));
            }
        }
    }

    private Value ValueFor(int position, bool ground)
    {
        if (position >= 0 && root is { Predicate.Definition.Clauses.Count: > 0 } && Random.OneIn(2))
        {
            ClauseCode clause = Random.Pick(root.Clauses);
            if (clause.Head[clause.Head.Length - space.Arity + position] is not Slot and var pattern)
            {
                return sampler.FromPattern((pattern, clause.SlotCount), ground, 0);
            }
        }

        return sampler.AnyTerm(ground, position < 0 ? 1 : 0);
    }

    /// <summary>Marks what the pre-condition itself did not generate.</summary>
    private Value Label(Value skeleton, Value filled, bool[] isKeptFree, int depth)
    {
        Store.CheckDepth(depth);
        if (skeleton is Structure { Source: not { IsUnconstrained: true } } outline && filled is Structure whole)
        {
            return new Structure(whole.Name, [.. whole.Arguments.Select((part, i) =>
                Label(outline.Arguments[i], part, isKeptFree, depth + 1))], typed);
        }

        bool isTyped = skeleton is Slot slot ? isKeptFree[slot.Index] : skeleton.Source is not { IsUnconstrained: true };
        return EntryQuery.Relabel(filled, isTyped ? typed : unconstrained, Store);
    }
}
