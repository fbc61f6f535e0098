using Hiord.Conformance.Definitions;
using Hiord.Domains.Types.Automata;
using Hiord.Specs.Properties;

namespace Hiord.Conformance.Extensions;

/// <summary>
/// What a formula about all of a predicate's arguments says of those that remain in a partial application. With
/// <code>:- pred add(N,X,Y) : (int(N), int(X)) ; (flt(N), flt(X)).</code>
/// and a number for N, <c>add(N)</c> admits at most <c>int(X) ; flt(X)</c>, and at least nothing. For an integer, both are <c>int(X)</c>.
/// </summary>
/// <param name="formula">The formula.</param>
/// <param name="given">The types of the first arguments.</param>
/// <param name="order">Compares types.</param>
internal sealed class ResidualFormula(CompiledFormula formula, RegularType[] given, FormulaOrder order) : IApproximation<Conjunct[]>
{
    /// <summary>The alternatives that every value of the given arguments meets.</summary>
    public Conjunct[] Under =>
        field ??= Remaining(conjunct =>
            given.Zip(conjunct.Types).All(pair => order.IsWithin(pair.First, pair.Second)) && conjunct.Relations.All(IsAboutTheRest)
        );

    /// <summary>The alternatives that some value of the given arguments may meet.</summary>
    public Conjunct[] Over =>
        field ??= Remaining(conjunct => !given.Zip(conjunct.Types).Any(pair => order.AreDisjoint(pair.First, pair.Second)));

    private Conjunct[] Remaining(Func<Conjunct, bool> isKept) =>
        [
            .. formula
                .Conjuncts.Where(isKept)
                .Select(conjunct => new Conjunct(
                    conjunct.Types[given.Length..],
                    [.. conjunct.Relations.Where(IsAboutTheRest).Select(Shifted)]
                )),
        ];

    private bool IsAboutTheRest(Relation relation) => Array.TrueForAll(relation.Positions, position => position >= given.Length);

    private Relation Shifted(Relation relation) =>
        relation with { Positions = Array.ConvertAll(relation.Positions, position => position - given.Length) };
}
