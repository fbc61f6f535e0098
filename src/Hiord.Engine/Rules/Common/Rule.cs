using Hiord.Base;

namespace Hiord.Rules.Common;

/// <summary>A kind of finding, with its manual entry and the diagnostics that it reports.</summary>
/// <param name="descriptor">Its code, name, level and manual text.</param>
internal abstract class Rule(FindingRule descriptor)
{
    public FindingRule Descriptor => descriptor;

    /// <summary>Null only where no text of a program can bring the finding about.</summary>
    public abstract RuleExample? Example { get; }

    /// <summary>The causes of the diagnostics that it reports. No other rule may claim them.</summary>
    public abstract IReadOnlyList<Cause> Causes { get; }

    /// <summary>The rule under which an earlier release reported its findings. Waivers that name that rule still match them.</summary>
    public virtual FindingRule? FormerRule => null;

    /// <summary>The level of a finding where the configuration sets none.</summary>
    public virtual FindingLevel LevelOf(Cause cause) => descriptor.DefaultLevel;

    /// <summary>Whether a proved condition of this kind is listed under this rule, as a result that passed.</summary>
    public virtual bool Guards(AssertionOrigin origin, ConditionKind kind) => false;
}
