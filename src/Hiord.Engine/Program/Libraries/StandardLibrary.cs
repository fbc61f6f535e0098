using System.Collections.Concurrent;
using Hiord.Platform.Builtins;
using Hiord.Platform.Dialects;
using Hiord.Platform.Libraries;
using Hiord.Syntax;

namespace Hiord.Program.Libraries;

/// <summary>
/// The built-in predicates, libraries and standard properties of one dialect. Each is read from the embedded files when it
/// is first asked for and is complete before it is handed out, so any thread may read it. A predicate is one object by
/// whichever way it is reached.
/// </summary>
internal sealed class StandardLibrary
{
    private const string SystemName = "system";

    private static readonly ConcurrentDictionary<Dialect, Lazy<StandardLibrary>> Instances = new();

    private static readonly string[] SystemFiles = ["system_control.pl", "system_terms.pl", "system_text.pl", "system_io.pl"];

    private readonly Lock gate = new();
    private readonly Dialect dialect;
    private readonly LibraryProfile profile;
    private readonly LibraryIndex index;
    private readonly Module system;
    private readonly ReaderOptions options = DescriptionReader.NewReaderOptions();
    private readonly DescriptionIndex systemDescriptions;
    private readonly Dictionary<string, List<Predicate>> systemPredicates = [];
    private readonly HashSet<Predicate> completed = [];
    private readonly Dictionary<string, Module> modules = [];
    private readonly Dictionary<Module, IndexedLibrary> origins = [];
    private readonly Dictionary<(Module, Functor), Presence> exportPresences = [];

    // The analysis resolves the same few names from many threads, and should not wait for the lock to do so.
    private readonly ConcurrentDictionary<Functor, Predicate?> knownBuiltins = new();
    private readonly ConcurrentDictionary<Functor, Predicate?> knownAutoloads = new();

    private Module? properties;

    private StandardLibrary(Dialect dialect)
    {
        this.dialect = dialect;
        profile = DialectProfile.Of(dialect).Libraries;
        index = new LibraryIndex(string.Concat(Array.ConvertAll(profile.IndexFiles, EmbeddedText.Read)));
        Versioned = new VersionedNames(index, FindIndexed, DialectProfile.Of(dialect).Loading.VersionedSystem is not null);
        system = NewModule(SystemName);
        systemDescriptions = new DescriptionIndex(profile);
        foreach (string name in SystemFiles)
        {
            systemDescriptions.TryAdd(name);
        }

        system.Files.AddRange(systemDescriptions.Files);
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

    /// <summary>Which versions and builds have what.</summary>
    public VersionedNames Versioned { get; }

    /// <summary>Every predicate that can be called with no import.</summary>
    public IEnumerable<Functor> Names => index.Names;

    /// <summary>Every name that <see cref="Find"/> knows.</summary>
    public IEnumerable<string> LibraryNames => index.Headings.Select(heading => heading.Library).Where(name => name[0] != '$');

    public static StandardLibrary For(Dialect dialect) =>
        Instances.GetOrAdd(dialect, static each => new(() => new StandardLibrary(each))).Value;

    /// <summary>A predicate that every module sees.</summary>
    public Predicate? Builtin(Functor functor) =>
        knownBuiltins.TryGetValue(functor, out Predicate? known) ? known : Remember(knownBuiltins, functor, index.Builtin(functor));

    /// <summary>A library predicate that a module gets with no import, unless it has one of that name itself.</summary>
    public Predicate? Autoload(Functor functor) =>
        knownAutoloads.TryGetValue(functor, out Predicate? known) ? known : Remember(knownAutoloads, functor, index.Autoloaded(functor));

    /// <summary>The module of <c>library(lists)</c> or <c>library(dcg/basics)</c>; Ciao's <c>engine(x)</c> is <c>engine/x</c>.</summary>
    public Module? Find(string library) => FindIndexed(library) is { } found ? Load(found) : null;

    /// <summary>The module that <c>Name:Goal</c> means. That of <c>system</c> lists no predicates: ask <see cref="Builtin"/>.</summary>
    public Module? FindByName(string moduleName)
    {
        if (moduleName == SystemName && profile.HasSystemModule)
        {
            return system;
        }

        IndexedLibrary? found =
            index.Find(moduleName) is { } same && same.ModuleName == moduleName
                ? same
                : index.Headings.FirstOrDefault(heading => heading.Module == moduleName).Library is { } name ? index.Find(name)
                : null;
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

    /// <summary>Where a library exists.</summary>
    public Presence? PresenceOf(Module module)
    {
        lock (gate)
        {
            return origins.GetValueOrDefault(module)?.Presence;
        }
    }

    /// <summary>Where a library exports a name; null where it does not.</summary>
    public Presence? PresenceOf(Module module, Functor functor)
    {
        lock (gate)
        {
            return exportPresences.TryGetValue((module, functor), out Presence presence) ? presence : null;
        }
    }

    private static Predicate Complete(Predicate predicate, IndexedExport export)
    {
        predicate.Traits |= (export.IsDynamic ? PredicateTraits.Dynamic : 0)
            | (export.IsMultifile ? PredicateTraits.Multifile : 0)
            | (export.IsProperty ? PredicateTraits.Property : 0)
            | (predicate.Clauses.Count == 0 ? PredicateTraits.Foreign : 0);
        predicate.MetaArguments = export.MetaSpecifiers.Length == 0
            ? null
            : Array.ConvertAll(export.MetaSpecifiers.ToCharArray(), ToMetaArgument);
        return predicate;
    }

    private static MetaArgument ToMetaArgument(char letter) => letter switch
    {
        >= '0' and <= '9' => new MetaArgument(MetaKind.Closure, letter - '0'),
        '^' => new MetaArgument(MetaKind.QuantifiedGoal),
        '/' => new MetaArgument(MetaKind.GrammarBody),
        ':' => new MetaArgument(MetaKind.ModuleSensitive),
        _ => new MetaArgument(MetaKind.Plain),
    };

    private IndexedLibrary? FindIndexed(string library)
    {
        library = library.EndsWith(".pl", StringComparison.Ordinal) ? library[..^".pl".Length] : library;

        // A heading such as $system is a section of the index, unless a module has that very name.
        return library.StartsWith('$')
            ? index.Find(library) is { } own && own.ModuleName == library ? own : null
            : index.Find(library) ?? OtherSpellings(library).Select(index.Find).FirstOrDefault(each => each is not null);
    }

    private IEnumerable<string> OtherSpellings(string library)
    {
        string[] parts = library.Split('/');
        if (parts is [string first, _, ..] && profile.FoldersOnLibraryPath.Contains(first))
        {
            yield return string.Join('/', parts[1..]);
        }

        // These are what `swi(library/lists)`, `pce(prolog/lib/toolbar)` and `autoload(lists)` come to.
        foreach (string folder in (string[])["swi/library/", "swi/xpce/prolog/lib/", "pce/prolog/lib/", "autoload/"])
        {
            if (library.StartsWith(folder, StringComparison.Ordinal) && FindIndexed(library[folder.Length..]) is { } inner)
            {
                yield return inner.Name;
            }
        }

        if (parts is ["ext", _, _, ..] && FindIndexed(string.Join('/', parts[2..])) is { } packaged)
        {
            yield return packaged.Name;
        }

        if (profile.FindsLibraryInItsOwnFolder && parts is [.., string last, string file] && last == file)
        {
            yield return string.Join('/', parts[..^1]);
        }
    }

    private Module NewModule(string name, bool isOpenEnded = false) => new(name, dialect) { IsLibrary = true, IsOpenEnded = isOpenEnded };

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
        if (export.IsSystem && export.IsProperty && Properties.Predicates.TryGetValue(export.Functor, out Predicate? property))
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
            systemPredicates.Add(functor.Name, named = DescriptionReader.Read(systemDescriptions, functor.Name, system, options));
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

            module = NewModule(library.ModuleName, library.MayExportMore);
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

            foreach (IndexedExport hook in index.HooksOf(library))
            {
                module.Predicates.TryAdd(hook.Functor, Complete(new Predicate(module, hook.Functor), hook));
            }

            // Registered before the re-exports are followed, since two libraries may re-export from each other.
            modules.Add(library.Name, module);
            origins.Add(module, library);
            foreach (IndexedExport export in exports)
            {
                Predicate predicate = PredicateOf(export);
                module.Exports[export.Functor] = predicate;
                exportPresences[(module, export.Functor)] = export.Presence;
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
        DescriptionIndex descriptions = new(profile);
        if (descriptions.TryAdd(fileName))
        {
            module.Files.AddRange(descriptions.Files);
            foreach (string name in descriptions.Names)
            {
                foreach (Predicate predicate in DescriptionReader.Read(descriptions, name, module, options))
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

        foreach (string name in BuiltinCatalog.NamesWith(BuiltinRoles.TypeTest))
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
