using static Hiord.Tools.Instrumentation.Goals;

namespace Hiord.Tools.Instrumentation;

/// <summary>The copy of a file for a system that cannot read it as it is, written anew from its clauses in normal form.</summary>
internal sealed class TranslatedCopy(InstrumentationContext workshop, OutputUnit unit)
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

    private readonly Module module = unit.Module;
    private readonly SentenceWriter writer = new(unit.Module, underItsOperators: false);

    private InstrumentTarget Target => workshop.Target;

    private bool IsCiaoToCiao => Target == InstrumentTarget.Ciao && module.Dialect == Dialect.Ciao;

    private bool IsFirstOfModule => workshop.Units.First(other => other.Module == module) == unit;

    // The text of a package of the project's own is part of the copy.
    private IEnumerable<string> IncludedPackages => unit.Files.Skip(1).Select(file => Path.GetFileNameWithoutExtension(file.Path));

    public string Write()
    {
        RefuseWhatIsHidden();
        List<Term> clauses = [];
        foreach (IGrouping<Predicate, Clause> definition in unit.Clauses().GroupBy(pair => pair.Predicate, pair => pair.Clause))
        {
            clauses.AddRange(definition.Select(clause => Rewrite(definition.Key, clause)));
            if (definition.Key.Clauses[^1] is { IsSingleSided: true } last && definition.Contains(last) && Target != InstrumentTarget.Swi)
            {
                Term[] arguments = workshop.Fresh(last.Arguments.Length);
                Term error = Make(
                    "error",
                    Make("existence_error", new Atom("matching_rule"), Make(definition.Key.Functor.Name, arguments)),
                    workshop.Fresh("_")
                );
                clauses.Add(Rule(Make(workshop.NameOf(definition.Key, Layer.Body), arguments), Make("throw", error)));
            }
        }

        List<Term> layers = UnitCode.Layers(workshop, unit);
        List<Term> ending = [.. StandInsForData(), .. UnitCode.Wrappings(workshop, unit), .. Operators(), .. Directives()];
        string preamble = Target switch
        {
            InstrumentTarget.Swi => UnitCode.SwiPreamble(unit),
            InstrumentTarget.Ciao => ":- set_prolog_flag(multi_arity_warnings, off).\n:- set_prolog_flag(single_var_warnings, off).\n",
            _ => "",
        };
        return writer.Write(Header())
            + preamble
            + writer.Write([.. Loads(), .. Declarations(), .. unit.Generated, .. layers, .. clauses, .. ending]);
    }

    private Term Rewrite(Predicate predicate, Clause clause)
    {
        if (clause.IsConditional || clause.MayBeRewritten)
        {
            workshop.Refuse(
                clause.Place,
                $"What this clause means is decided when it is loaded, so it cannot be translated for {workshop.System.Name}."
            );
        }

        return UnitCode.Rewrite(workshop, unit, new(workshop, unit, clause.Place) { Enclosing = predicate.Functor }, predicate, clause);
    }

    private void RefuseWhatIsHidden()
    {
        if (module.MayDefineMore && !IsCiaoToCiao)
        {
            Place cause = module.Loads.FirstOrDefault(load => load.Module is null)?.Place ?? new(unit.File, default);
            workshop.Refuse(
                cause,
                $"The module gets code from an import, an expansion or a foreign library that Hiord cannot see, so it cannot be translated for {workshop.System.Name}."
            );
        }
    }

    private IEnumerable<Term> Header()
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
                .Select(pair => Indicator(pair.Key with { Name = workshop.NameOf(pair.Value, PublicLayer(pair.Value)) })),
        ]);
        IEnumerable<string> kept = IsCiaoToCiao
            ? module.Packages.Except(SpentPackages).Except(IncludedPackages).Order(StringComparer.Ordinal)
            : ["dynamic"];
        Term packages = Terms.MakeList([new Atom("hiord"), .. kept.Select(PathTerm)]);
        if (module.HasModuleDeclaration)
        {
            Atom name = new(workshop.NameOf(module));
            yield return Target == InstrumentTarget.Swi
                ? Directive("module", name, exports)
                : Directive("module", workshop.Fresh("_"), exports, packages);
        }
        else if (Target == InstrumentTarget.Ciao)
        {
            yield return Directive("use_package", packages);
        }
    }

    private static Layer PublicLayer(Predicate predicate) => CheckPlan.StaysInPlace(predicate) ? Layer.Body : Layer.Entry;

    private static Term PathTerm(string path) =>
        path.Split('/').Select(part => (Term)new Atom(part)).Aggregate((left, right) => Make("/", left, right));

    private IEnumerable<Term> Loads()
    {
        if (Target == InstrumentTarget.Gnu)
        {
            yield break;
        }

        foreach (
            LoadDirective load in module.Loads.Where(load =>
                unit.Files.Contains(load.Place.File) && load.Directive is not Compound { Name: "include" or "use_package" or "module" }
            )
        )
        {
            if (load.Path is not null && load.Module is { } loaded)
            {
                Atom file = new(Path.GetRelativePath(Path.GetDirectoryName(unit.File.Path)!, load.Path).Replace('\\', '/'));
                Term names = Terms.MakeList([
                    .. module
                        .Imports.Where(pair =>
                            !pair.Value.Has(PredicateTraits.Annotation | PredicateTraits.PredicateProperty)
                            && !module.Predicates.ContainsKey(pair.Key)
                        )
                        .Where(pair => loaded.Exports.GetValueOrDefault(pair.Value.Functor) == pair.Value)
                        .Select(pair => Indicator(pair.Value.Functor with { Name = workshop.NameOf(pair.Value, PublicLayer(pair.Value)) })),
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

        foreach (IGrouping<string, Functor> library in unit.Imported.GroupBy(functor => workshop.System.LibraryOf(functor)!))
        {
            Term file = library.Key.StartsWith("engine/", StringComparison.Ordinal)
                ? Make("engine", PathTerm(library.Key[7..]))
                : Make("library", PathTerm(library.Key));
            yield return Directive("use_module", file, Terms.MakeList([.. library.Select(Indicator)]));
        }
    }

    private IEnumerable<Term> Declarations()
    {
        Declaration[] written = [.. module.OtherDeclarations.Where(declaration => unit.Files.Contains(declaration.Place.File))];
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
                workshop.Refuse(declaration.Place, $"The declaration {name} cannot be translated for {workshop.System.Name}.");
            }
        }

        foreach (
            Predicate predicate in IsCiaoToCiao
                ? []
                : module.Predicates.Where(pair => pair.Key == pair.Value.Functor).Select(pair => pair.Value)
        )
        {
            bool isHere = predicate.Clauses.Count == 0 ? IsFirstOfModule : unit.Files.Contains(predicate.Clauses[0].Place.File);
            Term indicator = Indicator(predicate.Functor with { Name = workshop.NameOf(predicate, Layer.Body) });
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
                Term declaration in isHere ? workshop.MetaDeclarations(predicate, [workshop.NameOf(predicate, PublicLayer(predicate))]) : []
            )
            {
                yield return declaration;
            }
        }
    }

    // A closure in data reaches a stand-in or a standard property by its usual name.
    private List<Term> StandInsForData()
    {
        List<Term> clauses = [];
        if (IsCiaoToCiao || !IsFirstOfModule)
        {
            return clauses;
        }

        IEnumerable<Functor> properties =
            module.Dialect == Dialect.Ciao
                ? workshop
                    .Project.StandardProperties(Dialect.Ciao)
                    .Predicates.Where(pair => pair.Value.Clauses.Count > 0)
                    .Select(pair => pair.Key)
                : [];
        foreach (Functor functor in workshop.System.StandIns.Keys.Union(properties))
        {
            bool isTaken = workshop.System.Has(functor) || workshop.Project.Modules.Any(other => other.Predicates.ContainsKey(functor));
            if (
                !isTaken
                && workshop.Survey.ClosureCalls.Count > 0
                && workshop.Survey.OccursAsData(functor)
                && workshop.Project.Resolve(module, functor) is { } meant
            )
            {
                // On GNU Prolog another module may bring the same clause, and the cut makes that harmless.
                Term head = Make(functor.Name, workshop.Fresh(functor.Arity));
                clauses.AddRange(Target == InstrumentTarget.Gnu ? [Directive("discontiguous", Indicator(functor))] : []);
                clauses.Add(
                    Rule(
                        head,
                        And(new Atom("!"), new ClauseRewriter(workshop, unit, new(unit.File, default)).Library(head, 0, meant, module))
                    )
                );
            }
        }

        return clauses;
    }

    // They come last, so that they change how the program reads and writes terms and not how its copy is read.
    private IEnumerable<Term> Operators() =>
        module.Dialect == Dialect.Ciao || !IsFirstOfModule
            ? []
            : module
                .Operators.Select(defined => Make("op", new IntegerTerm(defined.Priority), new Atom(defined.Type), new Atom(defined.Name)))
                .Select(goal => Target == InstrumentTarget.Swi ? Make(":-", goal) : Directive("initialization", goal));

    private IEnumerable<Term> Directives()
    {
        foreach (Clause directive in module.Directives.Where(clause => unit.Files.Contains(clause.Place.File) && !clause.IsAnnotation))
        {
            ClauseRewriter rewriter = new(workshop, unit, directive.Place);
            Term goal = rewriter.MapBody(directive.Body, directive.Module);
            bool isMain = module.OtherDeclarations.Any(other =>
                other.Place == directive.Place && other.Term is Compound { Name: "initialization", Arguments: [_, Atom { Name: "main" }] }
            );
            yield return Directive("initialization", isMain ? And(goal, new Atom("halt")) : goal);
        }
    }
}
