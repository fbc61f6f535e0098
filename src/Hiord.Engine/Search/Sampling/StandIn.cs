using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Search.Compiled;
using Hiord.Search.Judging;

namespace Hiord.Search.Sampling;

/// <summary>
/// A closure that an outside caller might bring, where the project has no conformer of a predicate property. It answers
/// anything that the property allows. No user could paste it, so its runs only test unconfirmed violations.
/// </summary>
internal static class StandIn
{
    /// <summary>Gives at most one answer. The run is dropped where no call in progress took the closure under its property.</summary>
    public static bool Call(PropertyJudge judge, Sampler sampler, Value closure, Value[] extra, RunTimeContract? contracts)
    {
        Machine machine = judge.Machine;
        RunTimeContract? contract = RunTimeContract.Links(contracts)
            .FirstOrDefault(one => one.Closure == closure && one.Property.Arity == extra.Length);
        if (contract is null)
        {
            return machine.Drop();
        }

        Value[] arguments = [.. extra, .. contract.Parameters];
        CheckOutcome Decide(AssertionCode code, Value[][] formula) => judge.Decide(formula, code.Slots(arguments), code.Assertion.Module);
        List<AssertionCode> applicable =
        [
            .. contract.Property.Assertions.Select(judge.Code.CodeOf).Where(code => Decide(code, code.Pre) != CheckOutcome.No),
        ];
        if (applicable.Exists(code => code.MostAnswers == 0) || (!applicable.Exists(code => code.MustSucceed) && sampler.Random.OneIn(4)))
        {
            return false;
        }

        return applicable.TrueForAll(code => Meet(machine, sampler, code, arguments))
            && (applicable.TrueForAll(code => Decide(code, code.Post) == CheckOutcome.Yes) || machine.Drop());
    }

    /// <summary>Binds the arguments to values that a post-condition proposes.</summary>
    private static bool Meet(Machine machine, Sampler sampler, AssertionCode code, Value[] arguments)
    {
        Store store = machine.Store;
        Value?[] slots = code.Slots(arguments);
        Value tuple = Structure.List(arguments);
        Value goal = (code.Post.Length == 0 ? [] : sampler.Random.Pick(code.Post))
            .Aggregate((Value)AtomValue.True, (before, literal) => Structure.Of(",", before, store.Instantiate(literal, slots)));
        Value? answer = null;
        RunEnding ending = machine.Solve(goal, code.Assertion.Module, sampler, SamplingLimits.StepsPerStandInAnswer, () =>
        {
            answer = store.Instantiate(store.Freeze(tuple, out int slotCount), new Value?[slotCount]);
            return true;
        });
        return answer is not null ? machine.Unify(tuple, answer) : ending != RunEnding.Exhausted && machine.Drop();
    }
}
