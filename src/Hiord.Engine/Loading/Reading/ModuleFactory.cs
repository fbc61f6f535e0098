using Hiord.Loading.Building;
using Hiord.Loading.Directives;
using Hiord.Loading.Discovery;
using Hiord.Platform.Dialects;
using Hiord.Program;

namespace Hiord.Loading.Reading;

/// <summary>Makes the empty module that a file or a block of tests is read into.</summary>
internal static class ModuleFactory
{
    /// <summary>The module for a file. It inherits from <paramref name="outer"/>, a script or a module under test, if it can.</summary>
    public static ModuleBuilder ForFile(OpenedSource source, Dialect dialect, VersionRange versions, ModuleBuilder? outer)
    {
        FileOutline outline = source.Outline;
        string name = outline.DeclaresModule ? outline.ModuleName ?? Path.GetFileNameWithoutExtension(source.File.Path) : "user";
        ModuleBuilder? parent = DialectProfile.Of(dialect).Loading.InheritsFromUser && outer?.Module.Dialect == dialect ? outer : null;
        ModuleParts parts = new();
        Module module = new(name, dialect, parts)
        {
            Profile = DialectProfile.Of(dialect).For(versions),
            HasModuleDeclaration = outline.DeclaresModule,
            Parent = parent?.Module,
        };
        ModuleBuilder builder = new(module, parts, module.Profile.Syntax.NewReaderOptions(versions))
        {
            ExportsAll = !outline.DeclaresModule,
        };
        if (builder.Profile.HasPackages)
        {
            CiaoPackages.Begin(builder);
        }

        if (parent is not null)
        {
            parent.Parts.Operators.ForEach(builder.Define);
            builder.MayLackOperators = parent.MayLackOperators;
            builder.DependOn(parent.Module);
        }

        return builder;
    }

    public static ModuleBuilder ForTestUnit(string name, ModuleBuilder parent, SourceFile file)
    {
        ModuleParts parts = new();
        Module module = new("plunit_" + name, parent.Module.Dialect, parts)
        {
            Profile = parent.Module.Profile,
            IsTestUnit = true,
            Parent = parent.Module,
        };
        module.Files.Add(file);
        parts.ProbedPaths.Add(file.Path);
        parts.Operators.AddRange(parent.Parts.Operators);
        ModuleBuilder unit = new(module, parts, parent.Options) { MayLackOperators = parent.MayLackOperators, UsesChr = parent.UsesChr };
        unit.DependOn(parent.Module);
        return unit;
    }
}
