using CsCheck;

namespace Hiord.Tests.Domains;

public class SeededSamplingTests
{
    [Fact]
    public void AFalseLawFailsWithTheSmallestSample()
    {
        CsCheckException failure = Assert.Throws<CsCheckException>(() => Gen.Int[0, 99].ForAll(100, value => Assert.True(value < 37)));
        Assert.Contains("37", failure.Message.Split('\n', StringSplitOptions.TrimEntries));
    }

    [Fact]
    public void EveryRunDrawsTheSameSamples()
    {
        (List<int> first, List<int> second) = ([], []);
        Gen.Int.ForAll(20, first.Add);
        Gen.Int.ForAll(20, second.Add);
        Assert.Equal(first, second);
        Assert.NotEqual(1, first.Distinct().Count());
    }
}
