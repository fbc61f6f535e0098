using System.Text.Json;
using Hiord.Base;
using Hiord.Differential.Comparison;
using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Workspace.Files;

namespace Hiord.Differential.Projects.Judging;

/// <summary>Asks the verifier about the project in a folder.</summary>
/// <param name="published">The program to ask. Null asks the engine in this process.</param>
internal sealed class ProjectChecker(CommandLineVerifier? published)
{
    public ProjectVerdicts Check(string folder)
    {
        if (published is not null)
        {
            return Read(published.CheckFolder(folder));
        }

        CheckOptions options = new() { Paths = [folder], WorkingDirectory = folder, Dialect = Dialect.Swi, Jobs = 1 };
        CheckResult result = Verifier.Check(options);
        return new ProjectVerdicts(
            [.. result.Conditions.Select(condition => (condition.Predicate, condition.Kind, condition.Status))],
            [.. result.Findings.Where(finding => finding.Rule.Name == "internal-error").Select(finding => finding.Message)]
        );
    }

    /// <summary>
    /// The module whose definition the engine is sure that a name means, for each of <paramref name="names"/>. A published program cannot
    /// be asked, and is sure of none.
    /// </summary>
    public List<string?> Homes(string folder, IEnumerable<(string Module, string Name)> names)
    {
        if (published is not null)
        {
            return [];
        }

        return LargeStack.Run(() =>
        {
            string[] files = [.. Directory.GetFiles(folder, "*.pl").Order(StringComparer.Ordinal)];
            Project project = ProjectLoader.Load(files, new LoadOptions { Dialect = Dialect.Swi, Jobs = 1 }, DiskFileSystem.Instance);
            return names
                .Select(
                    name => project.Named(name.Module) is [var module] ? Home(project.Resolve(module, new Functor(name.Name, 1))) : null
                )
                .ToList();
        });
    }

    // The engine names a file with no module after the file, wherever its clauses go, and a built-in after its description.
    private static string? Home(Predicate? predicate) =>
        predicate is null || predicate.Has(PredicateTraits.Incomplete | PredicateTraits.Conditional) ? null
        : predicate.Module.IsLibrary ? "a library"
        : predicate.Module.HasModuleDeclaration && !predicate.Has(PredicateTraits.Foreign) ? predicate.Module.Name
        : null;

    private static ProjectVerdicts Read(string output)
    {
        if (!output.StartsWith('{'))
        {
            return new ProjectVerdicts([], [output]);
        }

        using JsonDocument document = JsonDocument.Parse(output);
        static string Text(JsonElement item, string name) => item.GetProperty(name).GetString()!;
        return new ProjectVerdicts(
            [
                .. from item in document.RootElement.GetProperty("conditions").EnumerateArray()
                select (
                    Text(item, "predicate"),
                    Enum.Parse<ConditionKind>(Text(item, "kind"), true),
                    Enum.Parse<Status>(Text(item, "status"), true)
                ),
            ],
            [
                .. from item in document.RootElement.GetProperty("findings").EnumerateArray()
                where Text(item, "rule") == "internal-error"
                select Text(item, "message"),
            ]
        );
    }
}

internal sealed record ProjectVerdicts(
    IReadOnlyList<(string Predicate, ConditionKind Kind, Status Status)> Conditions,
    IReadOnlyList<string> Errors
)
{
    /// <summary>The worst status of the trial's conditions. Null where none is listed, as in a file that is not verified.</summary>
    public Status? Of(Trial trial) =>
        Conditions
            .Where(condition => condition.Kind == trial.Kind && condition.Predicate.Split(':', '/')[^2] == trial.Predicate)
            .Max(condition => (Status?)condition.Status);
}
