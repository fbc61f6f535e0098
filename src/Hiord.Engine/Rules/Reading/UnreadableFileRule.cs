using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Reading;

internal sealed class UnreadableFileRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO0004", "unreadable-file", FindingLevel.Error,
        "A file or folder cannot be read.",
        "The system refused to read it, it is a link that leads nowhere, or it holds no text. The other files are still verified.",
        "Mend its permissions or the link, or list it under `exclude`.");

    public override RuleExample? Example => null;

    public override IReadOnlyList<Cause> Causes => [Cause.UnreadableFile];
}
