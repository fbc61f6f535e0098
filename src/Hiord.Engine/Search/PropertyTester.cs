using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Search.Compiled;
using Hiord.Search.Judging;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Search;

/// <summary>Decides property literals by running them. One instance is for one thread.</summary>
internal sealed class PropertyTester(Specification specification, ConformanceOracle oracle)
{
    private readonly CodeCache code = new(specification);

    /// <summary>Whether a literal succeeds trivially: some answer binds nothing. Null if that is not known.</summary>
    /// <param name="literal">The literal. Its variables are unbound, and distinct where their indices are.</param>
    /// <param name="module">Where its names are resolved.</param>
    public bool? Holds(Term literal, Module module)
    {
        // A machine for each question, since the oracle may ask another before it answers.
        PropertyJudge judge = new(code, oracle);
        Machine machine = judge.Machine;
        try
        {
            Value stored = Conversion.ToStored(literal, _ => new ValueOrigin(module, null));
            Value goal = stored.IsClosed ? stored : machine.Store.Instantiate(stored, new Value?[Conversion.SlotCount(literal)]);
            return judge.Decide(Bodies.Prepare(goal, machine.Store), module) switch
            {
                CheckOutcome.Yes => true,
                CheckOutcome.No => false,
                _ => null,
            };
        }
        catch (RunDroppedException)
        {
            return null;
        }
    }
}
