using static Hiord.Tools.Instrumentation.Goals;
using static Hiord.Program.TermShapes;

namespace Hiord.Tools.Instrumentation;

/// <summary>
/// A file with the files that it includes, and the code generated for it. That code has names of the unit's own, so a
/// copy needs no run-time library and any two copies load together.
/// </summary>
internal sealed class OutputUnit
{
    private readonly InstrumentationContext workshop;
    private readonly string prefix;
    private readonly HashSet<Functor> copied = [];
    private int serial;

    private OutputUnit(InstrumentationContext workshop, Module module, SourceFile file, string prefix)
    {
        (this.workshop, Module, File, this.prefix) = (workshop, module, file, prefix);
        Files = [file];
        Properties = new(workshop, this);
        Checks = new(workshop, this);
        Results = new(workshop, this);
        Watchers = new(workshop, this);
        Verdicts = new(workshop, this);
    }

    public Module Module { get; }

    public SourceFile File { get; }

    public List<SourceFile> Files { get; }

    public PropertyCompiler Properties { get; }

    public CheckCompiler Checks { get; }

    public ResultChecks Results { get; }

    public ClosureWatchers Watchers { get; }

    public KnownVerdicts Verdicts { get; }

    /// <summary>The generated clauses, with the clauses of one predicate together.</summary>
    public List<Term> Generated { get; } = [];

    /// <summary>The library predicates that a Ciao module has to import for the generated or translated code.</summary>
    public SortedSet<Functor> Imported { get; } = [];

    public bool ThrowsViolations => copied.Contains(new("h_violation", 5));

    public static List<OutputUnit> Divide(InstrumentationContext workshop)
    {
        List<OutputUnit> units = [];
        HashSet<string> prefixes = [];
        foreach (Module module in workshop.Project.Modules.Where(module => !module.IsTestUnit))
        {
            LoadDirective[] includes = [.. module.Loads.Where(
                load => load is { Directive: Compound { Name: "include" or "use_package" or "module" }, Path: not null })];
            foreach (SourceFile file in module.Files.Where(file => !includes.Any(include => include.Path == file.Path)))
            {
                string stem = "hiord_" + string.Concat(Path.GetFileNameWithoutExtension(file.Path).Where(char.IsAsciiLetterOrDigit));
                string prefix = stem;
                for (int n = 2; !prefixes.Add(prefix); n++)
                {
                    prefix = $"{stem}_{n}";
                }

                OutputUnit unit = new(workshop, module, file, prefix + "_");
                for (int i = 0; i < unit.Files.Count; i++)
                {
                    unit.Files.AddRange([.. module.Files.Except(unit.Files)
                        .Where(other => includes.Any(include => include.Place.File == unit.Files[i] && include.Path == other.Path))]);
                }

                units.Add(unit);
            }
        }

        return units;
    }

    /// <summary>The clauses written in these files, each with its predicate.</summary>
    public IEnumerable<(Predicate Predicate, Clause Clause)> Clauses() =>
        from predicate in workshop.Project.Modules.Where(module => !module.IsTestUnit).SelectMany(module => module.Predicates.Values)
            .Distinct()
        from clause in predicate.Clauses
        where !clause.IsAnnotation && Files.Contains(clause.Place.File)
            && (clause.Module == Module || !clause.Module.Files.Contains(clause.Place.File))
        select (predicate, clause);

    public string NewName(string hint) => $"{prefix}{hint}_{++serial}";

    /// <summary>A goal or closure of the support code, which is copied into the unit with all that it calls.</summary>
    public Term Support(string name, params Term[] arguments) => SupportClosure(name, 0, arguments);

    public Term SupportClosure(string name, int extra, params Term[] arguments) =>
        Make(Copy(new(name, arguments.Length + extra), workshop.System.Support), arguments);

    /// <summary>The name by which the unit calls a predicate that is standard somewhere; null if nothing here does its job.</summary>
    public string? Standard(Functor functor)
    {
        if (workshop.System.Has(functor))
        {
            if (workshop.System.LibraryOf(functor) is not null)
            {
                Imported.Add(functor);
            }

            return functor.Name;
        }

        return workshop.System.StandIns.ContainsKey(functor) ? Copy(functor, workshop.System.StandIns) : null;
    }

    private string Copy(Functor functor, Dictionary<Functor, List<Term>> source)
    {
        string name = prefix + (functor.Name.StartsWith("h_", StringComparison.Ordinal) ? functor.Name[2..] : "std_" + functor.Name);
        if (copied.Add(functor))
        {
            Renamer renamer = new(workshop, this);
            Term[] clauses = [.. source[functor].Select(ArgumentsOf)
                .Select(rule => Rule(Make(name, ArgumentsOf(rule[0])), renamer.MapBody(rule[1], Module)))];
            Generated.AddRange(clauses);
        }

        return name;
    }

    private sealed class Renamer(InstrumentationContext workshop, OutputUnit unit) : GoalMapper(workshop.Project)
    {
        protected override Predicate? Resolve(Module module, Functor functor) => null;

        protected override Term MapCall(Term call, int extra, Predicate? callee, Module module)
        {
            Functor functor = new(Functor.Of(call)!.Value.Name, ArgumentsOf(call).Length + extra);
            return workshop.System.Support.ContainsKey(functor)
                ? unit.SupportClosure(functor.Name, extra, ArgumentsOf(call))
                : Make(unit.Standard(functor) ?? functor.Name, ArgumentsOf(call));
        }
    }
}
