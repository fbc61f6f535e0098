using System.Numerics;
using Hiord.Domains.States;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Conditions;

/// <summary>Splits the calls in a state by the pre-conditions that they satisfy, and assumes the matching post-conditions.</summary>
internal static class AssertionCases
{
    public static List<State> AssumePosts(this ConditionChecker checker, State state, int[] arguments, IEnumerable<SuccessCondition> active)
    {
        List<State> states = [state];
        foreach (SuccessCondition condition in active.Where(condition => condition.HasPost && condition.IsAssumed))
        {
            states = [.. states.SelectMany(one => checker.Assume(one, arguments, condition.Post))];
        }

        return states;
    }

    /// <summary>
    /// Divides the calls in a state that satisfy a calls condition. Each part comes with the success conditions whose
    /// pre-conditions it satisfies, and says whether it is the whole of the state.
    /// </summary>
    public static List<(State State, BigInteger Active, bool IsWhole)> Admit(
        this ConditionChecker checker, State state, int[] arguments, AssertionConditions conditions, bool assumesCalls
    )
    {
        BigInteger entailed = Entailed(checker, state, arguments, conditions);
        SuccessCondition[] successes = conditions.Successes;
        int sufficient =
            Enumerable.Range(0, successes.Length).FirstOrDefault(i => successes[i].Assertion.StatesCalls && Has(entailed, i), -1);
        if ((!assumesCalls || conditions.Pre is null) && ByTrustedCases(checker, state, arguments, conditions, entailed) is { } cases)
        {
            return cases;
        }

        if (!assumesCalls || conditions.Pre is null || sufficient >= 0)
        {
            // Assuming what holds already still attaches the properties that it names.
            return sufficient < 0
                ? [(state, entailed, true)]
                : [.. checker.Assume(state, arguments, successes[sufficient].Pre).Select(part => (part, entailed, true))];
        }

        List<(State, BigInteger, bool)> parts = [];
        for (int i = 0; i < successes.Length; i++)
        {
            foreach (State part in successes[i].Assertion.StatesCalls ? checker.Assume(state.Clone(), arguments, successes[i].Pre) : [])
            {
                parts.Add((part, Entailed(checker, part, arguments, conditions) | Bit(i), false));
            }
        }

        return parts;
    }

    /// <summary>
    /// The calls in a state that only some of the time satisfy the pre-condition of a success condition that must be verified.
    /// </summary>
    public static IEnumerable<(State State, BigInteger Active)> Overlaps(
        this ConditionChecker checker,
        State state,
        int[] arguments,
        AssertionConditions conditions,
        BigInteger entailed,
        bool wereSplit
    )
    {
        for (int i = 0; i < conditions.Successes.Length; i++)
        {
            SuccessCondition condition = conditions.Successes[i];
            if (condition.IsChecked && !Has(entailed, i) && !(wereSplit && condition.Assertion.StatesCalls))
            {
                foreach (State part in checker.Assume(state.Clone(), arguments, condition.Pre))
                {
                    yield return (part, entailed | Bit(i));
                }
            }
        }
    }

    private static BigInteger Bit(int index) => BigInteger.One << index;

    private static bool Has(BigInteger active, int index) => (active & Bit(index)) != 0;

    /// <summary>Trusted assertions may cover a call between them, and not one by one. Null where they do not.</summary>
    private static List<(State, BigInteger, bool)>? ByTrustedCases(
        ConditionChecker checker, State state, int[] arguments, AssertionConditions conditions, BigInteger entailed
    )
    {
        SuccessCondition[] successes = conditions.Successes;
        if (successes.Length < 2)
        {
            return null;
        }

        int[] cases = [.. Enumerable.Range(0, successes.Length).Where(i => successes[i].Assertion.IsTrusted && !Has(entailed, i))];
        return
            cases.Length < 2
            || !checker.Holds(state, arguments, CompiledFormula.Union(Array.ConvertAll(cases, i => successes[i].Pre)))
            ? null
            :
            [
                .. cases.SelectMany(i =>
                    checker.Assume(state.Clone(), arguments, successes[i].Pre).Select(part => (part, entailed | Bit(i), true))
                ),
            ];
    }

    private static BigInteger Entailed(ConditionChecker checker, State state, int[] arguments, AssertionConditions conditions)
    {
        BigInteger entailed = 0;
        for (int i = 0; i < conditions.Successes.Length; i++)
        {
            entailed |= checker.Holds(state, arguments, conditions.Successes[i].Pre) ? Bit(i) : 0;
        }

        return entailed;
    }
}
