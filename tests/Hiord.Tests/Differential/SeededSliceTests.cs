using Hiord.Differential.Comparison;

namespace Hiord.Tests.Differential;

public sealed class SeededSliceTests
{
    [Fact]
    public void No_verdict_contradicts_a_real_run()
    {
        Tally tally = new Campaign(new EngineVerifier()) { Programs = 200, Jobs = 1 }.Run();
        Assert.Empty(tally.Failures.Select(failure => failure.ToString()));
        Assert.NotEqual(0, tally.Conditions(Truth.Held, status: Status.Checked));
        Assert.NotEqual(0, tally.Conditions(Truth.Violated, status: Status.False));
    }
}
