using System.Diagnostics;
using System.Text;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;
using Hiord.Syntax.Writing;

namespace Hiord.Tests.Libraries;

/// <summary>One run of <c>trial.pl</c>: library claims, as the engine gets them, tried on a real system in a temporary folder.</summary>
internal sealed class Trial
{
    private static readonly WriterOptions Portable = new()
    {
        Portable = true,
        Priority = OperatorTable.ArgumentPriority,
        VariableName = v => $"_V{v.Index}",
    };

    private readonly Dialect dialect;
    private readonly SortedDictionary<string, StringBuilder> facts = new(StringComparer.Ordinal);
    private readonly HashSet<Module> modelled = [];
    private readonly SortedSet<string> libraries = new(StringComparer.Ordinal);

    public Trial(Dialect dialect)
    {
        this.dialect = dialect;
        foreach (Predicate property in StandardLibrary.For(dialect).Properties.Predicates.Values)
        {
            property.Clauses.ForEach(clause => AddFact("t_property", Text(Head(property, clause.Arguments)), Text(clause.Body)));
        }

        AddFact("t_dialect", dialect == Dialect.Swi ? "swi" : "standard");

        // A soak run takes more calls: HIORD_TRIAL_CALLS=3000.
        AddFact("t_calls", Environment.GetEnvironmentVariable("HIORD_TRIAL_CALLS") ?? "60");
        AddFact("t_uses_streams", "none");
        AddFact("t_model", "none", "none", "true");
        AddFact("t_claim", "none", "none");
    }

    /// <summary>Adds a predicate with those of its claims that pass the filter, and with its model.</summary>
    public void Add(string? library, Predicate predicate, Func<Declaration, bool>? filter = null)
    {
        string key = TermWriter.WriteAtom(library ?? "system");
        string head = Text(Head(predicate, [.. Enumerable.Range(0, predicate.Functor.Arity).Select(i => new Variable("_", i))]));
        IEnumerable<string> metas = Enumerable
            .Range(0, predicate.Functor.Arity)
            .Select(i => predicate.MetaArguments?[i] is { Kind: MetaKind.Closure } meta ? $"{meta.ExtraArguments}" : "plain");
        bool isLoaded = library is not null && dialect == Dialect.Swi;
        AddFact("t_subject", key, isLoaded ? TermWriter.WriteAtom(predicate.Module.Name) : "user", head, $"[{string.Join(',', metas)}]");
        if (isLoaded)
        {
            libraries.Add(library!);
        }

        if (
            library is "readutil" or "listing"
            || predicate.LibraryDeclarations.Any(d => d.Place.File.Path.EndsWith("_io.pl", StringComparison.Ordinal))
        )
        {
            AddFact("t_uses_streams", head);
        }

        foreach (Declaration declaration in predicate.LibraryDeclarations.Where(filter ?? (_ => true)))
        {
            AddFact("t_claim", key, Text(declaration.Term));
        }

        IEnumerable<Predicate> models =
            library is null ? [predicate]
            : modelled.Add(predicate.Module) ? predicate.Module.Predicates.Values
            : [];
        foreach (Predicate model in models)
        {
            model.Clauses.ForEach(clause => AddFact("t_model", key, Text(Head(model, clause.Arguments)), Text(clause.Body)));
        }
    }

    public void AddFact(string name, params string[] arguments)
    {
        facts.TryAdd(name, new StringBuilder());
        facts[name].Append(name).Append('(').AppendJoin(", ", arguments).Append(").\n");
    }

    /// <summary>The lines of the report. SWI-Prolog stands in for Ciao in its traditional mode, where <c>[]</c> is an atom.</summary>
    public List<string> RunOnSwi() =>
        Run(
            "swipl",
            [
                .. dialect == Dialect.Swi ? (string[])[] : ["--traditional"],
                "-q",
                "-f",
                "none",
                "--no-packs",
                "-g",
                "t_main",
                "-t",
                "halt",
                "trial.pl",
            ],
            ":- style_check(-singleton).\n" + string.Concat(libraries.Select(library => $":- use_module(library({library}), []).\n"))
        );

    public List<string> RunOnGnu() => Run("gprolog", ["--init-goal", "consult('trial.pl'), t_main, halt"], "");

    private static Term Head(Predicate predicate, Term[] arguments) =>
        arguments.Length == 0 ? new Atom(predicate.Functor.Name) : new Compound(predicate.Functor.Name, arguments);

    private static string Text(Term term) => TermWriter.Write(term, Portable);

    private static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Trial).Assembly.GetManifestResourceStream("Hiord.Tests.Libraries." + name)!);
        return reader.ReadToEnd();
    }

    private List<string> Run(string program, string[] arguments, string directives)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("hiord-trial-");
        try
        {
            string text = Resource("trial.pl") + Resource("calls.pl") + Resource("examples.pl") + directives + string.Concat(facts.Values);
            File.WriteAllText(Path.Combine(folder.FullName, "trial.pl"), text);
            using Process process = Process.Start(
                new ProcessStartInfo(program, arguments)
                {
                    WorkingDirectory = folder.FullName,
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                    Environment = { ["GLOBALSZ"] = "131072", ["LC_ALL"] = "C.UTF-8" },
                }
            )!;
            process.StandardInput.Close();
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> errors = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
            {
                process.Kill();
            }

            string path = Path.Combine(folder.FullName, "report.txt");
            List<string> report = File.Exists(path) ? [.. File.ReadLines(path).Select(line => line.TrimEnd())] : [];
            Assert.True(
                report is [.., "finished"],
                $"{program} stopped after '{report.LastOrDefault()}': {End(output.Result)}{End(errors.Result)}"
            );
            return report;
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        static string End(string text) => text[Math.Max(0, text.Length - 1500)..];
    }
}
