namespace Hiord.Base.Budgets.Input;

/// <summary>What the reader of <c>hiord.yml</c> refuses.</summary>
internal static class ConfigurationLimits
{
    /// <summary>How deep values may nest: far deeper than any configuration, and far shallower than the stack.</summary>
    public const int Depth = 16;
}
