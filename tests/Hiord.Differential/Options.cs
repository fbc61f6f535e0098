using System.Globalization;

namespace Hiord.Differential;

/// <summary>The command line.</summary>
internal sealed record Options
{
    public const string Usage = """
        Usage: Hiord.Differential [options]
          --programs N    how many programs to test (1000)
          --seed S        the first program's seed; the others follow it (1)
          --jobs N        how many programs to test at once (one for each core)
          --out DIR       where to save the programs that fail (artifacts/differential)
          --save-open     also save those with a condition that is unproved, unrefuted or an unconfirmed false
          --show SEED     print one program, its runs and every discrepancy
          --hiord FILE    test this published program, and not the engine in this process
          --instrument    also compare the output of hiord instrument with the twin
          --oracle-only   run no verifier; compare the twin with the plain program
          --projects N    test this many whole projects, in place of programs of one module
          --swipl FILE    run the projects in this SWI-Prolog; may be repeated (swipl)
          --shrink HOW    shrink a failing project by features, by lines as well, or none (lines)
        """;

    public int Programs { get; init; } = 1000;

    public int Projects { get; init; }

    public IReadOnlyList<string> Systems { get; init; } = [];

    public string Shrink { get; init; } = "lines";

    public int Seed { get; init; } = 1;

    public int Jobs { get; init; } = Environment.ProcessorCount;

    public string Out { get; init; } = Path.Combine("artifacts", "differential");

    public string? Hiord { get; init; }

    public bool Show { get; init; }

    public bool SaveOpen { get; init; }

    public bool Instrument { get; init; }

    public bool OracleOnly { get; init; }

    public bool Help { get; init; }

    /// <exception cref="FormatException">The message says which argument is wrong.</exception>
    public static Options Parse(IEnumerable<string> arguments)
    {
        Options options = new();
        Queue<string> rest = new(arguments);
        while (rest.TryDequeue(out string? name))
        {
            string Text() => rest.TryDequeue(out string? value) ? value : throw new FormatException($"{name} needs a value.");
            int Number(int least) =>
                int.TryParse(Text(), CultureInfo.InvariantCulture, out int value) && value >= least && value <= 1_000_000_000
                    ? value
                    : throw new FormatException($"{name} needs a whole number from {least} to 1000000000.");
            options = name switch
            {
                "--programs" => options with { Programs = Number(1) },
                "--projects" => options with { Projects = Number(1) },
                "--swipl" => options with { Systems = [.. options.Systems, Text()] },
                "--shrink" => options with
                {
                    Shrink = Text() is var how and ("features" or "lines" or "none")
                        ? how
                        : throw new FormatException("--shrink needs features, lines or none."),
                },
                "--seed" => options with { Seed = Number(0) },
                "--jobs" => options with { Jobs = Number(1) },
                "--out" => options with { Out = Text() },
                "--hiord" => options with { Hiord = Text() },
                "--show" => options with { Seed = Number(0), Show = true },
                "--save-open" => options with { SaveOpen = true },
                "--instrument" => options with { Instrument = true },
                "--oracle-only" => options with { OracleOnly = true },
                "--help" => options with { Help = true },
                _ => throw new FormatException($"Unknown option {name}."),
            };
        }

        return options;
    }
}
