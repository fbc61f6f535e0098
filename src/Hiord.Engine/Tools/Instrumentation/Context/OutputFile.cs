using Hiord.Program;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Building;
using Hiord.Tools.Instrumentation.Targets;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Context;

/// <summary>
/// A file with the files that it includes, and the code generated for it. The names in that code start with a prefix of
/// the file's own, so a copy needs no run-time library and any two copies load together.
/// </summary>
internal sealed class OutputFile
{
    private readonly Project project;
    private readonly TargetSystem system;
    private readonly string prefix;
    private readonly HashSet<Functor> copied = [];
    private int serial;

    private OutputFile(Project project, TargetSystem system, Module module, SourceFile file, string prefix)
    {
        (this.project, this.system, Module, File, this.prefix) = (project, system, module, file, prefix);
        Files = [file];
    }

    public Module Module { get; }

    public SourceFile File { get; }

    public List<SourceFile> Files { get; }

    /// <summary>The generated clauses, with the clauses of one predicate together.</summary>
    public List<Term> Generated { get; } = [];

    /// <summary>The library predicates that a Ciao module has to import for the generated or translated code.</summary>
    public SortedSet<Functor> Imported { get; } = [];

    public bool ThrowsViolations => copied.Contains(new("h_violation", 5));

    public static List<OutputFile> Divide(Project project, TargetSystem system)
    {
        List<OutputFile> outputs = [];
        HashSet<string> prefixes = [];
        foreach (Module module in project.Modules.Where(module => !module.IsTestUnit))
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

                OutputFile output = new(project, system, module, file, prefix + "_");
                for (int i = 0; i < output.Files.Count; i++)
                {
                    output.Files.AddRange([.. module.Files.Except(output.Files)
                        .Where(other => includes.Any(include => include.Place.File == output.Files[i] && include.Path == other.Path))]);
                }

                outputs.Add(output);
            }
        }

        return outputs;
    }

    /// <summary>The clauses written in these files, each with its predicate.</summary>
    public IEnumerable<(Predicate Predicate, Clause Clause)> Clauses() =>
        from predicate in project.Modules.Where(module => !module.IsTestUnit).SelectMany(module => module.Predicates.Values)
            .Distinct()
        from clause in predicate.Clauses
        where !clause.IsAnnotation && Files.Contains(clause.Place.File)
            && (clause.Module == Module || !clause.Module.Files.Contains(clause.Place.File))
        select (predicate, clause);

    public string NewName(string hint) => $"{prefix}{hint}_{++serial}";

    /// <summary>A goal or closure of the support code, which is copied into the file with all that it calls.</summary>
    public Term Support(string name, params Term[] arguments) => SupportClosure(name, 0, arguments);

    public Term SupportClosure(string name, int extra, params Term[] arguments) =>
        Make(Copy(new(name, arguments.Length + extra), system.Support), arguments);

    /// <summary>The name by which the file calls a predicate that is standard somewhere; null if nothing here does its job.</summary>
    public string? Standard(Functor functor)
    {
        if (system.AlwaysHas(functor))
        {
            if (system.LibraryOf(functor) is not null)
            {
                Imported.Add(functor);
            }

            return functor.Name;
        }

        return system.StandIns.ContainsKey(functor) ? Copy(functor, system.StandIns) : null;
    }

    private string Copy(Functor functor, Dictionary<Functor, List<Term>> source)
    {
        string name = prefix + (functor.Name.StartsWith("h_", StringComparison.Ordinal) ? functor.Name[2..] : "std_" + functor.Name);
        if (copied.Add(functor))
        {
            Renamer renamer = new(this);
            Term[] clauses = [.. source[functor].Select(ArgumentsOf)
                .Select(rule => Rule(Make(name, ArgumentsOf(rule[0])), renamer.MapBody(rule[1], Module)))];
            Generated.AddRange(clauses);
        }

        return name;
    }

    private sealed class Renamer(OutputFile output) : GoalMapper(output.project)
    {
        protected override Predicate? Resolve(Module module, Functor functor) => null;

        protected override Term MapCall(Term call, int extra, Predicate? callee, Module module)
        {
            Functor functor = new(Functor.Of(call)!.Value.Name, ArgumentsOf(call).Length + extra);
            return output.system.Support.ContainsKey(functor)
                ? output.SupportClosure(functor.Name, extra, ArgumentsOf(call))
                : Make(output.Standard(functor) ?? functor.Name, ArgumentsOf(call));
        }
    }
}
