namespace Hiord.Loading.Reading;

/// <summary>Makes the empty module that a file or a block of tests is read into.</summary>
internal static class ModuleFactory
{
    public static ModuleBuilder ForFile(OpenedSource source, Dialect dialect, ModuleBuilder? parent)
    {
        FileOutline outline = source.Outline;
        string name = outline.DeclaresModule ? outline.ModuleName ?? Path.GetFileNameWithoutExtension(source.File.Path) : "user";
        Module module = new(name, dialect) { HasModuleDeclaration = outline.DeclaresModule };
        ModuleBuilder builder = new(module, ReaderOptions.For(dialect)) { ExportsAll = !outline.DeclaresModule };
        if (builder.Profile.HasPackages)
        {
            CiaoPackages.Begin(builder);
        }
        else if (builder.Profile.InheritsFromUser && parent?.Module.Dialect == dialect)
        {
            module.Parent = parent.Module;
            parent.Module.Operators.ForEach(builder.Define);
            builder.MayLackOperators = parent.MayLackOperators;
            builder.DependOn(parent.Module);
        }

        return builder;
    }

    public static ModuleBuilder ForTestUnit(string name, ModuleBuilder parent, SourceFile file)
    {
        Module module = new("plunit_" + name, parent.Module.Dialect) { IsTestUnit = true, Parent = parent.Module };
        module.Files.Add(file);
        module.ProbedPaths.Add(file.Path);
        module.Operators.AddRange(parent.Module.Operators);
        ModuleBuilder unit = new(module, parent.Options) { MayLackOperators = parent.MayLackOperators, UsesChr = parent.UsesChr };
        unit.DependOn(parent.Module);
        return unit;
    }
}
