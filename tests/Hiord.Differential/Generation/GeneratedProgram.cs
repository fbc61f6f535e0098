namespace Hiord.Differential.Generation;

/// <param name="Seed">What it was made from.</param>
/// <param name="Text">The module as the verifier sees it.</param>
/// <param name="Twin">The same program as a list of items for the oracle.</param>
/// <param name="Exports">The entries.</param>
/// <param name="Queries">Calls of the entries.</param>
internal sealed record GeneratedProgram(
    int Seed, string Text, string Twin, IReadOnlyList<GeneratedPredicate> Exports, IReadOnlyList<Query> Queries)
{
    public string ModuleName => ModuleNameOf(Seed);

    public static string ModuleNameOf(int seed) => $"random_{seed}";
}

internal sealed record Query(GeneratedPredicate Entry, string Text);

/// <param name="Signature">Its intended use.</param>
/// <param name="Clauses">With <see cref="Marks"/> and no full stop.</param>
internal sealed record GeneratedPredicate(Signature Signature, IReadOnlyList<string> Clauses)
{
    public IReadOnlyList<GeneratedAssertion> Assertions { get; init; } = [];

    /// <summary>What outside callers keep to: the entry declaration, else the calls condition.</summary>
    public string EntryCondition
    {
        get
        {
            List<GeneratedAssertion> stated = EntryAssertions;
            return stated.Count == 0 || stated.Any(assertion => assertion.Pre is null)
                ? "true"
                : string.Join(" ; ", stated.Select(assertion => assertion.Pre));
        }
    }

    public List<GeneratedAssertion> EntryAssertions => Assertions.Any(assertion => assertion.Kind == "entry")
        ? [.. Assertions.Where(assertion => assertion.Kind == "entry")]
        : [.. Assertions.Where(assertion => assertion.StatesCalls)];
}

/// <summary>An assertion whose formulas name the arguments by <see cref="Signature.Parameter"/>.</summary>
internal sealed record GeneratedAssertion(string Kind, string? Pre, string? Post, string? Global)
{
    /// <summary>What <see cref="Pre"/> asks of each argument, from which inputs are drawn.</summary>
    public IReadOnlyList<Property?> Requires { get; init; } = [];

    public bool StatesCalls => Kind is "pred" or "calls";

    public string Write(string head) =>
        $"/*@ :- {Kind} {head}{(Pre is null ? "" : $" : ({Pre})")}{(Post is null ? "" : $" => ({Post})")}"
        + $"{(Global is null ? "" : $" + {Global}")}. */";
}
