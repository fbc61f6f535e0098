using System.ComponentModel;
using System.Diagnostics;
using Hiord.Differential.Comparison;
using Hiord.Differential.Generation;
using Hiord.Differential.Oracle;
using Hiord.Differential.Projects;
using Hiord.Differential.Projects.Judging;

namespace Hiord.Differential;

/// <summary>Exits with 0 where there is no failure, 1 where there is one, and 2 where the campaign could not be run.</summary>
internal static class EntryPoint
{
    private const int ProgressPeriod = 1000;

    private static int Main(string[] arguments)
    {
        try
        {
            Options options = Options.Parse(arguments);
            if (options.Help)
            {
                Console.WriteLine(Options.Usage);
                return 0;
            }

            CommandLineVerifier published = new(Path.GetFullPath(options.Hiord ?? Path.Combine("artifacts", "cli", "hiord")));
            if (options.Projects > 0)
            {
                ProjectChecker checker = new(options.Hiord is null ? null : published);
                ProjectJudge judge = new(checker, options.Systems.Count > 0 ? options.Systems : ["swipl"]);
                return new ProjectCampaign(judge).Run(options, Console.Out) ? 0 : 1;
            }

            Campaign campaign = new(
                options.OracleOnly ? null
                : options.Hiord is null ? new EngineVerifier()
                : published
            )
            {
                Seed = options.Seed,
                Programs = options.Programs,
                Jobs = options.Jobs,
                Instrumenter = options.Instrument ? published.Instrument : null,
            };
            return (options.Show ? Show(campaign) : Run(campaign, options)).Failures.Any() ? 1 : 0;
        }
        catch (FormatException error)
        {
            Console.Error.WriteLine($"{error.Message}\n{Options.Usage}");
            return 2;
        }
        catch (Exception error) when (error is Win32Exception or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(error.Message);
            return 2;
        }
    }

    private static Tally Run(Campaign campaign, Options options)
    {
        Stopwatch clock = Stopwatch.StartNew();
        int done = 0;
        int failing = 0;
        void Judged(GeneratedProgram program, Tally tally)
        {
            Save(program, tally.Discrepancies.Where(found => found.IsFailure || options.SaveOpen), options.Out);
            failing += tally.Failures.Any() ? 1 : 0;
            if (++done % ProgressPeriod == 0)
            {
                Console.Error.WriteLine($"{done} programs, {failing} failing, {clock.Elapsed.TotalSeconds:F0} s");
            }
        }

        Tally total = (campaign with { Judged = Judged }).Run();
        total.Write(Console.Out);
        Console.WriteLine($"{clock.Elapsed.TotalSeconds:F1} s{(failing > 0 ? $"; the failing programs are in {options.Out}" : "")}");
        return total;
    }

    // The notes follow the program, so that their line numbers hold in the saved file.
    private static void Save(GeneratedProgram program, IEnumerable<Discrepancy> discrepancies, string folder)
    {
        foreach (IGrouping<DiscrepancyKind, Discrepancy> group in discrepancies.GroupBy(found => found.Kind))
        {
            string kindFolder = Directory.CreateDirectory(Path.Combine(folder, group.Key.ToString())).FullName;
            File.WriteAllLines(
                Path.Combine(kindFolder, $"{program.ModuleName}.pl"),
                [program.Text, .. group.Select(found => $"% {found}")]
            );
        }
    }

    private static Tally Show(Campaign campaign)
    {
        GeneratedProgram program = ProgramGenerator.Generate(campaign.Seed);
        Console.WriteLine(program.Text);
        using SwiOracle oracle = new();
        foreach ((Query query, Run run) in program.Queries.Zip(oracle.Observe(program).Runs))
        {
            string answers = string.Join(" ; ", run.Answers.Select(AnswerReader.Show));
            Console.WriteLine($"% {query.Text}: {run.Ending} {string.Join(", ", run.First)} {answers}".TrimEnd());
        }

        Tally tally = campaign.Test(oracle, program);
        tally.Discrepancies.ForEach(found => Console.WriteLine($"% {found}"));
        return tally;
    }
}
