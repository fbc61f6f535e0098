using Contract = Hiord.Analysis.AssertionConditions;

namespace Hiord.Conformance;

/// <summary>What is asked to conform: a predicate with its first arguments given, or whatever conforms to another property.</summary>
/// <param name="Predicate">The predicate; null where only a property of it is known.</param>
/// <param name="Closure">The type of the closure, with one functor; its arguments are the given ones.</param>
/// <param name="Property">The property that is known of it, where the predicate is not.</param>
internal sealed record Candidate(Predicate? Predicate, RegularType Closure, DeclaredProperty? Property = null)
{
    public RegularType[] Given => Predicate is not null && Closure.Arguments is [RegularType[] given] ? given : [];
}

/// <summary>The verdict on one candidate and one predicate property, by halves.</summary>
internal sealed record ConformanceResult(Verdict Calls, Verdict Success)
{
    public static ConformanceResult Undecided { get; } = new(Verdict.Maybe, Verdict.Maybe);

    public Verdict Verdict => Calls > Success ? Calls : Success;

    /// <summary>The calls that the candidate admits, as declared or inferred.</summary>
    public Conjunct[] Admitted { get; init; } = [];

    /// <summary>Whether it admits every call that the property does, so that a wrapper would mend the calls half.</summary>
    public bool CanBeCovered { get; init; }

    /// <summary>An anonymous assertion that it was not shown to keep.</summary>
    public SuccessCondition? Unkept { get; init; }

    /// <summary>The answers that may break that assertion.</summary>
    public RegularType[]? Answers { get; init; }
}

/// <summary>Abstract conformance: Definitions 4.7 to 4.9 of the paper, given the verdicts on other pairs so far.</summary>
internal sealed class AbstractConformance(Unit unit, Func<WitnessSearch> witnesses)
{
    private readonly FormulaOrder order = new(unit);
    private EntryPass? inference;
    private Determinism? determinism;

    public ConformanceResult Judge(Candidate candidate, DeclaredProperty property)
    {
        AssertionConditions anonymous = unit.ContractOf(property);
        AssertionConditions own = candidate.Predicate switch
        {
            null => unit.ContractOf(candidate.Property!),
            { Module.IsLibrary: true } => AssertionConditions.None,
            { } predicate => unit.ContractOf(predicate),
        };
        int arity = unit.DefinitionOf(property).Arity;
        RegularType[] given = Array.ConvertAll(candidate.Given, unit.Lattice.Close);
        ConformanceResult judgement = OnCalls(candidate, own, given, anonymous, arity);
        foreach (SuccessCondition promise in anonymous.Promises.Where(promise => promise.HasPost || promise.Assertion.Globals.Count > 0))
        {
            (Verdict verdict, RegularType[]? answers) = OnSuccess(candidate, own, given, promise, property, judgement.Admitted);
            judgement = verdict > judgement.Success ? judgement with { Success = verdict, Unkept = promise, Answers = answers } : judgement;
        }

        return judgement;
    }

    /// <summary>Strong where the two pre-conditions are equal, and refuted where they are disjoint.</summary>
    private ConformanceResult OnCalls(Candidate candidate, AssertionConditions own, RegularType[] given, AssertionConditions anonymous, int arity)
    {
        if (anonymous.Pre is not { Conjuncts: var wanted })
        {
            return new ConformanceResult(Verdict.Yes, Verdict.Yes);
        }

        if (own.HasConditionalCalls)
        {
            return new ConformanceResult(Verdict.Maybe, Verdict.Yes) { Admitted = own.Calls?.Requirement?.Conjuncts ?? [] };
        }

        bool isInferred = own.Promises.Length == 0 && candidate.Predicate is not null;
        CompiledFormula pre = own.Pre
            ?? new CompiledFormula([new Conjunct([.. Enumerable.Repeat(unit.Store.Any, given.Length + arity)], [])], null);
        Conjunct[] over = isInferred
            ? InferredPre(candidate.Predicate!, given, wanted, arity)
            : order.Remaining(pre, given, isUnder: false);
        bool canBeCovered = order.Implies(wanted, isInferred ? over : order.Remaining(pre, given, isUnder: true));

        // An inferred pre-condition is read off answers, so a call is outside it only if all its instances are.
        Conjunct[] reached = isInferred
            ? Array.ConvertAll(wanted, conjunct => conjunct with { Types = Array.ConvertAll(conjunct.Types, unit.Lattice.Close) })
            : wanted;
        Verdict verdict =
            canBeCovered && order.Implies(over, wanted) ? Verdict.Yes
            : order.AreDisjoint(over, reached) ? Verdict.No
            : Verdict.Maybe;
        return new ConformanceResult(verdict, Verdict.Yes) { Admitted = over, CanBeCovered = canBeCovered };
    }

    /// <summary>What the arguments that the property constrains must be for the predicate to succeed: the paper's rt1 and rt2.</summary>
    private Conjunct[] InferredPre(Predicate predicate, RegularType[] given, Conjunct[] wanted, int arity)
    {
        (List<State> answers, int[] arguments) = AnswersOf(predicate, given, arity);
        if (answers.Count == 0)
        {
            // One that fails or raises however it is called, as a handler of errors does, says nothing of its arguments.
            RegularType[] anything = Array.ConvertAll(given, _ => unit.Store.Any);
            return AnswersOf(predicate, anything, arity).Answers.Count == 0
                ? [new Conjunct([.. Enumerable.Repeat(unit.Store.Any, arity)], [])]
                : [];
        }

        RegularType[] success = TypesIn(answers, arguments[given.Length..]);
        return Array.ConvertAll(wanted, conjunct => new Conjunct(
            [.. conjunct.Types.Select((type, i) => type == unit.Store.Any || type.IsFree ? type : success[i])],
            []
        ));
    }

    private (List<State> Answers, int[] Arguments) AnswersOf(Predicate predicate, RegularType[] given, int arity)
    {
        State state = Pattern.Of([.. given, .. Enumerable.Repeat(unit.Store.Any, arity)]).Open(unit.Space);
        int[] arguments = state.SlotsFrom(0);
        return (Inference.Answers(predicate, state, arguments).Answers, arguments);
    }

    private (Verdict, RegularType[]?) OnSuccess(
        Candidate candidate,
        AssertionConditions own,
        RegularType[] given,
        SuccessCondition anonymous,
        DeclaredProperty property,
        Conjunct[] admitted
    )
    {
        SuccessCondition[] assumed = Array.FindAll(own.Promises, promise => promise.IsAssumed);

        // Strong: the assertions whose post-conditions are enough cover the anonymous pre-condition between them.
        bool Covered(Func<SuccessCondition, bool> isEnough) =>
            order.Implies(
                anonymous.Pre.Conjuncts,
                [.. assumed.Where(isEnough).SelectMany(promise => order.Remaining(promise.Pre, given, isUnder: true))]
            );
        bool keepsPost =
            !anonymous.HasPost
            || Covered(promise => order.Implies(order.Remaining(promise.Post, given, isUnder: false), anonymous.Post.Conjuncts));
        Term[] globals =
        [
            .. anonymous.Assertion.Globals.Where(global =>
                !Covered(promise => promise.Assertion.Globals.Any(declared => Entails(declared, global)))
            ),
        ];
        if (keepsPost && globals.Length == 0)
        {
            return (Verdict.Yes, null);
        }

        if (candidate.Predicate is not { } predicate)
        {
            return (Verdict.Maybe, null);
        }

        // Refuted: an assertion within the anonymous pre-condition promises something else, and a call really succeeds.
        if (
            assumed.Any(promise =>
                order.Implies(order.Remaining(promise.Pre, given, isUnder: false), anonymous.Pre.Conjuncts)
                && order.AreDisjoint(order.Remaining(promise.Post, given, isUnder: false), anonymous.Post.Conjuncts)
                && (
                    given.Length == 0
                        ? witnesses().FindSuccess(predicate, promise.Assertion) is not null
                        : Breach(candidate, property) is not null
                )
            )
        )
        {
            return (Verdict.No, null);
        }

        return Inferred(candidate, given, anonymous, keepsPost, globals) switch
        {
            (Status.Checked, _) => (Verdict.Yes, null),
            (Status.False, var answers)
                when own.Promises.Length == 0
                    && order.Implies(admitted, anonymous.Pre.Conjuncts)
                    && Breach(candidate, property) is not null => (Verdict.No, answers),
            (_, var answers) => (Verdict.Maybe, answers),
        };
    }

    /// <summary>A real call of a closure that is known in full, whose answer breaks the property.</summary>
    public Violation? Breach(Candidate candidate, DeclaredProperty property) =>
        candidate.Predicate is { } predicate
        && candidate.Closure.Members(1) is [Term closure]
        && unit.Code.LambdaOf(predicate.Functor.Name) is null
            ? witnesses()
                .FindBreach(
                    closure,
                    predicate.Module.IsLibrary ? unit.Modules[0] : predicate.Module,
                    property.Literal.About([closure]),
                    property.Literal.Module
                )
            : null;

    private static bool Entails(Term declared, Term wanted) =>
        Terms.AreIdentical(declared, wanted)
        || (
            Functor.Of(wanted)?.Name is not ("fails" or "failure")
            && (Determinism.RuledOutBy(wanted) & ~Determinism.RuledOutBy(declared)) == Outcomes.None
        );

    /// <summary>Infers the success under the anonymous pre-condition, which is what a wrapper relies on.</summary>
    private (Status, RegularType[]?) Inferred(Candidate candidate, RegularType[] given, SuccessCondition anonymous, bool keepsPost, Term[] globals)
    {
        State top = Pattern.Of([.. given, .. Enumerable.Repeat(unit.Store.Any, anonymous.Assertion.Arity)]).Open(unit.Space);
        int[] arguments = top.SlotsFrom(0),
            rest = arguments[given.Length..];
        Predicate predicate = WithClauses(candidate.Predicate!);
        List<State> answers = [];
        bool keepsGlobals = true;
        foreach (State call in unit.Checker.Assume(top, rest, anonymous.Pre))
        {
            (List<State> found, List<CallNode> nodes) = Inference.Answers(predicate, call, arguments);
            answers.AddRange(found);
            keepsGlobals &= Array.TrueForAll(globals, global =>
                nodes.Count > 0 && predicate.Clauses.Count > 0 && nodes.TrueForAll(node => determinism!.Proves(node, global) == true)
            );
        }

        List<State> unproved = keepsPost ? [] : answers.FindAll(answer => !unit.Checker.Holds(answer, rest, anonymous.Post));
        return unproved.Count == 0
            ? (keepsGlobals ? Status.Checked : Status.Check, null)
            : (
                answers.Exists(answer => unit.Checker.MayHold(answer, rest, anonymous.Post)) ? Status.Check : Status.False,
                TypesIn(unproved, rest)
            );
    }

    /// <summary>Solutions are counted from clauses, so a built-in gets one that only calls it.</summary>
    private Predicate WithClauses(Predicate predicate) =>
        predicate is { Module.IsLibrary: true, Clauses.Count: 0, MetaArguments: null, Functor: { Arity: > 0 } functor }
            ? unit.Code.Generated(predicate.Module, functor, arguments => new Compound(functor.Name, arguments))
            : predicate;

    private RegularType[] TypesIn(List<State> states, int[] terms) =>
        Array.ConvertAll(terms, term => states.Aggregate(unit.Store.Empty, (type, state) => unit.Lattice.Join(type, state.TypeOf(term))));

    private EntryPass Inference
    {
        get
        {
            if (inference is null)
            {
                Analyser analyser = new(unit, seesAllEntries: false);
                (inference, determinism) = (new EntryPass(analyser), new Determinism(analyser));
            }

            return inference;
        }
    }
}
