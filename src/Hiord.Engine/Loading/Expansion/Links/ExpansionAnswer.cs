using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Links;

internal enum ExpansionOutcome
{
    NotMine,
    Expanded,

    /// <summary>
    /// The link may put anything in its place. The chain sees to it that nothing is proved from that term or goal; the link marks
    /// whatever else the result may define.
    /// </summary>
    Unknown,
}

/// <summary>What a link makes of a term or a goal.</summary>
/// <param name="Outcome">Whether it took it.</param>
/// <param name="Terms">
/// The clauses and directives that replace a term, or the one goal that replaces a goal. Parts of the input keep their spans, and new
/// parts take the input's span, so that findings point at what the user wrote.
/// </param>
internal sealed record ExpansionAnswer(ExpansionOutcome Outcome, IReadOnlyList<Term> Terms)
{
    public static ExpansionAnswer NotMine { get; } = new(ExpansionOutcome.NotMine, []);

    /// <summary>Why the outcome is unknown.</summary>
    public BlindSpot? Spot { get; private init; }

    /// <summary>For an unknown outcome: the goals most likely run as they are written, so lint still reads them.</summary>
    public bool IsLikelyAsWritten { get; init; }

    public static ExpansionAnswer Unknown(BlindSpot spot) => new(ExpansionOutcome.Unknown, []) { Spot = spot };

    public static ExpansionAnswer Expanded(params IReadOnlyList<Term> terms) => new(ExpansionOutcome.Expanded, terms);
}
