using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Running;

internal sealed class InternalErrorRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO9002", "internal-error", FindingLevel.Error,
        "Hiord itself failed.",
        "Nothing is proved about the predicate in question, the rest is still verified, and the exit code is 2. "
            + "No level, comment or baseline hides this finding.",
        "Report it with the code that brings it about. Until it is mended, list the file under `exclude`.");

    public override RuleExample? Example => null;

    public override IReadOnlyList<Cause> Causes => [Cause.InternalError];
}
