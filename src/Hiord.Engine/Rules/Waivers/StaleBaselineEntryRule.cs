using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Waivers;

internal sealed class StaleBaselineEntryRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO4003", "stale-baseline-entry", FindingLevel.Warning,
        "The baseline lists a finding that no longer occurs.",
        "The fault was mended, or its code or its file is gone. Left there, the entry would let the fault come back unseen.",
        "Delete the entry, or run `hiord baseline` to write the file again.");

    public override RuleExample Example => new(
        "main :- write(hello).",
        ("hiord.yml", "baseline: hiord-baseline.json"),
        ("hiord-baseline.json",
        """
        {
          "version": 1,
          "findings": [
            {"file":"example.pl","predicate":"main/0","rule":"undefined-predicate","code":"wrte(hello)"}
          ]
        }
        """));

    /// <summary>None: the gate makes these findings itself, as it applies comments and the baseline.</summary>
    public override IReadOnlyList<Cause> Causes => [];
}
