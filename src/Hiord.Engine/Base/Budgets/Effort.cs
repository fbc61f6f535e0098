namespace Hiord.Base.Budgets;

/// <summary>How much precision the analysis of one unit pays for.</summary>
/// <param name="Disjuncts">How many alternatives are kept apart.</param>
/// <param name="CallPatterns">How many ways of calling one predicate are kept apart.</param>
/// <param name="TypeStates">The size of the largest inferred type.</param>
/// <param name="WideningStride">How fast a growing success is generalised.</param>
/// <param name="OverflowStride">How fast merged call patterns are generalised.</param>
/// <param name="Reexecutes">Whether earlier goals are run again once later ones have filled in their arguments.</param>
internal sealed record Effort(int Disjuncts, int CallPatterns, int TypeStates, int WideningStride, int OverflowStride, bool Reexecutes)
{
    /// <summary>For code with assertions to prove, and for any small module.</summary>
    public static Effort Thorough(Limits limits) => new(limits.Disjuncts, limits.CallPatterns, 80, 1, 4, Reexecutes: true);

    /// <summary>For a large module in which there are only faults to find, and for one that used up its steps.</summary>
    public static Effort Quick(Limits limits) => new(1, Math.Min(limits.CallPatterns, 6), 16, 4, 12, Reexecutes: false);

    /// <summary>For a module that used up its steps twice.</summary>
    public static Effort Least { get; } = new(1, 1, 4, 15, 30, Reexecutes: false);
}
