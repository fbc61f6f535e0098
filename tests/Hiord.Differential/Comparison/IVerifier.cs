using Hiord.Differential.Oracle;
using Hiord.Syntax;

namespace Hiord.Differential.Comparison;

/// <summary>The verifier under test. Any thread may call it.</summary>
internal interface IVerifier
{
    /// <summary>Verifies one SWI-Prolog module.</summary>
    ReportedVerdicts Verify(string text);
}

/// <param name="Conditions">Every condition that the verifier lists. A goal that calls a closure may have several.</param>
/// <param name="Errors">Internal errors, and complaints about the text, which is always well formed.</param>
internal sealed record ReportedVerdicts(IReadOnlyList<Claim> Conditions, IReadOnlyList<string> Errors)
{
    /// <summary>Whether an answer lies in the inferred success pattern of an entry. Null where the verifier cannot be asked.</summary>
    public Func<Functor, Term[], bool>? Admits { get; init; }
}

/// <summary>What the verifier says of one condition.</summary>
internal sealed record Claim(Condition Condition, Status Status, string? Counterexample = null, string? Reason = null);
