using System.Diagnostics;
using System.Globalization;
using Hiord.Differential.Generation;

namespace Hiord.Differential.Oracle;

/// <summary>One SWI-Prolog process running <c>oracle.pl</c>, which serves many programs in turn.</summary>
internal sealed class SwiOracle : IDisposable
{
    // Every run is bounded by counted work, so only a fault of the oracle can take this long.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process;

    public SwiOracle()
    {
        string script = Path.Combine(AppContext.BaseDirectory, "Oracle", "oracle.pl");
        ProcessStartInfo start = new("swipl", ["-q", "-f", "none", "--no-packs", "--no-threads", "-g", "serve", "-t", "halt", script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        process = Process.Start(start) ?? throw new InvalidOperationException("swipl did not start.");
    }

    /// <summary>Loads the twin and runs the program's queries.</summary>
    public OracleRuns Observe(GeneratedProgram program)
    {
        Ask($"load({program.Twin})");
        return Ask($"run({Queries(program.Queries)})");
    }

    /// <summary>Runs a query in the twin that was observed last.</summary>
    public Run Replay(string query) => Ask($"replay({Quote(query)})").Runs[0];

    /// <summary>Runs queries in a plain or instrumented copy of the program that was observed last.</summary>
    public IReadOnlyList<Run> RunFile(string path, GeneratedProgram program, IEnumerable<Query> queries) =>
        Ask($"plain({Quote(path)},{program.ModuleName},{Queries(queries)})").Runs;

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    // Each query is run under a double negation, so the variables that their texts share do no harm.
    private static string Queries(IEnumerable<Query> queries) => Samples.List(queries.Select(query => query.Text));

    private static string Quote(string text) =>
        $"'{text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("'", "\\'", StringComparison.Ordinal).ReplaceLineEndings("\\n")}'";

    private OracleRuns Ask(string command)
    {
        using Timer watchdog = new(_ => process.Kill(), null, Patience, Timeout.InfiniteTimeSpan);
        process.StandardInput.Write(command + ".\n");
        process.StandardInput.Flush();
        List<Run> runs = [];
        HashSet<Condition> held = [];
        (List<string> answers, List<Condition> first, List<Condition> also) = ([], [], []);
        string? error = null;
        while (true)
        {
            string line = process.StandardOutput.ReadLine() ?? throw new OracleException("swipl stopped, or gave no answer in time.");
            switch (line.Split('\t', 2))
            {
                case ["done"]:
                    return error is null ? new OracleRuns(runs, held) : throw new OracleException(error);
                case ["answer", var answer]:
                    answers.Add(answer);
                    break;
                case ["first", var condition]:
                    first.Add(ReadCondition(condition));
                    break;
                case ["also", var condition]:
                    also.Add(ReadCondition(condition));
                    break;
                case ["held", var condition]:
                    held.Add(ReadCondition(condition));
                    break;
                case ["run", var ending]:
                    runs.Add(new Run(Enum.Parse<Ending>(ending, ignoreCase: true), answers, first, also));
                    (answers, first, also) = ([], [], []);
                    break;
                default:
                    error ??= line;
                    break;
            }
        }
    }

    private static Condition ReadCondition(string text)
    {
        string[] fields = text.Split('\t');
        return new Condition(Enum.Parse<ConditionKind>(fields[0], ignoreCase: true), int.Parse(fields[1], CultureInfo.InvariantCulture));
    }
}

/// <summary>The oracle could not carry out a command. That says nothing about the verifier.</summary>
internal sealed class OracleException(string message) : Exception(message);
