using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Code;

/// <summary>The facts that a summary stands for. They are compiled and indexed when first needed. Any thread may use it.</summary>
internal sealed class FactTable
{
    private readonly Lazy<CompiledClause>[] rows;
    private readonly Lazy<ILookup<Functor?, int>>[] columns;

    public FactTable(List<Clause> facts, Func<Clause, CompiledClause> compile)
    {
        rows = [.. facts.Select(fact => new Lazy<CompiledClause>(() => compile(fact)))];
        columns =
        [
            .. Enumerable.Range(0, facts[0].Arguments.Length).Select(column =>
                new Lazy<ILookup<Functor?, int>>(() =>
                    Enumerable.Range(0, facts.Count).ToLookup(row => HeadKeys.Of(facts[row].Arguments[column])))),
        ];
    }

    public int Count => rows.Length;

    public IEnumerable<CompiledClause> Rows => rows.Select(row => row.Value);

    /// <summary>The rows that a call may match, where an argument that is one of a few constants selects few; else null.</summary>
    public IEnumerable<CompiledClause>? Selected(State call)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            if (call[call.Slot(i)].Type is not { HasCompounds: false } type || type.Scalars.Count() >= CompilationLimits.GroundFacts)
            {
                continue;
            }

            ILookup<Functor?, int> column = columns[i].Value;
            IEnumerable<int>[] matching =
                [.. type.Scalars.Members().Select(HeadKeys.Of).Append(null).Distinct().Select(key => column[key])];
            if (matching.Sum(some => some.Count()) < CompilationLimits.GroundFacts)
            {
                return matching.SelectMany(some => some).Order().Select(row => rows[row].Value);
            }
        }

        return null;
    }
}
