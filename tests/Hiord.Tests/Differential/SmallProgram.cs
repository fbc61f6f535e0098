using Hiord.Differential.Generation;

namespace Hiord.Tests.Differential;

/// <summary>Builds a program around <c>p/2</c> from clauses whose goals stand in braces.</summary>
internal static class SmallProgram
{
    /// <summary>With no definition to include, the assertion is on line 3 and the first goal on line 5.</summary>
    public static GeneratedProgram Make(GeneratedAssertion assertion, string clause, params string[] queries)
    {
        string[] marks = Marks.Site(" ").Split(' ');
        string marked = clause.Replace("{?", Marks.Caught(marks[0]), StringComparison.Ordinal)
            .Replace("{", marks[0], StringComparison.Ordinal)
            .Replace("}", marks[1], StringComparison.Ordinal);
        GeneratedPredicate entry = new(new Signature("p", [Sort.Any], Sort.Any), [marked]) { Assertions = [assertion] };
        return ProgramGenerator.Assemble(1, [entry], [entry], [], [.. queries.Select(query => new Query(entry, query))]);
    }
}
