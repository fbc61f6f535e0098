using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Values;

namespace Hiord.Search.Checks;

/// <summary>
/// Tells whether trouble may come from a part of the query that no pre-condition gives a type. Working code raises errors
/// on such input all the time, so it refutes only conditions that the user wrote as assertions.
/// </summary>
internal sealed class UnconstrainedInput
{
    private readonly Machine machine;
    private readonly List<Cell> openVariables = [];
    private readonly bool hasArbitraryValues;

    /// <summary>Looks at the query before it runs.</summary>
    /// <param name="machine">The machine that will run it.</param>
    /// <param name="query">The query.</param>
    /// <param name="followsArbitraryCalls">Whether calls with unconstrained parts made the database that it starts from.</param>
    public UnconstrainedInput(Machine machine, Value query, bool followsArbitraryCalls = false)
    {
        this.machine = machine;
        HashSet<Cell> seen = [];
        bool aliased = false;
        bool filled = false;
        machine.Store.Any(query, skipClosed: false, part =>
        {
            bool isUnconstrained = part.Source is { IsUnconstrained: true };
            filled |= isUnconstrained && part is not Cell;
            aliased |= part is Cell repeated && !seen.Add(repeated);
            if (isUnconstrained && part is Cell cell)
            {
                openVariables.Add(cell);
            }

            return false;
        });
        hasArbitraryValues = filled || aliased || followsArbitraryCalls;
    }

    /// <summary>Whether the query has any unconstrained part, if only an unbound argument.</summary>
    public bool HasOpenParts => hasArbitraryValues || openVariables.Count > 0;

    /// <summary>Whether an unconstrained part of the query may be, or may have decided, what is wrong with a term.</summary>
    public bool MayCause(Value term)
    {
        if (hasArbitraryValues)
        {
            return true;
        }

        Store store = machine.Store;
        List<Cell> variables = store.Variables(term);
        return variables.Count > 0 && openVariables.Count > 0
            && (machine.HasDerivedTerms || store.Variables(Structure.List(openVariables)).Intersect(variables).Any());
    }
}
