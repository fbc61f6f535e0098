using Hiord.Loading.Building;
using Hiord.Loading.Discovery;
using Hiord.Loading.Finding;
using Hiord.Platform.Dialects;
using Hiord.Syntax;

namespace Hiord.Loading.Detection;

/// <summary>Decides the dialect of each file. The rest of the loader asks the dialect's <see cref="LoadingProfile"/>.</summary>
internal sealed class DialectDetection
{
    /// <summary>The dialect of a file that shows no sign of another.</summary>
    public const Dialect Default = Dialect.Swi;

    private readonly Dialect configured;
    private readonly ImportLookup imports;
    private readonly ScryerFiles scryer;

    public DialectDetection(Dialect configured, IEnumerable<OpenedSource> project, SourceFinder finder)
    {
        this.configured = configured;
        imports = new ImportLookup(finder);
        scryer = new ScryerFiles(configured == Dialect.Auto ? [.. project] : [], imports);
    }

    /// <summary>Whether any file may decide the dialect of any other, so that no part of the project can be loaded by itself.</summary>
    public bool SpansTheProject => scryer.Exist;

    /// <summary>The dialect of a file that nothing loads.</summary>
    public Dialect Of(OpenedSource source) =>
        configured != Dialect.Auto ? configured
        : IsCiao(source, _ => false) ? Dialect.Ciao
        : scryer.Contains(source) ? Dialect.Scryer
        : Default;

    /// <summary>The dialect of a file that another loads. With no module and no sign of its own, it has its loader's.</summary>
    public Dialect OfLoaded(OpenedSource source, ModuleBuilder loader)
    {
        (FileOutline outline, Dialect outer) = (source.Outline, loader.Module.Dialect);
        if (configured != Dialect.Auto)
        {
            return configured;
        }

        if (!outline.DeclaresModule)
        {
            return outer != Dialect.Ciao && IsCiao(source, loader.Options.Operators.IsOperator) ? Dialect.Ciao : outer;
        }

        Dialect own = Of(source);
        if (own == Default && outer == Dialect.Ciao && outline.Signs.HasVariableForName)
        {
            loader.Parts.IsAmbient = true;
            return outer;
        }

        return own == Default && outer == Dialect.Scryer && !scryer.IsAgainst(source) ? outer : own;
    }

    private bool IsCiao(OpenedSource source, Func<string, bool> isOperator)
    {
        DialectSigns signs = source.Outline.Signs;
        return signs.HasCiaoHeader
            || signs.AssertionWordsUsed.Any(word => !isOperator(word) && !imports.BringsOperator(source, word))
            || (signs.HasVariableForName && source.Outline.LoadedFiles.Exists(file => IsOnlyInCiao(file, source)));
    }

    private bool IsOnlyInCiao(Term file, OpenedSource from) =>
        file is Compound { Name: "library" or "engine", Arguments: [var inner] } alias
        && SourceFinder.RelativePath(inner) is { } name
        && ImportLookup.IsStandard(alias.Name == "engine" ? $"engine/{name}" : name, Dialect.Ciao)
        && (alias.Name == "engine" || !ImportLookup.IsStandard(name, Dialect.Swi))
        && !imports.IsSupplied(file, from);
}
