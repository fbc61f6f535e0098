using System.IO.Compression;

namespace Hiord.Packaging.Tests;

[Collection(nameof(Installation))]
public sealed class EngineTests(Installation installation)
{
    [Fact]
    public void A_small_program_verifies_Prolog_through_the_public_API()
    {
        Folder project = installation.NewFolder();
        project.Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageReference Include="Hiord.Engine" Version="{installation.Version}" /></ItemGroup>
            </Project>
            """);
        project.Write("Program.cs", """
            using Hiord;

            CheckResult result = Verifier.Check(new CheckOptions { Paths = args });
            foreach (Finding finding in result.Findings)
            {
                System.Console.WriteLine($"{finding.Rule.Code} {finding.Level} at line {finding.Location.Line}");
            }

            return result.Passed ? 0 : 7;
            """);
        project.Write("faulty.pl", Programs.FalseCall);

        Assert.Equal("HIO1001 Error at line 4\n", project.Dotnet("run", "--", "faulty.pl").Exits(7).Output);
    }

    [Fact]
    public void The_package_documents_its_API_and_does_not_depend_on_the_SARIF_library()
    {
        using var package = ZipFile.OpenRead(Path.Combine(installation.Packages, $"Hiord.Engine.{installation.Version}.nupkg"));
        using var manifest = new StreamReader(package.GetEntry("Hiord.Engine.nuspec")!.Open());

        Assert.NotNull(package.GetEntry("lib/net10.0/Hiord.Engine.xml"));
        Assert.DoesNotContain("Sarif.Sdk", manifest.ReadToEnd(), StringComparison.Ordinal);
    }
}
