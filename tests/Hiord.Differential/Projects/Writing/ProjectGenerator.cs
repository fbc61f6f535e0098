namespace Hiord.Differential.Projects.Writing;

/// <summary>Makes the project of a seed.</summary>
internal static class ProjectGenerator
{
    /// <param name="seed">Always gives the same project.</param>
    /// <param name="omitted">The features to leave out.</param>
    public static GeneratedProject Generate(int seed, IReadOnlySet<int> omitted)
    {
        List<UsedFeature> used = [];
        Draw draw = new(seed, omitted, used);
        ProjectDraft project = new();
        FileDraft main = project.Add(new FileDraft("main", draw.Choose(10, _ => "main", ("plain main file", _ => "user"))));
        main.Exports.Add($"{GeneratedProject.Entry}/1");

        // Most projects tell one story: a feature that makes the verifier give up would hide the faults of any other.
        Stories stories = new(project);
        string before = draw.Choose(20, _ => "true", stories.For(main, "_Other"));
        string body = draw.Choose(100, _ => "R = 1", stories.For(main, "R"));
        main.With(
            "",
            $"/*@ :- entry {GeneratedProject.Entry}(R) : var(R). */",
            GeneratedProject.SlotFor(GeneratedProject.Entry),
            $"{GeneratedProject.Entry}(R) :- {(before == "true" ? "" : $"ignore(({before})), ")}{body}."
        );
        AddSetting(draw, project);
        List<ProjectLine> lines =
        [
            .. project.Files.SelectMany(
                file => file.Lines.Where(line => line != "").Select(line => new ProjectLine($"{file.Name}.{file.Ending}", line))
            ),
        ];
        if (draw.Percent(50))
        {
            lines.Add(new ProjectLine("hiord.yml", $"entries: [{GeneratedProject.Entry}/1]"));
        }

        return new GeneratedProject(seed, lines, used, [.. project.Helpers]);
    }

    /// <summary>A directive that changes what other text means.</summary>
    private static void AddSetting(Draw draw, ProjectDraft project)
    {
        string Flag(Draw part, string flag) =>
            part.Pick($"set_prolog_flag({flag})", $"catch(set_prolog_flag({flag}), _, true)", $"G = set_prolog_flag({flag}), G");
        string directive = draw.Choose(
            30,
            _ => "",
            ("yall loaded", _ => "use_module(library(yall))"),
            ("apply_macros loaded", _ => "use_module(library(apply_macros))"),
            ("yall loaded by a directive", _ => "call([]>>true)"),
            ("double_quotes", part => Flag(part, $"double_quotes, {part.Pick("codes", "atom")}")),
            ("occurs_check", part => Flag(part, "occurs_check, true")),
            ("optimise", part => Flag(part, "optimise, true"))
        );
        if (directive != "")
        {
            draw.Pick(project.Files[0], draw.Pick(project.Files)).Top.Insert(0, $":- {directive}.");
        }
    }
}
