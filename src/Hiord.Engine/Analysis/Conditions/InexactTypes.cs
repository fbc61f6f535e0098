using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Conditions;

/// <summary>
/// The two cases in which a term within a property's type may lack the property. A dict is kept as a compound of unknown functor, and
/// is not <c>callable</c>. A lambda is kept without its own variables, and is not <c>ground</c>.
/// </summary>
internal sealed class InexactTypes(ProgramCode code, UnitDomain domain)
{
    private readonly Dictionary<RegularType, (bool Callable, bool Ground)> asked = [];

    public bool MayMislead(State state, int[] arguments, CompiledFormula formula)
    {
        bool hasDicts = domain.Hazards.HasFlag(Hazards.Dicts);
        foreach (Conjunct conjunct in hasDicts || code.HasLambdas ? formula.Conjuncts : [])
        {
            for (int i = 0; i < arguments.Length; i++)
            {
                (bool callable, bool ground) = conjunct.Types[i].HasCompounds ? AskedBy(conjunct.Types[i]) : default;
                if (
                    (ground && code.HidesVariables(state.TypeOf(arguments[i])))
                    || (callable && hasDicts && MayBeDict(state.TypeOf(arguments[i]), conjunct.Types[i], []))
                )
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsCallable(RegularType type) =>
        type is { Others: OtherCompounds.All, Scalars: { Atoms.IsAll: true, Integers.IsEmpty: true }, Known: [] };

    private bool MayBeDict(RegularType actual, RegularType required, HashSet<(RegularType, RegularType)> seen) =>
        seen.Add((actual, required))
        && (
            (IsCallable(required) && actual.Others != OtherCompounds.None)
            || required.Symbols.Zip(required.Arguments).Any(shape =>
                (domain.Lattice.ArgumentsOf(actual, shape.First) ?? []).Zip(shape.Second)
                    .Any(part => MayBeDict(part.First, part.Second, seen))
            )
        );

    private (bool Callable, bool Ground) AskedBy(RegularType type) =>
        asked.TryGetValue(type, out (bool, bool) known)
            ? known
            : asked[type] = (
                type.Reachable().Exists(IsCallable),
                type.Reachable().Exists(part => part is { Others: OtherCompounds.Ground, Known: [] })
            );
}
