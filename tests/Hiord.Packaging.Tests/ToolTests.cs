using System.IO.Compression;
using System.Reflection;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;

namespace Hiord.Packaging.Tests;

[Collection(nameof(Installation))]
public sealed class ToolTests(Installation installation)
{
    [Fact]
    public void The_installed_tool_has_the_packages_version() =>
        Assert.Contains(installation.Version, Hiord("--version").Exits(0).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("pipeline")]
    [InlineData("inventory")]
    [InlineData("msbuild")]
    public void An_example_is_fully_proved(string example)
    {
        Outcome check = Hiord("check", Repository.PathOf($"examples/{example}"), "--fail-on", "warning", "--no-cache").Exits(0);
        Assert.Matches(@" [1-9]\d* checked, 0 check, 0 false", check.Output);
    }

    [Fact]
    public void The_faulty_example_fails_at_its_planted_fault()
    {
        Outcome check = Hiord("check", Repository.PathOf("examples/faulty"), "--no-cache").Exits(1);
        Assert.Contains("turn(unlocked, push, closed)", check.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Hiord.Cli")]
    [InlineData("Hiord.Build")]
    public void A_package_falls_back_to_precompiled_and_then_to_portable_code_and_all_write_the_same_log(string package)
    {
        Folder unpacked = installation.NewFolder();
        ZipFile.ExtractToDirectory(Path.Combine(installation.Packages, $"{package}.{installation.Version}.nupkg"), unpacked.FullPath);
        string manifest = Directory.GetFiles(unpacked.FullPath, "hiord.deps.json", SearchOption.AllDirectories).Single();
        var program = new Folder(Path.GetDirectoryName(manifest)!);
        program.Write("faulty.pl", Programs.FalseCall);
        program.Write("mixed.pl", Programs.WithFixAndSuppression);

        // Native code holds only a part of the SARIF library, and must write what the whole of it writes.
        string sarif = Check(program, []);
        Assert.All(["codeFlows", "fixes", "inSource", "tags"], part => Assert.Contains(part, sarif, StringComparison.Ordinal));

        // Native code that needs a later C library is passed over. What stands in for it would say so if it ran.
        foreach (string native in Directory.GetDirectories(program.FullPath, "native-*"))
        {
            program.Write(Path.Combine(native, "hiord"), "#!/bin/sh\nexit 9\n");
            Directory.Move(native, native[..(native.LastIndexOf('-') + 1)] + "99.0");
        }

        Assert.All(ChosenAssemblies(program, sarif), assembly => Assert.True(IsPrecompiled(assembly), assembly));

        // The host has no say over the assembly that is started, so that one must not be the program itself.
        Assert.Equal("Hiord.Launcher", AssemblyName.GetAssemblyName(program["hiord.dll"]).Name);

        // To the host, this is what the package looks like on another platform.
        string architecture = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        program.Write(manifest, File.ReadAllText(manifest).Replace($"-{architecture}\"", "-other\"", StringComparison.Ordinal));
        Assert.All(ChosenAssemblies(program, sarif), assembly => Assert.False(IsPrecompiled(assembly), assembly));
    }

    /// <summary>Verifies the files beside the program, and gives the SARIF log.</summary>
    private static string Check(Folder program, Dictionary<string, string> environment)
    {
        File.Delete(program["out.sarif"]);
        Command.Run(program.FullPath, "dotnet", ["hiord.dll", "check", "--sarif", "out.sarif", "--sarif-all"], environment).Exits(1);
        return File.ReadAllText(program["out.sarif"]);
    }

    /// <summary>Verifies again, and gives the assemblies of the package that the .NET host handed to the runtime.</summary>
    private static string[] ChosenAssemblies(Folder program, string sarif)
    {
        string trace = program.Write("trace.txt", "");
        Assert.Equal(sarif, Check(program, new() { ["DOTNET_HOST_TRACE"] = "1", ["DOTNET_HOST_TRACEFILE"] = trace }));

        const string Property = "Property TRUSTED_PLATFORM_ASSEMBLIES = ";
        string[] chosen = [.. File.ReadLines(trace).First(line => line.StartsWith(Property, StringComparison.Ordinal))[Property.Length..]
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is "hiord.dll" or "Hiord.Engine.dll" or "YamlDotNet.dll")];
        Assert.Equal(3, chosen.Length);
        return chosen;
    }

    private static bool IsPrecompiled(string assembly)
    {
        using var reader = new PEReader(File.OpenRead(assembly));
        return reader.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size > 0;
    }

    private Outcome Hiord(params string[] arguments) => Command.Run(installation.NewFolder().FullPath, installation.Tool, arguments);
}
