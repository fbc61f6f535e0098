using Hiord.Analysis.Code;
using Hiord.Analysis.Fixpoint;
using Hiord.Base;
using Hiord.Program;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;

namespace Hiord.Verification.Weighing;

/// <summary>Names one condition: a site has one for each predicate that it may call.</summary>
internal readonly record struct ConditionKey(ConditionKind Kind, Place Place, string Name);

/// <summary>What the call patterns that reach a condition say of it, each pattern as a whole.</summary>
[Flags]
internal enum PatternVerdicts
{
    None = 0,
    Holds = 1,
    Undecided = 2,

    /// <summary>Every state violates it in a pattern that lies behind a test which may never go that way.</summary>
    DoubtfullyViolated = 4,

    /// <summary>Every state violates it in a pattern that is one of several alternatives, and may be an artefact.</summary>
    Violated = 8,

    /// <summary>Every state violates it in a pattern that is reached with no doubtful step, or a real run does.</summary>
    SurelyViolated = 16,
}

/// <summary>All that is known of one condition. Units' evidence for one condition is merged.</summary>
internal sealed class Evidence(ConditionKey key, AssertionOrigin origin, Predicate? callee)
{
    public ConditionKey Key => key;

    public AssertionOrigin Origin => origin;

    /// <summary>The predicate of the project whose calls condition this site is part of.</summary>
    public Predicate? Callee => callee;

    /// <summary>For a success or comp condition, that of its assertion.</summary>
    public PreconditionFit Fit { get; init; }

    public PatternVerdicts Verdicts { get; set; }

    /// <summary>
    /// A violation that is not sure refutes the condition only if no pattern says otherwise. Working code is full of
    /// branches that would raise an error and are never taken, so a doubtful one refutes only what the user wrote.
    /// </summary>
    public Status Status =>
        (Fit == PreconditionFit.Exact && Verdicts >= PatternVerdicts.SurelyViolated)
        || (
            Fit != PreconditionFit.Ambiguous
            && (Verdicts & (PatternVerdicts.Holds | PatternVerdicts.Undecided)) == 0
            && Verdicts >= (origin == AssertionOrigin.Written ? PatternVerdicts.DoubtfullyViolated : PatternVerdicts.Violated)
        )
            ? Status.False
        : Verdicts is PatternVerdicts.None or PatternVerdicts.Holds ? Status.Checked
        : Status.Check;

    /// <summary>The worst that was seen, while the unit that saw it is at work.</summary>
    public Witness? Witness { get; set; }

    public Violation? Counterexample { get; set; }

    /// <summary>How to say it, for each status that the merged evidence may come to.</summary>
    public Explanation? Explanation { get; set; }

    public void Merge(Evidence other)
    {
        if (
            other.Explanation is not null
            && (
                Explanation is null
                || (other.Counterexample is not null && Counterexample is null)
                || (Counterexample is null && other.Verdicts > Verdicts && other.Status > Status)
            )
        )
        {
            (Explanation, Counterexample) = (other.Explanation, other.Counterexample);
        }

        Verdicts |= other.Verdicts;
    }
}

/// <summary>One state in which a condition was not proved.</summary>
/// <param name="Observation">What was seen.</param>
/// <param name="Site">The user's goal, where the condition is at one.</param>
/// <param name="Node">The call pattern of the clause that holds it; null for an entry declaration.</param>
/// <param name="Weight">How bad it is.</param>
internal sealed record Witness(Observation Observation, Site? Site, CallNode? Node, PatternVerdicts Weight)
{
    /// <summary>The goal is not known, and may be a call of the predicate.</summary>
    public bool IsUnknownGoal { get; init; }
}

/// <summary>Why a condition is not proved.</summary>
/// <param name="Reason">In one line.</param>
/// <param name="Open">The message while it is open; null where another finding says it all.</param>
/// <param name="False">The message once it is refuted.</param>
internal sealed record Explanation(string Reason, Diagnostic? Open, Diagnostic? False);
