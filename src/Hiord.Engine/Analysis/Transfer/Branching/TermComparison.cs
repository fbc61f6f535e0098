using Hiord.Domains.Types.Labels;

namespace Hiord.Analysis.Transfer.Branching;

/// <summary>The relation that a test, such as <c>\==</c>, <c>@&lt;</c> or <c>memberchk/2</c>, was seen to hold of ground terms.</summary>
internal sealed class TermComparison(string comparison) : KnownProperty($"order {comparison}")
{
    public override bool IsStable => false;

    public override string Name => comparison;
}
