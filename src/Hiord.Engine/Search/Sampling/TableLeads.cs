using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Search.Sampling;

/// <summary>What the analysis knows of the long tables behind an entry. Sampling alone seldom hits one row in thousands.</summary>
/// <param name="Rows">The rows of all of them.</param>
/// <param name="Suspects">The entry's own facts that break a post-condition.</param>
internal sealed record TableLeads(int Rows, IReadOnlyList<Clause> Suspects)
{
    /// <summary>Each suspect as a query: with its first few arguments given and the others unbound, or with one unbound.</summary>
    public IEnumerable<EntryQuery> Queries(CallSpace space) =>
        from fact in Suspects
        from shape in Enumerable.Range(1, 2 * space.Arity)
        let arguments = fact.Arguments.Select((term, i) =>
            (shape <= space.Arity ? i < shape : i != shape - space.Arity - 1) ? term : new Variable("_", fact.VariableCount + i))
        select new EntryQuery(
            new Structure("", [.. arguments.Select(term => Conversion.ToStored(term, _ => new ValueOrigin(space.Home, null)))]),
            fact.VariableCount + space.Arity
        );
}
