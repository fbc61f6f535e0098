namespace Hiord.Packaging.Tests;

[Collection(nameof(Installation))]
public sealed class InstrumentStepTests(Installation installation)
{
    [Fact]
    public void The_build_leaves_a_copy_that_checks_its_callers_and_follows_deleted_files()
    {
        var project = new GatedProject(
            installation,
            "Año 2 (copy)",
            content: "<PropertyGroup><HiordInstrument>true</HiordInstrument></PropertyGroup>"
        );
        project.Write("proved.pl", Programs.Proved);
        project.Write("old/doubtful.pl", Programs.Undefined);
        project.Build().Exits(0);

        string copy = project["bin/Debug/net10.0/prolog"];
        const string Goal =
            "double(2, Y), print(Y), nl, catch(double(0.5, _), error(assertion_violation(Kind, P, _), _), (print(Kind-P), nl))";
        Assert.Equal("4\ncalls-double/2\n", Command.Run(copy, "swipl", ["-g", Goal, "-t", "halt", "proved.pl"]).Exits(0).Output);
        Assert.True(File.Exists(Path.Combine(copy, "old/doubtful.pl")));

        File.Delete(project["old/doubtful.pl"]);
        project.Build("--no-restore").Exits(0);
        Assert.False(File.Exists(Path.Combine(copy, "old/doubtful.pl")));

        project.Dotnet("clean").Exits(0);
        Assert.Empty(Directory.GetFiles(project["bin"], "*", SearchOption.AllDirectories));
    }
}
