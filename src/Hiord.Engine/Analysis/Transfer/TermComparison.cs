using Hiord.Domains;

namespace Hiord.Analysis;

/// <summary>The relation that a comparison of terms, such as <c>\==</c> or <c>@&lt;</c>, was seen to hold of them.</summary>
internal sealed class TermComparison(string comparison) : KnownProperty($"order {comparison}")
{
    public override bool IsStable => false;

    public override string Name => comparison;
}
