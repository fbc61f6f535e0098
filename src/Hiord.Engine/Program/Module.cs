using Hiord.Platform.Dialects;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>A namespace of predicates: a module file with what it includes, or the files with no module together.</summary>
internal sealed class Module(string name, Dialect dialect, ModuleParts parts)
{
    /// <summary>A module with no text of the project behind it, such as a library.</summary>
    public Module(string name, Dialect dialect)
        : this(name, dialect, new ModuleParts()) { }

    public string Name { get; } = name;

    /// <summary>Never <see cref="Dialect.Auto"/>.</summary>
    public Dialect Dialect { get; } = dialect;

    /// <summary>What the dialect does.</summary>
    public DialectProfile Profile { get; init; } = DialectProfile.Of(dialect);

    /// <summary>The versions of the system that it may run on.</summary>
    public VersionRange Versions => Profile.Versions;

    /// <summary>An embedded description of built-in or library predicates, and no part of the project.</summary>
    public bool IsLibrary { get; init; }

    /// <summary>False for a module that was loaded only because a verified one imports it.</summary>
    public bool IsVerified => parts.IsVerified;

    public List<SourceFile> Files { get; } = [];

    /// <summary>
    /// The predicates defined here, in the order of their first mention. A hook that belongs to a module outside the
    /// project has a key such as <c>prolog:message/3</c>, so that it hides no local name.
    /// </summary>
    public OrderedDictionary<Functor, Predicate> Predicates { get; } = [];

    /// <summary>What importers get, re-exports included. With no module declaration, every predicate.</summary>
    public OrderedDictionary<Functor, Predicate> Exports { get; } = [];

    /// <summary>Imported predicates under the names that they have here.</summary>
    public Dictionary<Functor, Predicate> Imports { get; } = [];

    /// <summary>The modules that this one loads or names in a qualified goal, libraries included.</summary>
    public IReadOnlyList<Module> Dependencies => parts.Dependencies;

    /// <summary>The goals of directives that the loader does not interpret, as clauses with no arguments.</summary>
    public IReadOnlyList<Clause> Directives => parts.Directives;

    /// <summary>Assertions, <c>prop</c>, <c>regtype</c>, <c>modedef</c> and <c>det</c> declarations, and predicate properties.</summary>
    public IReadOnlyList<Declaration> Declarations => parts.Declarations;

    /// <summary>Whether its text holds an assertion or a property. PlDoc lines and <c>det</c> declarations do not count.</summary>
    public bool HasAssertions => !IsLibrary && parts.Declarations.Exists(declaration => declaration.Term is not Compound { Name: "det" });

    /// <summary>The clauses and directives as they were written, in order. Annotations and skipped text are left out.</summary>
    public IReadOnlyList<Sentence> Sentences => parts.Sentences;

    /// <summary>The comments that may hold PlDoc mode lines.</summary>
    public IReadOnlyList<(Place Place, Branch? Branch)> PlDocComments => parts.PlDocComments;

    /// <summary>The Ciao packages in use.</summary>
    public IReadOnlySet<string> Packages => parts.Packages;

    /// <summary>The names in text that could not be read or expanded. That text may call predicates so named, with any arguments.</summary>
    public IReadOnlySet<string> NamesInUnreadText => parts.NamesInUnreadText;

    /// <summary>An unresolved import, an expansion or foreign code may define predicates that we do not see.</summary>
    public bool MayDefineMore => IsOpenEnded || parts.UnseenDefinitions.Count > 0 || parts.MayLoadCode;

    /// <summary>It may export predicates whose names we do not know.</summary>
    public bool MayExportMore => parts.MayExportMore;

    /// <summary>The names that its clauses import as they run, from a library that we know or by an import list.</summary>
    public IReadOnlySet<Functor> LoadedAtRunTime => parts.LoadedAtRunTime;

    /// <summary>It stands for code outside the project whose predicates are not all known. A project's module needs a blind spot.</summary>
    public bool IsOpenEnded { get; init; }

    /// <summary>The blind spots that are likely to define names here. Only these keep lint rules from reporting a name.</summary>
    public IReadOnlyList<BlindSpot> UnseenDefinitions => parts.UnseenDefinitions;

    /// <summary>All that blind spots hide here.</summary>
    public IReadOnlyCollection<HiddenPart> Hidden => parts.Hidden;

    /// <summary>False for files with no module declaration, and for a block of unit tests.</summary>
    public bool HasModuleDeclaration { get; init; }

    /// <summary>Where names not found here are sought: the module around a block of tests, or the script that loaded this one.</summary>
    public Module? Parent { get; init; }

    /// <summary>A <c>begin_tests</c> block.</summary>
    public bool IsTestUnit { get; init; }

    /// <summary>The operators in force at the end of the text, beyond those of the dialect and the packages, in order.</summary>
    public IReadOnlyList<(int Priority, string Type, string Name)> Operators => parts.Operators;

    /// <summary>Each file that a directive loads or includes, in order.</summary>
    public IReadOnlyList<LoadDirective> Loads => parts.Loads;

    /// <summary>The items of its export and import lists, whether or not they name anything.</summary>
    public IReadOnlyList<ListedName> ListedNames => parts.ListedNames;

    /// <summary>The predicates that its text has clauses for in the form <c>Module:Head</c>.</summary>
    public IReadOnlySet<(string Module, Functor Functor)> QualifiedHeads => parts.QualifiedHeads;

    /// <summary>The directives that declare and run nothing (<c>dynamic</c>, <c>table</c>, <c>op</c>, flags), as read, in order.</summary>
    public IReadOnlyList<Declaration> OtherDeclarations => parts.OtherDeclarations;

    /// <summary>Every path that was read or tried for this module. A change at any of them may change its meaning.</summary>
    public IReadOnlySet<string> ProbedPaths => parts.ProbedPaths;

    /// <summary>The given files that its directives seem to name, also where they are skipped. They decide the order of loading.</summary>
    public IReadOnlyList<string> ForeseenPaths => parts.ForeseenPaths;

    /// <summary>The operators of <c>user</c> with which a term was read that the module's own could not read.</summary>
    public IReadOnlySet<(int Priority, string Type, string Name)> BorrowedOperators => parts.BorrowedOperators;

    /// <summary>
    /// It may change the meaning of modules that do not import it, so every partial load includes it. For example it has no module
    /// declaration, or gives clauses, operators or search paths to another module.
    /// </summary>
    public bool IsAmbient => parts.IsAmbient;

    /// <summary>It runs goals or sets flags as it is loaded.</summary>
    public bool ActsWhenLoaded =>
        Directives.Count > 0
        || OtherDeclarations.Any(each =>
            TermTraversal.Contains(each.Term, part => part is Compound { Name: "set_prolog_flag" or "push_prolog_flag" })
        );

    /// <summary>The settings whose values are taken to have their declared types. That depends on what other modules do.</summary>
    public IReadOnlySet<string> TypedSettings => parts.TypedSettings;

    /// <summary>
    /// Some file of the project may load library(yall), which then compiles the lambdas of every file that is loaded later.
    /// </summary>
    public bool MayCompileLambdas => parts.MayCompileLambdas;

    public override string ToString() => Name;
}

/// <summary>
/// The writable side of a <see cref="Module"/>, whose members of the same names say what each part holds. Only the loader's builder
/// keeps a reference to it, so later stages cannot change these.
/// </summary>
internal sealed class ModuleParts
{
    public List<Module> Dependencies { get; } = [];

    public List<Clause> Directives { get; } = [];

    public List<Declaration> Declarations { get; } = [];

    public List<(Place Place, Branch? Branch)> PlDocComments { get; } = [];

    public List<Sentence> Sentences { get; } = [];

    public HashSet<string> Packages { get; } = [];

    public HashSet<string> NamesInUnreadText { get; } = [];

    public List<(int Priority, string Type, string Name)> Operators { get; } = [];

    public List<LoadDirective> Loads { get; } = [];

    public List<ListedName> ListedNames { get; } = [];

    public HashSet<(string Module, Functor Functor)> QualifiedHeads { get; } = [];

    public List<Declaration> OtherDeclarations { get; } = [];

    public SortedSet<string> ProbedPaths { get; } = new(StringComparer.Ordinal);

    public List<string> ForeseenPaths { get; } = [];

    public HashSet<(int Priority, string Type, string Name)> BorrowedOperators { get; } = [];

    public List<BlindSpot> UnseenDefinitions { get; } = [];

    public HashSet<HiddenPart> Hidden { get; } = [];

    public HashSet<Functor> LoadedAtRunTime { get; } = [];

    /// <summary>It holds a term that loads a file if it is called.</summary>
    public bool MayLoadCode { get; set; }

    public SortedSet<string> TypedSettings { get; } = new(StringComparer.Ordinal);

    public bool MayExportMore { get; set; }

    public bool IsVerified { get; set; }

    public bool IsAmbient { get; set; }

    public bool MayCompileLambdas { get; set; }
}
