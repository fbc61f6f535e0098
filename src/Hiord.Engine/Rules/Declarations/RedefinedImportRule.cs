using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Declarations;

internal sealed class RedefinedImportRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3204", "redefined-import", FindingLevel.Warning,
        "A module defines a predicate that it also imports.",
        "SWI-Prolog warns and lets the definition win where the whole module is imported. Where the import names the predicate, it "
            + "refuses the clauses.",
        "Rename or delete the definition, or leave the predicate out of the import.");

    public override RuleExample Example => new(
        """
        :- module(ends, [last/2]).
        :- use_module(library(lists)).
        last(_-Last, Last).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.RedefinedImport];
}
