using Hiord.Analysis.Driver;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Specs.Assertions;
using Hiord.Specs.Properties;
using Hiord.Verification.Phrases;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>Sets the argument types that a witness saw against a requirement, and writes those that fall short.</summary>
internal sealed class SeenArguments(Unit unit, TypeWriter types, Witness witness)
{
    private RegularType[] Seen => witness.Observation.Seen!;

    /// <summary>The positions whose type is not covered, or which take part in a relation.</summary>
    public int[] UnprovedPositions(CompiledFormula requirement) =>
        [
            .. Enumerable
                .Range(0, Seen.Length)
                .Where(i =>
                    Array.Exists(requirement.Conjuncts, conjunct =>
                        !unit.CheckerFor(witness.Node).Covering.Covers(Seen[i], conjunct.Types[i])
                        || Array.Exists(conjunct.Relations, relation => relation.Positions.Contains(i))
                    )
                ),
        ];

    /// <summary>The types of the terms that keep a requirement from being proved.</summary>
    public string Unproved(CompiledFormula requirement, IReadOnlyList<Assertion> assertions) =>
        Unproved(requirement, NamesIn(assertions, Seen.Length));

    /// <summary>The same, with the terms' names given.</summary>
    public string Unproved(CompiledFormula requirement, string[] names)
    {
        int[] constrained = UnprovedPositions(requirement);
        return string.Join(
            ", ",
            (constrained.Length > 0 ? constrained : Enumerable.Range(0, Seen.Length)).Select(i =>
            {
                RegularType outside = requirement.Conjuncts.Aggregate(Seen[i], (rest, conjunct) =>
                    unit.Lattice.Without(rest, conjunct.Types[i])
                );
                bool isTelling = outside != Seen[i] && !outside.IsEmpty && outside.Others == OtherCompounds.None;
                return isTelling
                    ? $"{names[i]} may be {types.Write(outside)}"
                    : $"{names[i]} is {types.WriteState(Seen[i])}";
            })
        );
    }

    /// <summary>The names that the assertions give to the arguments.</summary>
    private static string[] NamesIn(IReadOnlyList<Assertion> assertions, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    assertions.Select(assertion => assertion.VariableNames[i]).FirstOrDefault(name => !name.StartsWith('_'))
                    ?? $"argument {i + 1}"
                ),
        ];
}
