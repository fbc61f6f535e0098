namespace Hiord.Tools.Instrumentation;

/// <summary>What the writers of one instrumented program share: the plan, the names of things, and the objections.</summary>
internal sealed class InstrumentationContext
{
    private readonly Dictionary<Predicate, string> renamed = [];
    private readonly HashSet<(Place, string)> said = [];
    private readonly Dictionary<Predicate, MetaArgument[]?> inferredMetaArguments = [];
    private int variables = 1 << 24;

    public InstrumentationContext(Specification specification, Outcome outcome, TargetSystem system, InstrumentOptions options)
    {
        (Specification, System, Options) = (specification, system, options);
        Survey = new(Project);
        Plan = new(specification, outcome, Survey, options.CheckEverything, crossesBorders: Target != InstrumentTarget.Ciao);
        Units = OutputUnit.Divide(this);
        RenameClashes();
    }

    public Specification Specification { get; }

    public Project Project => Specification.Project;

    public TargetSystem System { get; }

    public InstrumentTarget Target => System.Target;

    public InstrumentOptions Options { get; }

    public ProgramSurvey Survey { get; }

    public CheckPlan Plan { get; }

    public IReadOnlyList<OutputUnit> Units { get; }

    public List<Label> Errors { get; } = [];

    public List<Label> Warnings { get; } = [];

    /// <summary>Whether some check remembers closures, so that each call of an unknown closure has to look for its watchers.</summary>
    public bool RemembersClosures { get; set; }

    /// <summary>Whether the module's text is kept, with only the changed clauses replaced.</summary>
    public bool KeepsText(Module module) => Target == InstrumentTarget.Swi && module.Dialect == Dialect.Swi;

    public void Refuse(Place place, string message) => Say(Errors, place, message);

    public void Warn(Place place, string message) => Say(Warnings, place, message);

    public Variable Fresh(string name) => new(name, variables++);

    public Term[] Fresh(IEnumerable<string> names) => [.. names.Select(Fresh)];

    public Term[] Fresh(int count) => Fresh(Enumerable.Range(1, count).Select(i => $"A{i}"));

    /// <summary>The module's name on the target. SWI-Prolog has taken some names before any program loads.</summary>
    public string NameOf(Module module) => !module.HasModuleDeclaration && !module.IsLibrary && !module.IsTestUnit ? "user"
        : !KeepsText(module) && !module.IsLibrary
            && module.Name is "lists" or "apply" or "error" or "system" or "pairs" or "debug" or "option" ? module.Name + "_"
        : module.Name;

    /// <summary>The name under which a layer, or the next one inside it that exists, is defined.</summary>
    public string NameOf(Predicate predicate, Layer from = Layer.Entry)
    {
        string name = renamed.GetValueOrDefault(predicate, predicate.Functor.Name);
        if (Plan.ChecksOf(predicate) is not { } checks)
        {
            return name;
        }

        Layer layer = checks.Layers.First(existing => existing >= from);
        Layer named = CheckPlan.StaysInPlace(predicate) ? Layer.Body : checks.Layers.First();
        return layer == named ? name : $"{name}${layer.ToString().ToLowerInvariant()}";
    }

    /// <summary>
    /// The meta-arguments on the target. In Ciao's notation a name means what it does in the module that wrote it, so for
    /// SWI-Prolog each argument that an exported predicate only calls becomes a meta-argument.
    /// </summary>
    public MetaArgument[]? MetaArgumentsOf(Predicate predicate)
    {
        if (predicate.MetaArguments is not null || Target != InstrumentTarget.Swi || predicate.Module.Dialect != Dialect.Ciao
            || !predicate.Module.HasModuleDeclaration || !predicate.Module.Exports.ContainsKey(predicate.Functor))
        {
            return predicate.MetaArguments;
        }

        if (!inferredMetaArguments.TryGetValue(predicate, out MetaArgument[]? inferred))
        {
            inferred = [.. Enumerable.Range(0, predicate.Functor.Arity).Select(i => new MetaArgument(
                new ClosureFlow(Specification, predicate, i, isList: false) is { Escapes: false, Calls.Count: > 0 }
                    ? MetaKind.ModuleSensitive
                    : MetaKind.Plain))];
            inferred = inferredMetaArguments[predicate] = inferred.Any(argument => argument.Kind != MetaKind.Plain) ? inferred : null;
        }

        return inferred;
    }

    /// <summary>The <c>meta_predicate</c> directives for the names of a predicate's layers.</summary>
    public IEnumerable<Term> MetaDeclarations(Predicate predicate, IEnumerable<string> names)
    {
        Term Specifier(MetaArgument argument) => (argument.Kind, Target) switch
        {
            (MetaKind.Plain, _) => new Atom("?"),
            (MetaKind.Closure or MetaKind.QuantifiedGoal, InstrumentTarget.Ciao) =>
                argument.ExtraArguments == 0 ? new Atom("goal") : Goals.Make("pred", new IntegerTerm(argument.ExtraArguments)),
            (MetaKind.GrammarBody, InstrumentTarget.Ciao) => Goals.Make("pred", new IntegerTerm(2)),
            (_, InstrumentTarget.Ciao) => new Atom("?"),
            (MetaKind.Closure, _) => new IntegerTerm(argument.ExtraArguments),
            _ => new Atom(":"),
        };
        return Target != InstrumentTarget.Gnu && MetaArgumentsOf(predicate) is { } meta
            ? names.Select(name => Goals.Directive("meta_predicate", Goals.Make(name, [.. meta.Select(Specifier)])))
            : [];
    }

    /// <summary>A goal or closure of one module as another must write it.</summary>
    public Term Qualify(Module owner, Term goal) => Target == InstrumentTarget.Swi ? Goals.Make(":", new Atom(NameOf(owner)), goal) : goal;

    public Term Where(Place place) =>
        Goals.Make(":", new Atom(Options.ShowPath(place.File.Path)), new IntegerTerm(place.File.Position(place.Span.Start).Line));

    private void Say(List<Label> remarks, Place place, string message)
    {
        if (said.Add((place, message)))
        {
            remarks.Add(new(place, message));
        }
    }

    // GNU Prolog has one namespace, and neither it nor SWI-Prolog lets a program redefine just any built-in.
    private void RenameClashes()
    {
        HashSet<Functor> taken = [];
        IEnumerable<Predicate> defined = Project.Modules.Where(module => !KeepsText(module) && !module.IsTestUnit)
            .SelectMany(module => module.Predicates.Values)
            .Where(predicate => !predicate.Has(PredicateTraits.Annotation)
                && (predicate.Clauses.Count > 0 || predicate.Has(PredicateTraits.Dynamic)))
            .Distinct();
        foreach (Predicate predicate in defined.OrderBy(predicate => !predicate.Module.Exports.ContainsKey(predicate.Functor)))
        {
            Functor functor = predicate.Functor;
            bool isBuiltIn = Target switch
            {
                InstrumentTarget.Gnu => System.IsBuiltIn(functor),
                InstrumentTarget.Swi => System.IsBuiltIn(functor) && (!predicate.Module.HasModuleDeclaration || functor.Name == "length"
                    || StandardLibrary.For(Dialect.Iso).Builtin(functor) is not null),
                _ => false,
            };
            if (!isBuiltIn && (Target != InstrumentTarget.Gnu || taken.Add(functor)))
            {
                continue;
            }

            Place place = predicate.Clauses.FirstOrDefault()?.Place ?? new(predicate.Module.Files[0], default);
            string clash = isBuiltIn
                ? $"{functor} is built into {System.Name}"
                : $"Two modules define {functor}, and {System.Name} has no modules";
            renamed[predicate] = $"{predicate.Module.Name}${functor.Name}";
            if (Survey.OccursAsData(functor))
            {
                Refuse(place, $"{clash}. It cannot be renamed in the copy, because its name also occurs as data. Rename it in the source.");
            }
            else if (predicate.Module.Exports.ContainsKey(functor))
            {
                Warn(place, $"{clash}, so the copy calls it {TermWriter.WriteAtom(renamed[predicate])}.");
            }
        }
    }
}
