using System.Numerics;
using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Search.Compiled;
using Hiord.Search.Hashing;
using Hiord.Search.Judging;
using Hiord.Syntax;

namespace Hiord.Search.Sampling;

/// <summary>
/// Makes a property run backwards: it shuffles clauses, and gives an unbound variable a value where a test would fail on it.
/// Nothing here has to be sound, since every proposal is tested before it is used.
/// </summary>
/// <param name="judge">Holds the machine that runs the properties.</param>
/// <param name="home">The module in which the query will be asked.</param>
/// <param name="inputs">The constants of the code.</param>
internal sealed class Sampler(PropertyJudge judge, Module home, Lazy<InputDictionary> inputs) : PropertyObserver(judge)
{
    private static readonly string[] PlainAtoms = ["a", "b", "c"];
    private static readonly double[] PlainFloats = [0.5, 1.0, -1.5, 0.0, 2.5];

    private readonly Dictionary<ClauseCode, bool> recursive = [];
    private readonly Dictionary<ulong, List<Value>> conformers = [];
    private int size;
    private int growthLeft;

    public SplitMix Random { get; } = new();

    /// <summary>Whether a predicate property that nothing here conforms to gets a stand-in.</summary>
    public bool OffersStandIns { get; set; }

    /// <summary>The variables that a property wants unbound.</summary>
    public List<Value> KeptFree { get; } = [];

    /// <summary>The terms that a property wants bound, to whatever.</summary>
    public List<Value> WantedBound { get; } = [];

    /// <summary>The terms that a property wants ground.</summary>
    public List<Value> WantedGround { get; } = [];

    public override bool IsTest => true;

    /// <summary>The listed clauses are as good a source of proposals as any.</summary>
    public override bool KnowsDatabase => true;

    private InputDictionary Inputs => inputs.Value;

    /// <summary>Starts on a new input. A greater size gives longer lists and larger numbers.</summary>
    public void Begin(int inputSize)
    {
        (size, growthLeft) = (inputSize, 2 * inputSize);
        KeptFree.Clear();
        WantedBound.Clear();
        WantedGround.Clear();
    }

    /// <summary>The clauses in a random order, with the recursive ones first for as long as the term may grow.</summary>
    public override ClauseCode[] Order(ClauseCode[] clauses, Value goal)
    {
        if (clauses.Length < 2 || goal is not Structure call || Machine.Store.IsGround(goal))
        {
            return clauses;
        }

        Machine.Store.Spend(Math.Min(clauses.Length, InterpreterLimits.NodesPerStep));
        int start = Random.Below(clauses.Length);
        if (clauses.Length > InterpreterLimits.NodesPerStep)
        {
            return [.. Enumerable.Range(start, InterpreterLimits.NodesPerStep).Select(index => clauses[index % clauses.Length])];
        }

        bool grow = growthLeft > 0 && Random.Below(size + 2) >= 2 - (size & 1);
        List<ClauseCode> first = [];
        List<ClauseCode> second = [];
        for (int i = 0; i < clauses.Length; i++)
        {
            ClauseCode clause = clauses[(start + i) % clauses.Length];
            (IsRecursive(clause, call.Name) == grow ? first : second).Add(clause);
        }

        growthLeft -= grow && first.Count > 0 ? 1 : 0;
        return [.. first, .. second];
    }

    /// <summary>Runs a built-in as a generator. Null where it should run as it always does.</summary>
    public override bool? OnBuiltin(Procedure procedure, Value[] arguments)
    {
        Functor functor = procedure.Functor;
        Store store = Machine.Store;
        switch (functor)
        {
            case ("var", 1):
                KeptFree.Add(arguments[0]);
                return null;
            case ("nonvar", 1):
                WantedBound.Add(arguments[0]);
                return true;
            case ("ground", 1):
                WantedGround.Add(arguments[0]);
                return true;
            case ("compat", 1):
                return size == 0 || !Random.OneIn(3) || Machine.Call(arguments[0], []);
            case ("is_list", 1) when store.Elements(arguments[0], out Value tail) is not null && tail is Cell:
                return Machine.Unify(tail, Structure.List(store.Fresh(Random.Below(Math.Min(size, 3) + 1))));
            case (_, 1) when arguments[0].Deref() is Cell cell && TypeExamples.Of(functor.Name) is not null:
                return Machine.Choose(Enumerable.Range(0, SamplingLimits.TriesPerLeaf), attempt =>
                    Machine.Unify(cell, Leaf(functor.Name, attempt)));
            case (_, 2) when BuiltinCatalog.Has(functor, BuiltinRoles.AnyArithmetic):
                Value goal = Machine.Current.Goal!;
                return store.Variables(functor.Name == "is" ? arguments[1] : goal) is [Cell unknown, ..]
                    ? Machine.Choose(Enumerable.Range(0, SamplingLimits.TriesPerLeaf), attempt =>
                        Machine.Unify(unknown, Leaf("integer", attempt)) && Machine.Push(goal)
                    )
                    : null;
            case (_, 2) when (functor.Name is "\\=" or "dif" || BuiltinCatalog.Has(functor, BuiltinRoles.OrderComparison))
                && !store.IsGround(Machine.Current.Goal!):
                return true;
            default:
                return null;
        }
    }

    public override bool? OnCall(Procedure procedure, Value goal, ref object? attachment, ref Activation? activation) =>
        procedure is SpecifiedProcedure { Property: not null } property ? ChooseConformer(property, goal) : null;

    /// <summary>A value that raises an error is no proposal, so the next one is tried.</summary>
    public override bool OnError(PrologErrorException error) => false;

    public override int FirstAlternative(int count) => Random.Below(count);

    /// <summary>Gives an unbound closure the name of a predicate that conforms strongly.</summary>
    private bool ChooseConformer(SpecifiedProcedure property, Value literal)
    {
        Value[] arguments = ((Structure)literal).Arguments;
        if (arguments[^1].Deref() is not Cell closure)
        {
            return true;
        }

        ulong key = Fingerprint.Of(Machine.Store.Freeze(literal, out _), Machine.Store);
        if (!conformers.TryGetValue(key, out List<Value>? names))
        {
            Module module = Judge.Code.Find(home, property.Functor, true) == property ? home : property.Predicate!.Module;
            conformers[key] = names = [
                .. home
                    .Predicates.Concat(home.Imports.OrderBy(import => import.Key))
                    .Where(named =>
                        named.Key.Arity == property.Property!.Arity && named.Value is { Module.IsLibrary: false, Clauses.Count: > 0 }
                    )
                    .Take(SamplingLimits.Conformers)
                    .Select(named => new AtomValue(named.Key.Name, new ValueOrigin(home, null)))
                    .Where(name =>
                        Judge.Ask(new Structure(property.Functor.Name, [.. arguments[..^1], name]), module, home) == Verdict.Yes
                    ),
            ];
        }

        return names.Count > 0
            ? Machine.Unify(closure, Random.Pick(names))
            : OffersStandIns && Machine.Unify(closure, StandInName.For(property));
    }

    public override BigInteger FirstInteger(BigInteger low, BigInteger? high) =>
        high is { } top && (top < low || Random.OneIn(4))
            ? BigInteger.Max(low, top)
            : BigInteger.Min(low + Random.Below(2 * size + 1), high ?? (low + size));

    /// <summary>Any term at all, often one that the code mentions.</summary>
    public Value AnyTerm(bool ground, int depth = 0)
    {
        Value Part() => !ground && Random.OneIn(4) ? Machine.Store.Fresh() : AnyTerm(ground, depth + 1);
        return Random.Below(depth >= 2 || size <= depth ? 8 : 16) switch
        {
            0 or 1 or 2 => new IntegerValue(Integer(0)),
            3 or 4 or 5 => new AtomValue(Name()),
            6 => AtomValue.EmptyList,
            7 => Leaf(home.Profile.Terms.HasStrings && Random.OneIn(Inputs.Strings.Count > 0 ? 2 : 6) ? "string" : "float", 0),
            8 or 9 or 10 when Inputs.Patterns.Count > 0 => FromPattern(Random.Pick(Inputs.Patterns), ground, depth),
            8 or 11 => Structure.Of("f", Part()),
            12 => Structure.List([.. Enumerable.Range(0, 1 + Random.Below(size)).Select(_ => new IntegerValue(Integer(0)))]),
            13 when !ground && Random.OneIn(2) => Structure.List([Part()], Machine.Store.Fresh()),
            14 when Random.OneIn(2) => Structure.Of(Random.OneIn(2) ? "-" : "+", Part(), Part()),
            _ => Structure.List([.. Enumerable.Range(0, 1 + Random.Below(Math.Min(size, 3))).Select(_ => Part())]),
        };
    }

    /// <summary>An instance of a term from a clause.</summary>
    public Value FromPattern((Value Term, int SlotCount) pattern, bool ground, int depth)
    {
        Store store = Machine.Store;
        Value term = store.Instantiate(pattern.Term, new Value?[pattern.SlotCount]);
        if (store.Any(term, skipClosed: true, static part => part is Opaque))
        {
            return AtomValue.EmptyList;
        }

        store.Any(term, skipClosed: true, part =>
        {
            if (part.Match(Compound.ListCell, 2)?[1].Deref() is Cell tail && !Random.OneIn(8))
            {
                store.Unify(tail, Structure.List([.. Enumerable.Range(0, Random.Below(Math.Min(size, 2) + 1)).Select(_ => store.Fresh())]));
            }

            return false;
        });
        bool numeric = Random.OneIn(3);
        foreach (Cell cell in store.Variables(term))
        {
            if (ground || !Random.OneIn(5))
            {
                store.Unify(cell, numeric ? new IntegerValue(Integer(0)) : AnyTerm(ground, depth + 1));
            }
        }

        return term;
    }

    private bool IsRecursive(ClauseCode clause, string name) =>
        recursive.TryGetValue(clause, out bool known)
            ? known
            : recursive[clause] = Machine.Store.Any(clause.Body, skipClosed: false, part => part.Functor?.Name == name);

    private Value Leaf(string test, int attempt) =>
        test switch
        {
            "integer" => new IntegerValue(Integer(attempt)),
            "float" => new FloatValue(Inputs.Floats.Count > 0 && Random.OneIn(2) ? Random.Pick(Inputs.Floats) : Random.Pick(PlainFloats)),
            "number" or "evaluable" => Leaf(size > 0 && Random.OneIn(3) ? "float" : "integer", attempt),
            "atom" => new AtomValue(Name()),
            "string" when TextOfSomeLength() is { } text => new StringValue(text),
            "string" =>
                new StringValue(Inputs.Strings.Count > 0 && Random.OneIn(2) ? Random.Pick(Inputs.Strings) : Random.Pick(PlainAtoms)),
            "atomic" => Unconstrained(Leaf(Random.OneIn(2) ? "atom" : "number", attempt)),
            _ => Unconstrained(
                test == "callable" && Random.OneIn(2) ? new AtomValue(Name())
                : Inputs.Patterns.Count > 0 && Random.OneIn(2) ? FromPattern(Random.Pick(Inputs.Patterns), ground: false, 1)
                : Random.OneIn(3) ? Structure.List([Machine.Store.Fresh()])
                : Structure.Of("f", Machine.Store.Fresh())
            ),
        };

    /// <summary>Marks a value of a wide type, such as <c>callable</c>, as unconstrained: no program takes every such term.</summary>
    private Value Unconstrained(Value value) =>
        EntryQuery.Relabel(value, new ValueOrigin(home, null) { IsUnconstrained = true }, Machine.Store);

    private string Name() =>
        TextOfSomeLength() ?? (Inputs.Atoms.Count > 0 && !Random.OneIn(3) ? Random.Pick(Inputs.Atoms) : Random.Pick(PlainAtoms));

    /// <summary>Now and then, where the code measures text, letters as many as one of its integers or a neighbour of that.</summary>
    private string? TextOfSomeLength() =>
        size > 0 && Inputs.MeasuresText && Inputs.Integers.Count > 0 && Random.OneIn(3)
        && Random.Pick(Inputs.Integers) + Random.Below(3) - 1 is var length && length >= 0 && length <= SamplingLimits.TextLength
            ? string.Concat(Enumerable.Range(0, (int)length).Select(i => (char)('a' + (i % 26))))
            : null;

    /// <summary>Mostly small; or a constant of the code, or its neighbour. Later attempts range wider.</summary>
    private BigInteger Integer(int attempt)
    {
        int reach = size + (2 * attempt);
        return reach == 0
            ? 0
            : Random.Below(16) switch
            {
                < 5 when Inputs.Integers.Count > 0 => Random.Pick(Inputs.Integers) + Random.Below(3) - 1,
                < 12 => Random.Below(reach + 1),
                < 15 => -1 - Random.Below(reach),
                _ => Random.Below(reach * reach * 4),
            };
    }
}
