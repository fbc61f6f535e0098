using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Hiord.Tests.Architecture;

/// <summary>One type of the compiled engine uses another, in its signature, a field or the body of a method.</summary>
/// <param name="From">The folder of the type that uses, as <c>Analysis.Fixpoint</c>.</param>
/// <param name="To">The folder of the type that is used.</param>
/// <param name="Types">The two types, for the message.</param>
internal sealed record FolderUse(string From, string To, string Types);

/// <summary>The folders of the engine: as they are compiled, as they lie on disk, and as docs/architecture.md lists them.</summary>
internal static partial class EngineFolders
{
    public static string Source { get; } = Path.Combine(Repository(), "src", "Hiord.Engine");

    /// <summary>The first column of the page's first table, from the top.</summary>
    public static List<string> Documented { get; } =
    [
        .. File.ReadLines(Path.Combine(Repository(), "docs", "architecture.md"))
            .SkipWhile(line => !line.StartsWith('|'))
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => FirstCell().Match(line))
            .Where(cell => cell.Success)
            .Select(cell => cell.Groups[1].Value),
    ];

    public static List<FolderUse> Uses { get; } =
    [
        .. from type in new ArchLoader().LoadAssembly(typeof(Verifier).Assembly).Build().Types
        where IsOfEngine(type)
        from used in type.Dependencies.SelectMany(TypesIn).Where(IsOfEngine).Distinct()
        where FolderOf(type) != FolderOf(used)
        select new FolderUse(FolderOf(type), FolderOf(used), $"{type.FullName} uses {used.FullName}"),
    ];

    /// <summary>Each source file by its path from the engine's root.</summary>
    public static IEnumerable<string> Files() =>
        Directory
            .EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Source, file).Replace('\\', '/'))
            .Where(file => file.Split('/') is [not ("bin" or "obj"), _, ..]);

    public static string Top(string folder) => folder.Split('.', '/')[0];

    private static IEnumerable<IType> TypesIn(ArchUnitNET.Domain.Dependencies.ITypeDependency dependency) =>
        dependency.TargetGenericArguments.SelectMany(TypesIn).Append(dependency.Target);

    private static IEnumerable<IType> TypesIn(GenericArgument argument) =>
        argument.GenericArguments.SelectMany(TypesIn).Append(argument.Type);

    private static bool IsOfEngine(IType type) => !type.IsGenericParameter && Top(type.Namespace.FullName) == "Hiord";

    /// <summary>The public types all have the namespace <c>Hiord</c>, so that a user needs one <c>using</c>.</summary>
    private static string FolderOf(IType type) =>
        type.Namespace.FullName != "Hiord" ? type.Namespace.FullName["Hiord.".Length..]
        : type.FullName == typeof(Verifier).FullName ? "Api"
        : "Model";

    private static string Repository([CallerFilePath] string here = "") => Path.GetFullPath(Path.Combine(here, "..", "..", "..", ".."));

    [GeneratedRegex(@"^\| `(\w+)` \|")]
    private static partial Regex FirstCell();
}
