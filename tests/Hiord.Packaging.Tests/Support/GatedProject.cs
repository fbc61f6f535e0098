namespace Hiord.Packaging.Tests.Support;

/// <summary>A project whose only set-up is a reference to Hiord.Build.</summary>
internal sealed class GatedProject : Folder
{
    /// <summary>Without the summary, MSBuild prints each diagnostic once.</summary>
    private static readonly string[] PlainLog = ["-terminalLogger:off", "-consoleLoggerParameters:NoSummary", "-verbosity:minimal"];

    public GatedProject(Installation installation, string folder = "project", string frameworks = "net10.0", string content = "")
        : base(installation.NewFolder(folder).FullPath)
    {
        string property = frameworks.Contains(';', StringComparison.Ordinal) ? "TargetFrameworks" : "TargetFramework";
        Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><{property}>{frameworks}</{property}></PropertyGroup>
              <ItemGroup><PackageReference Include="Hiord.Build" Version="{installation.Version}" /></ItemGroup>
              {content}
            </Project>
            """);
    }

    public string Sarif => this["obj/hiord/hiord.sarif"];

    public Outcome Build(params string[] arguments) => Dotnet(["build", .. PlainLog, .. arguments]);

    /// <summary>Calls the target alone.</summary>
    public Outcome Verify(params string[] arguments) =>
        Dotnet(["msbuild", "-target:Hiord", $"-restore:{!File.Exists(this["obj/project.assets.json"])}", .. PlainLog, .. arguments]);
}
