using Hiord.Domains.Types.Labels;

namespace Hiord.Analysis.Values;

/// <summary>The values of an arithmetic expression, and whether evaluating it is free of instantiation and type errors.</summary>
internal readonly record struct Evaluated(Scalars Values, Status Status)
{
    public bool IsInteger => Values.Floats.IsEmpty && !Values.Has(ScalarKinds.Rational);

    /// <summary>
    /// No value is below zero. A type cannot say so of floats and rationals, so it lasts only to the end of the expression.
    /// </summary>
    public bool IsNonNegative
    {
        get => field || (Values.Integers.IsWithin(IntegerSet.Naturals) && HasNoNegativeFraction);
        init;
    }

    private bool HasNoNegativeFraction =>
        !Values.Has(ScalarKinds.Rational) && !Values.Floats.IsAll && !Array.Exists(Values.Floats.Members, text => text[0] == '-');
}
