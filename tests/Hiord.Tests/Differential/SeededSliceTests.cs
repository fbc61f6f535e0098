using System.Text;
using Hiord.Cli;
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

    [Fact]
    public void An_instrumented_program_runs_as_its_twin()
    {
        Tally tally = new Campaign(new EngineVerifier()) { Seed = 201, Programs = 20, Jobs = 1, Instrumenter = Instrument }.Run();
        Assert.Empty(tally.Failures.Select(failure => failure.ToString()));
        Assert.NotEqual(0, tally.RunsCompared);
    }

    private static string? Instrument(string file, string folder)
    {
        using MemoryStream messages = new();
        Terminal terminal = new(new Channel(Stream.Null), new Channel(messages), Path.GetDirectoryName(file)!);
        int exitCode = CommandLine.Run(["instrument", file, "--out", folder, "--target", "swi"], terminal);
        return exitCode == 0 ? null : Encoding.UTF8.GetString(messages.ToArray());
    }
}
