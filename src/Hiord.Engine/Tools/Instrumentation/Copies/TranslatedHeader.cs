using Hiord.Program;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Targets;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Copies;

/// <summary>The directives that open a translated copy: its module, the files that it loads, and its declarations.</summary>
internal sealed class TranslatedHeader(InstrumentationContext context, OutputFile output)
{
    /// <summary>The Ciao packages that would expand the normal form again, or whose work the copy has taken over.</summary>
    private static readonly string[] SpentPackages =
    [
        "fsyntax",
        "functional",
        "functions",
        "condcomp",
        "rtchecks",
        "doccomments",
        "hiord",
        "default",
        "default_iso_strict",
    ];

    private readonly Module module = output.Module;

    private InstrumentTarget Target => context.Target;

    public bool IsCiaoToCiao => Target == InstrumentTarget.Ciao && context.System.IsNative(module);

    public bool IsFirstOfModule => context.Outputs.First(other => other.Module == module) == output;

    // The text of a package of the project's own is part of the copy.
    private IEnumerable<string> IncludedPackages => output.Files.Skip(1).Select(file => Path.GetFileNameWithoutExtension(file.Path));

    public IEnumerable<Term> ModuleDeclaration()
    {
        if (Target == InstrumentTarget.Gnu)
        {
            yield break;
        }

        Term exports = Terms.MakeList([
            .. module
                .Exports.Where(pair =>
                    !pair.Value.Has(PredicateTraits.Annotation | PredicateTraits.PredicateProperty) && !pair.Value.Module.IsLibrary
                )
                .Where(pair => Target == InstrumentTarget.Swi || pair.Value.Module == module)
                .Select(pair => Indicator(pair.Key with { Name = PublicName(pair.Value) })),
        ]);
        IEnumerable<string> kept = IsCiaoToCiao
            ? module.Packages.Except(SpentPackages).Except(IncludedPackages).Order(StringComparer.Ordinal)
            : ["dynamic"];
        Term packages = Terms.MakeList([new Atom("hiord"), .. kept.Select(PathTerm)]);
        if (module.HasModuleDeclaration)
        {
            Atom name = new(context.Names.Of(module));
            yield return Target == InstrumentTarget.Swi
                ? Directive("module", name, exports)
                : Directive("module", context.Fresh("_"), exports, packages);
        }
        else if (Target == InstrumentTarget.Ciao)
        {
            yield return Directive("use_package", packages);
        }
    }

    private string PublicName(Predicate predicate) =>
        context.Names.Of(predicate, PredicateChecks.StaysInPlace(predicate) ? Layer.Body : Layer.Entry);

    private static Term PathTerm(string path) =>
        path.Split('/').Select(part => (Term)new Atom(part)).Aggregate((left, right) => Make("/", left, right));

    public IEnumerable<Term> Loads()
    {
        if (Target == InstrumentTarget.Gnu)
        {
            yield break;
        }

        foreach (
            LoadDirective load in module.Loads.Where(load =>
                output.Files.Contains(load.Place.File) && load.Directive is not Compound { Name: "include" or "use_package" or "module" }
            )
        )
        {
            if (load.Path is not null && load.Module is { } loaded)
            {
                Atom file = new(Path.GetRelativePath(Path.GetDirectoryName(output.File.Path)!, load.Path).Replace('\\', '/'));
                Term names = Terms.MakeList([
                    .. module
                        .Imports.Where(pair =>
                            !pair.Value.Has(PredicateTraits.Annotation | PredicateTraits.PredicateProperty)
                            && !module.Predicates.ContainsKey(pair.Key)
                        )
                        .Where(pair => loaded.Exports.GetValueOrDefault(pair.Value.Functor) == pair.Value)
                        .Select(pair => Indicator(pair.Value.Functor with { Name = PublicName(pair.Value) })),
                ]);
                bool reexports = Target == InstrumentTarget.Ciao && load.Directive is Compound { Name: "reexport" };
                yield return loaded.HasModuleDeclaration
                    ? Directive(reexports ? "reexport" : "use_module", file, names)
                    : Directive("ensure_loaded", file);
            }
            else if (IsCiaoToCiao && load.Directive is Compound directive)
            {
                yield return Directive(directive.Name, [load.File, .. directive.Arguments[1..]]);
            }
        }

        if (IsCiaoToCiao && module.Packages.Contains("functional"))
        {
            yield return Directive("use_module", Make("library", PathTerm("fsyntax/functional_basics")));
        }

        foreach (IGrouping<string, Functor> library in output.Imported.GroupBy(functor => context.System.LibraryOf(functor)!))
        {
            Term file = library.Key.StartsWith("engine/", StringComparison.Ordinal)
                ? Make("engine", PathTerm(library.Key[7..]))
                : Make("library", PathTerm(library.Key));
            yield return Directive("use_module", file, Terms.MakeList([.. library.Select(Indicator)]));
        }
    }

    public IEnumerable<Term> Declarations()
    {
        Declaration[] written = [.. module.OtherDeclarations.Where(declaration => output.Files.Contains(declaration.Place.File))];
        foreach (Declaration declaration in written)
        {
            string name = Functor.Of(declaration.Term)?.Name ?? "";
            bool isTabling = name == "table" && Target == InstrumentTarget.Swi;
            if (
                isTabling
                || (
                    IsCiaoToCiao
                    && name
                        is "table"
                            or "block"
                            or "data"
                            or "concurrent"
                            or "dynamic"
                            or "multifile"
                            or "meta_predicate"
                            or "impl_defined"
                            or "import"
                )
            )
            {
                yield return Make(":-", declaration.Term);
            }
            else if (name is "table" or "block" or "thread_local")
            {
                context.Problems.Refuse(declaration.Place, $"The declaration {name} cannot be translated for {context.System.Name}.");
            }
        }

        foreach (
            Predicate predicate in IsCiaoToCiao
                ? []
                : module.Predicates.Where(pair => pair.Key == pair.Value.Functor).Select(pair => pair.Value)
        )
        {
            bool isHere = predicate.Clauses.Count == 0 ? IsFirstOfModule : output.Files.Contains(predicate.Clauses[0].Place.File);
            Term indicator = Indicator(predicate.Functor with { Name = context.Names.Of(predicate, Layer.Body) });
            if (predicate.Has(PredicateTraits.Multifile))
            {
                yield return Directive("multifile", indicator);
            }

            if (isHere && predicate.Has(PredicateTraits.Dynamic))
            {
                yield return Directive("dynamic", indicator);
            }

            if (Target == InstrumentTarget.Gnu && predicate.Clauses.DistinctBy(clause => clause.Place.File).Count() > 1)
            {
                yield return Directive("discontiguous", indicator);
            }

            foreach (
                Term declaration in isHere ? context.MetaArguments.Declarations(predicate, [PublicName(predicate)]) : []
            )
            {
                yield return declaration;
            }
        }
    }
}
