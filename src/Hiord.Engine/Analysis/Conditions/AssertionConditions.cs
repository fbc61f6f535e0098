using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Analysis.Conditions;

/// <summary>The assertion conditions of a predicate of the project, or of one instance of a predicate property.</summary>
internal sealed class AssertionConditions
{
    public static AssertionConditions None { get; } = new();

    /// <summary>The calls condition, where there is one to check.</summary>
    public ProofObligation? Calls { get; private init; }

    /// <summary>The disjunction of the pre-conditions, trusted ones included; null where none is sure to be stated.</summary>
    public CompiledFormula? Pre { get; private init; }

    /// <summary>Whether an assertion that states a pre-condition may be absent.</summary>
    public bool HasConditionalCalls { get; private init; }

    /// <summary>One for each assertion other than an entry, in their order.</summary>
    public SuccessCondition[] Successes { get; private init; } = [];

    public SuccessCondition[] Entries { get; private init; } = [];

    /// <param name="name">The predicate or property, as <c>name/arity</c>.</param>
    /// <param name="predicate">The predicate; null for a predicate property.</param>
    /// <param name="assertions">Its assertions.</param>
    /// <param name="compile">Compiles a formula of one of them.</param>
    public static AssertionConditions Of(
        string name,
        Predicate? predicate,
        IReadOnlyList<Assertion> assertions,
        Func<Assertion, Formula, CompiledFormula> compile
    )
    {
        SuccessCondition[] all =
        [
            .. assertions.Select(one => new SuccessCondition(one, compile(one, one.Pre), compile(one, one.Post))
            {
                Name = name,
                Predicate = predicate,
            }),
        ];
        SuccessCondition[] stating = Array.FindAll(all, condition => condition.Assertion.StatesCalls);
        CompiledFormula? pre = stating.Length == 0 ? null : CompiledFormula.Union(Array.ConvertAll(stating, condition => condition.Pre));
        return new AssertionConditions
        {
            Pre = predicate is null || Assertion.AnyIsLoaded(stating.Select(condition => condition.Assertion), predicate) ? pre : null,
            HasConditionalCalls = Array.Exists(stating, condition => !condition.IsAssumed),
            Calls = Array.TrueForAll(stating, condition => condition.Assertion.IsTrusted)
                ? null
                : new ProofObligation(predicate is null ? ObligationKind.PropertyCalls : ObligationKind.Calls, name, pre)
                {
                    Predicate = predicate,
                    Assertions = [.. stating.Select(condition => condition.Assertion).OrderBy(assertion => assertion.IsTrusted)],
                },
            Successes = Array.FindAll(all, condition => condition.Assertion.Kind != AssertionKind.Entry),
            Entries = Array.FindAll(all, condition => condition.Assertion.Kind == AssertionKind.Entry),
        };
    }
}

/// <summary>What one assertion says of the calls within its pre-condition.</summary>
internal sealed class SuccessCondition(Assertion assertion, CompiledFormula pre, CompiledFormula post)
{
    private ProofObligation? success;

    public Assertion Assertion => assertion;

    public CompiledFormula Pre => pre;

    public CompiledFormula Post => post;

    public required string Name { get; init; }

    public Predicate? Predicate { get; init; }

    public bool HasPost => !assertion.Post.IsTrue;

    /// <summary>False where the assertion may be absent, so that no run need stop for it.</summary>
    public bool IsAssumed => assertion.Branch is null;

    /// <summary>Whether there is something to verify about those calls.</summary>
    public bool IsChecked => !assertion.IsTrusted && (HasPost || assertion.Globals.Count > 0);

    public ProofObligation Success =>
        success ??= new ProofObligation(ObligationKind.Success, Name, post) { Predicate = Predicate, Assertions = [assertion] };

    public bool Has(string global) => assertion.Globals.Any(term => Functor.Of(term)?.Name == global);
}
