using Hiord.Syntax;

namespace Hiord.Differential.Oracle;

/// <summary>A condition of a generated program. No two of one kind start on one line.</summary>
internal readonly record struct Condition(ConditionKind Kind, int Line)
{
    public override string ToString() => $"{Kind.ToString().ToLowerInvariant()} on line {Line}";
}

internal enum Ending
{
    /// <summary>Every answer was found, or as many as are asked for.</summary>
    Finished,

    /// <summary>An assertion was violated.</summary>
    Violated,

    /// <summary>A built-in raised an instantiation or type error that its clause does not catch.</summary>
    Misused,

    /// <summary>Some other exception left the query.</summary>
    Raised,
    Exhausted,
    Cyclic,

    /// <summary>The run needed the conformance of a closure that the oracle does not know.</summary>
    Undecided,

    /// <summary>The query is outside its entry's pre-condition, and was not run.</summary>
    Outside,
}

/// <summary>What one query did in SWI-Prolog.</summary>
/// <param name="Ending">How it ended.</param>
/// <param name="Answers">Those given before the end, in the oracle's prefix form; see <see cref="AnswerReader"/>.</param>
/// <param name="First">The first violation: one condition, or a site with its callee's calls condition.</param>
/// <param name="Also">Later conditions that the same exit violates.</param>
internal sealed record Run(Ending Ending, IReadOnlyList<string> Answers, IReadOnlyList<Condition> First, IReadOnlyList<Condition> Also)
{
    /// <summary>The arguments of the query in each answer.</summary>
    public IEnumerable<Term[]> AnswerArguments =>
        Answers.Select(answer => AnswerReader.Read(answer) is Compound goal ? goal.Arguments : []);
}

/// <param name="Runs">One for each query, in order.</param>
/// <param name="Held">The conditions that were evaluated and held at least once.</param>
internal sealed record OracleRuns(IReadOnlyList<Run> Runs, IReadOnlySet<Condition> Held);
