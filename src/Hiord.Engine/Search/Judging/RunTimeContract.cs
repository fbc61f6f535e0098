using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;

namespace Hiord.Search.Judging;

/// <summary>A closure that was passed under a predicate property, as a link in a list of such.</summary>
/// <param name="Closure">The closure, without qualifiers. It is recognised by identity when it is called.</param>
/// <param name="Writer">Where its name is resolved.</param>
/// <param name="Property">The property.</param>
/// <param name="Parameters">The property's type parameters.</param>
/// <param name="IsWeak">Whether its conformance is only <see cref="Verdict.Maybe"/>.</param>
internal sealed record RunTimeContract(Value Closure, Module Writer, PredicateProperty Property, Value[] Parameters, bool IsWeak)
{
    /// <summary>What is violated if the closure breaks the property's post-condition: the goal that passed it.</summary>
    public CheckFailure? Passing { get; init; }

    public RunTimeContract? Next { get; init; }

    public static IEnumerable<RunTimeContract> Links(RunTimeContract? contracts)
    {
        for (; contracts is not null; contracts = contracts.Next)
        {
            yield return contracts;
        }
    }
}
