using System.Collections.Concurrent;

namespace Hiord.Program.Libraries;

/// <summary>
/// The built-in predicates, libraries and standard properties of one dialect. Each is read from the embedded files when it
/// is first asked for and is complete before it is handed out, so any thread may read it. A predicate is one object by
/// whichever way it is reached.
/// </summary>
internal sealed class StandardLibrary
{
    private const string SystemName = "system";

    private static readonly Lazy<StandardLibrary> Swi = new(() => new(Dialect.Swi, "swi.tsv", "swi_additions.tsv"));
    private static readonly Lazy<StandardLibrary> Ciao = new(() => new(Dialect.Ciao, "ciao.tsv", "ciao_additions.tsv"));
    private static readonly Lazy<StandardLibrary> Iso = new(() => new(Dialect.Iso, "iso.tsv"));

    private static readonly string[] SystemFiles = ["system_control.pl", "system_terms.pl", "system_text.pl", "system_io.pl"];

    private static readonly string[] TypeTests =
    [
        "var",
        "nonvar",
        "atom",
        "integer",
        "float",
        "number",
        "atomic",
        "compound",
        "callable",
        "ground",
        "string",
        "is_list",
        "rational",
    ];

    private readonly Lock gate = new();
    private readonly Dialect dialect;
    private readonly LibraryIndex index;
    private readonly Module system;
    private readonly ReaderOptions options = Descriptions.NewReaderOptions();
    private readonly Descriptions systemDescriptions;
    private readonly Dictionary<string, List<Predicate>> systemPredicates = [];
    private readonly HashSet<Predicate> completed = [];
    private readonly Dictionary<string, Module> modules = [];
    private readonly Dictionary<Module, IndexedLibrary> origins = [];

    // The analysis resolves the same few names from many threads, and should not wait for the lock to do so.
    private readonly ConcurrentDictionary<Functor, Predicate?> knownBuiltins = new();
    private readonly ConcurrentDictionary<Functor, Predicate?> knownAutoloads = new();

    private Module? properties;

    private StandardLibrary(Dialect dialect, params string[] tables)
    {
        this.dialect = dialect;
        index = new LibraryIndex(string.Concat(Array.ConvertAll(tables, EmbeddedText.Read)));
        system = NewModule(SystemName);
        systemDescriptions = new Descriptions(dialect);
        foreach (string name in SystemFiles)
        {
            systemDescriptions.TryAdd(name, system);
        }
    }

    /// <summary>
    /// The standard properties. Its <see cref="Module.Exports"/> also hold the type tests (<c>var/1</c>, <c>atom/1</c>),
    /// which are built-ins with no clauses.
    /// </summary>
    public Module Properties
    {
        get
        {
            lock (gate)
            {
                return properties ??= LoadProperties();
            }
        }
    }

    /// <summary>Every predicate that can be called with no import.</summary>
    public IEnumerable<Functor> Names => index.Names;

    /// <summary>Every name that <see cref="Find"/> knows.</summary>
    public IEnumerable<string> LibraryNames => index.Libraries.Select(library => library.Name).Where(name => name[0] != '$');

    public static StandardLibrary For(Dialect dialect) =>
        dialect switch
        {
            Dialect.Swi => Swi.Value,
            Dialect.Ciao => Ciao.Value,
            Dialect.Iso => Iso.Value,
            _ => throw new ArgumentOutOfRangeException(nameof(dialect), dialect, "The dialect must be decided first."),
        };

    /// <summary>A predicate that every module sees.</summary>
    public Predicate? Builtin(Functor functor) =>
        knownBuiltins.TryGetValue(functor, out Predicate? known) ? known : Remember(knownBuiltins, functor, index.Builtin(functor));

    /// <summary>A library predicate that a module gets with no import, unless it has one of that name itself.</summary>
    public Predicate? Autoload(Functor functor) =>
        knownAutoloads.TryGetValue(functor, out Predicate? known) ? known : Remember(knownAutoloads, functor, index.Autoloaded(functor));

    /// <summary>The module of <c>library(lists)</c> or <c>library(dcg/basics)</c>; Ciao's <c>engine(x)</c> is <c>engine/x</c>.</summary>
    public Module? Find(string library)
    {
        if (library.EndsWith(".pl", StringComparison.Ordinal))
        {
            library = library[..^".pl".Length];
        }

        IndexedLibrary? found = index.Find(library) ?? OtherSpellings(library).Select(index.Find).FirstOrDefault(each => each is not null);
        return found is null ? null : Load(found);
    }

    /// <summary>The module that <c>Name:Goal</c> means. That of <c>system</c> lists no predicates: ask <see cref="Builtin"/>.</summary>
    public Module? FindByName(string moduleName)
    {
        if (moduleName == SystemName && dialect != Dialect.Ciao)
        {
            return system;
        }

        IndexedLibrary? found =
            index.Find(moduleName) is { } same && same.ModuleName == moduleName
                ? same
                : index.Libraries.FirstOrDefault(library => library.ModuleName == moduleName);
        return found is null ? null : Load(found);
    }

    /// <summary>The operators that a library exports.</summary>
    public IReadOnlyList<(int Priority, string Type, string Name)> OperatorsOf(Module module)
    {
        lock (gate)
        {
            return origins.TryGetValue(module, out IndexedLibrary? library) ? library.Operators : [];
        }
    }

    private static Predicate Complete(Predicate predicate, IndexedExport export)
    {
        predicate.Traits |= export.Traits | (predicate.Clauses.Count == 0 ? PredicateTraits.Foreign : 0);
        predicate.MetaArguments = export.MetaArguments;
        return predicate;
    }

    // SWI-Prolog has the folder clp on its library path; Ciao finds library(a) in a/a.pl.
    private IEnumerable<string> OtherSpellings(string library)
    {
        string[] parts = library.Split('/');
        if (dialect == Dialect.Swi && parts is ["clp", _, ..])
        {
            yield return string.Join('/', parts[1..]);
        }

        if (dialect == Dialect.Ciao && parts is [.., string folder, string file] && folder == file)
        {
            yield return string.Join('/', parts[..^1]);
        }
    }

    private Module NewModule(string name) => new(name, dialect) { IsLibrary = true };

    private Predicate? Remember(ConcurrentDictionary<Functor, Predicate?> known, Functor functor, IndexedExport? export)
    {
        // Misses are not kept: they are names from users' programs, and this object outlives every run.
        if (export is null)
        {
            return null;
        }

        lock (gate)
        {
            return known[functor] = PredicateOf(export);
        }
    }

    private Predicate PredicateOf(IndexedExport export)
    {
        // Ciao's standard properties are ordinary predicates as well.
        if (
            export.IsSystem
            && (export.Traits & PredicateTraits.Property) != 0
            && Properties.Predicates.TryGetValue(export.Functor, out Predicate? property)
        )
        {
            return property;
        }

        return export.IsSystem ? SystemPredicate(export) : Load(export.Owner).Predicates[export.Functor];
    }

    private Predicate SystemPredicate(IndexedExport export)
    {
        Functor functor = export.Functor;
        if (!systemPredicates.TryGetValue(functor.Name, out List<Predicate>? named))
        {
            systemPredicates.Add(functor.Name, named = systemDescriptions.Read(functor.Name, system, options));
        }

        Predicate? predicate = named.Find(each => each.Functor == functor);
        if (predicate is null)
        {
            named.Add(predicate = new Predicate(system, functor));
        }

        return completed.Add(predicate) ? Complete(predicate, export) : predicate;
    }

    private Module Load(IndexedLibrary library)
    {
        lock (gate)
        {
            if (modules.TryGetValue(library.Name, out Module? module))
            {
                return module;
            }

            module = NewModule(library.ModuleName);
            module.MayDefineMore = library.MayExportMore;
            ReadDescriptions(module, library.Name.Replace('/', '_') + ".pl");
            List<IndexedExport> exports = [.. index.ExportsOf(library)];
            foreach (IndexedExport export in exports)
            {
                if (!export.IsSystem && ReferenceEquals(export.Owner, library))
                {
                    module.Predicates.TryAdd(export.Functor, new Predicate(module, export.Functor));
                    Complete(module.Predicates[export.Functor], export);
                }
            }

            // Registered before the re-exports are followed, since two libraries may re-export from each other.
            modules.Add(library.Name, module);
            origins.Add(module, library);
            foreach (IndexedExport export in exports)
            {
                Predicate predicate = PredicateOf(export);
                module.Exports[export.Functor] = predicate;
                if (predicate.Module != module)
                {
                    module.Imports[export.Functor] = predicate;
                }
            }

            return module;
        }
    }

    private void ReadDescriptions(Module module, string fileName)
    {
        Descriptions descriptions = new(dialect);
        if (descriptions.TryAdd(fileName, module))
        {
            foreach (string name in descriptions.Names)
            {
                foreach (Predicate predicate in descriptions.Read(name, module, options))
                {
                    module.Predicates.Add(predicate.Functor, predicate);
                }
            }
        }
    }

    private Module LoadProperties()
    {
        Module module = NewModule("properties");
        ReadDescriptions(module, "properties.pl");
        foreach ((Functor functor, Predicate predicate) in module.Predicates)
        {
            predicate.Traits |= PredicateTraits.Property | (predicate.Clauses.Count == 0 ? PredicateTraits.Foreign : 0);
            module.Exports.Add(functor, predicate);
        }

        foreach (string name in TypeTests)
        {
            Functor functor = new(name, 1);
            if (!module.Predicates.ContainsKey(functor) && (index.Builtin(functor) ?? index.Autoloaded(functor)) is { } export)
            {
                module.Exports[functor] = module.Imports[functor] = SystemPredicate(export);
            }
        }

        return module;
    }
}
