using Hiord.Syntax;

namespace Hiord.Specs.Assertions;

/// <summary>
/// A property formula in disjunctive normal form. Each literal is a whole goal, such as <c>list(int,Xs)</c>.
/// <c>compat(Literal)</c> holds where the literal succeeds, with or without binding.
/// </summary>
internal sealed class Formula(IReadOnlyList<IReadOnlyList<Term>> conjuncts)
{
    public static Formula True { get; } = new([[]]);

    /// <summary>The formula holds where every literal of one of these does.</summary>
    public IReadOnlyList<IReadOnlyList<Term>> Conjuncts { get; } = conjuncts;

    public bool IsTrue => Conjuncts.Any(conjunct => conjunct.Count == 0);
}
