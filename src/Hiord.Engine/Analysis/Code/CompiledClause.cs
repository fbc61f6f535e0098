using Hiord.Base.Budgets.Proofs;
using Hiord.Program;

namespace Hiord.Analysis.Code;

/// <summary>A clause as the analysis runs it. A state has a slot for each of its variables, then one for each argument.</summary>
internal sealed class CompiledClause(Predicate predicate, Clause source)
{
    public Predicate Predicate => predicate;

    public Clause Source => source;

    /// <summary>The lambda that it was lifted from, if any.</summary>
    public Lambda? Lambda { get; init; }

    /// <summary>How a report names the clause: by its predicate, or for a lambda by the one that it is written in.</summary>
    public string Enclosing =>
        Lambda is { } lambda ? lambda.Owner.Enclosing
        : predicate.Functor.Name == ":-" ? "a directive"
        : predicate.ToString();

    public Template[] Head { get; set; } = [];

    public Goal Body { get; set; } = new Conjunction([]);

    /// <summary>The goals before the body's first cut, where that cut is not inside a branch; else null.</summary>
    public Goal[]? Guard { get; set; }

    public bool HasCutInBranch { get; set; }

    /// <summary>For each variable, the <see cref="Goal.End"/> of the last goal that it occurs in.</summary>
    public int[] LastUse { get; set; } = [];

    public int VariableCount => LastUse.Length;

    public List<Primitive> Primitives { get; } = [];

    /// <summary>It stands for many facts at once, so its head holds more terms than any one call can match.</summary>
    public bool IsSummary => Table is not null;

    public FactTable? Table { get; init; }

    /// <summary>Its goals that have a <see cref="Goal.DetClaim"/>.</summary>
    public List<Goal> DetClaims { get; } = [];

    /// <summary>The limits at which compiling it gave something up.</summary>
    public ReachedLimits Limits { get; set; }
}
