using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Reading;

internal sealed class BlindSpotRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO0005", "blind-spot", FindingLevel.Note,
        "Something keeps the rules from looking at a part of the code.",
        "An absent library, an expansion that could not be run, a file that is loaded at run time or text that could not be read may "
            + "define or change predicates. Faults there may go unreported. The note stands at the cause, and says how far it reaches.",
        "Follow the note's help: most often, install the library or describe it in a stub file.");

    public override RuleExample Example => new(
        """
        :- module(settings, [port/1]).
        port(Port) :- getenv('SETTINGS', File), consult(File), setting(port, Port).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.BlindSpot];
}
