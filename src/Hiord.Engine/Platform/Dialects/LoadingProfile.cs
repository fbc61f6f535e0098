namespace Hiord.Platform.Dialects;

/// <summary>What a dialect does with directives, modules and files as it loads them.</summary>
internal sealed class LoadingProfile
{
    private static readonly string[] CommonInertDirectives =
    [
        "license",
        "predicate_options",
        "style_check",
        "encoding",
        "volatile",
        "noprofile",
        "set_module",
        "mode",
        "chr_option",
        "chr_type",
        "chr_declaration",
        "require",
        "non_terminal",
        "$hide",
        "$clausable",
        "$notransact",
    ];

    private static readonly string[] CiaoInertDirectives =
    [
        "doc",
        "comment",
        "test",
        "texec",
        "exit",
        "decl",
        "package",
        "redefining",
        "mode",
        "load_compilation_module",
        "load_test_module",
        "load_test_package",
        "use_foreign_source",
        "use_foreign_library",
        "use_foreign_gluecode_header",
        "extra_compiler_opts",
        "extra_linker_opts",
        "use_compiler",
        "use_linker",
        "foreign_inline",
        "ttr_match",
        "ttr_def",
        "rtc_impl",
        "index",
        "hide",
        "pragma",
        "$pragma",
        "$props",
        "trait",
    ];

    private static readonly string[] ScryerInertDirectives =
    [
        "attribute",
        "encoding",
        "help",
        "info",
        "non_counted_backtracking",
        "pragma",
    ];

    public static LoadingProfile Swi { get; } =
        new()
        {
            LoadsPlainFilesIntoLoader = true,
            InheritsFromUser = true,
            HasGlobalOperators = true,
            LastImportWins = false,
            SharesMultifileByName = false,
            AssertHidesAutoloaded = true,
            ProtectsIsoBuiltins = true,
            SystemModules = ["system"],
            HasHooksInUser = true,
            HasPacks = true,
            ProtectsListedImports = true,
            InlinesGoals = true,
            AliasMayNameLoadingFile = false,
            HasPackages = false,
            HasAssertionDirectives = false,
            HasDetDeclarations = true,
            HasDataDeclarations = false,
            HasImplDefined = false,
            HasTransparentPredicates = true,
            HasCompilationFacts = false,
            RunsDeclarationsAsGoals = true,
            ForeignLibrariesDefinePredicates = true,
            HasExpansionHooks = true,
            KeepsTermExpansionInUser = false,
            HasSingleSidedRules = true,
            HasQuads = false,
            HasStyleChecks = true,
            HasPredicateAbstractions = false,
            InertDirectives = CommonInertDirectives,
            FixedFlags = [("dialect", "swi"), ("bounded", "false")],
            VersionedSystem = "swi",
        };

    public static LoadingProfile Ciao { get; } =
        new()
        {
            LoadsPlainFilesIntoLoader = false,
            InheritsFromUser = false,
            HasGlobalOperators = false,
            LastImportWins = true,
            SharesMultifileByName = true,
            AssertHidesAutoloaded = false,
            ProtectsIsoBuiltins = false,
            SystemModules = [],
            HasHooksInUser = false,
            HasPacks = false,
            ProtectsListedImports = false,
            InlinesGoals = false,
            AliasMayNameLoadingFile = true,
            HasPackages = true,
            HasAssertionDirectives = true,
            HasDetDeclarations = false,
            HasDataDeclarations = true,
            HasImplDefined = true,
            HasTransparentPredicates = false,
            HasCompilationFacts = true,
            RunsDeclarationsAsGoals = false,
            ForeignLibrariesDefinePredicates = false,
            HasExpansionHooks = false,
            KeepsTermExpansionInUser = false,
            HasSingleSidedRules = false,
            HasQuads = false,
            HasStyleChecks = false,
            HasPredicateAbstractions = true,
            InertDirectives = CiaoInertDirectives,
            FixedFlags = [("dialect", "ciao"), ("bounded", "false")],
            VersionedSystem = null,
        };

    public static LoadingProfile Iso { get; } =
        new()
        {
            LoadsPlainFilesIntoLoader = true,
            InheritsFromUser = true,
            HasGlobalOperators = true,
            LastImportWins = false,
            SharesMultifileByName = false,
            AssertHidesAutoloaded = true,
            ProtectsIsoBuiltins = true,
            SystemModules = [],
            HasHooksInUser = false,
            HasPacks = false,
            ProtectsListedImports = false,
            InlinesGoals = false,
            AliasMayNameLoadingFile = false,
            HasPackages = false,
            HasAssertionDirectives = false,
            HasDetDeclarations = false,
            HasDataDeclarations = false,
            HasImplDefined = false,
            HasTransparentPredicates = true,
            HasCompilationFacts = false,
            RunsDeclarationsAsGoals = true,
            ForeignLibrariesDefinePredicates = true,
            HasExpansionHooks = true,
            KeepsTermExpansionInUser = false,
            HasSingleSidedRules = false,
            HasQuads = false,
            HasStyleChecks = false,
            HasPredicateAbstractions = false,
            InertDirectives = CommonInertDirectives,
            FixedFlags = [],
            VersionedSystem = null,
        };

    public static LoadingProfile Scryer { get; } =
        new()
        {
            LoadsPlainFilesIntoLoader = true,
            InheritsFromUser = true,
            HasGlobalOperators = true,
            LastImportWins = false,
            SharesMultifileByName = false,
            AssertHidesAutoloaded = true,
            ProtectsIsoBuiltins = true,
            SystemModules = ["builtins", "loader"],
            HasHooksInUser = false,
            HasPacks = false,
            ProtectsListedImports = false,
            InlinesGoals = false,
            AliasMayNameLoadingFile = false,
            HasPackages = false,
            HasAssertionDirectives = false,
            HasDetDeclarations = false,
            HasDataDeclarations = false,
            HasImplDefined = false,
            HasTransparentPredicates = false,
            HasCompilationFacts = false,
            RunsDeclarationsAsGoals = false,
            ForeignLibrariesDefinePredicates = true,
            HasExpansionHooks = true,
            KeepsTermExpansionInUser = true,
            HasSingleSidedRules = false,
            HasQuads = true,
            HasStyleChecks = false,
            HasPredicateAbstractions = false,
            InertDirectives = ScryerInertDirectives,
            FixedFlags = [("bounded", "false")],
            VersionedSystem = null,
        };

    /// <summary>A file with no module goes into the module that loads it. Otherwise it goes into <c>user</c>.</summary>
    public required bool LoadsPlainFilesIntoLoader { get; init; }

    /// <summary>A module sees the predicates of <c>user</c> without importing them.</summary>
    public required bool InheritsFromUser { get; init; }

    /// <summary>Operators that a file with no module declares stay in force for the files read after it.</summary>
    public required bool HasGlobalOperators { get; init; }

    /// <summary>Of two imports of one name, the last is used. Otherwise the first is.</summary>
    public required bool LastImportWins { get; init; }

    /// <summary>All modules that declare a predicate <c>multifile</c> share it, with no qualifier.</summary>
    public required bool SharesMultifileByName { get; init; }

    /// <summary>Asserting a clause for a library predicate that is not imported makes a local predicate.</summary>
    public required bool AssertHidesAutoloaded { get; init; }

    /// <summary>A clause for an ISO built-in is refused.</summary>
    public required bool ProtectsIsoBuiltins { get; init; }

    /// <summary>The modules in whose source the system defines its built-ins, beside those whose names start with <c>$</c>.</summary>
    public required IReadOnlyList<string> SystemModules { get; init; }

    /// <summary><c>portray/1</c>, <c>file_search_path/2</c> and the like are multifile hooks in <c>user</c>.</summary>
    public required bool HasHooksInUser { get; init; }

    /// <summary>A clause for a predicate that an earlier import has listed is refused.</summary>
    public required bool ProtectsListedImports { get; init; }

    /// <summary>Some calls of built-ins are compiled in line, even where the program has redefined the built-in.</summary>
    public required bool InlinesGoals { get; init; }

    /// <summary>A folder with a <c>pack.pl</c> puts its <c>prolog</c> folder on the library path.</summary>
    public required bool HasPacks { get; init; }

    /// <summary><c>library(a)</c> in <c>a.pl</c> may mean that very file. Otherwise the search goes on past it.</summary>
    public required bool AliasMayNameLoadingFile { get; init; }

    /// <summary>Files use packages, named by <c>use_package</c> or the third argument of <c>module</c>, or else the default ones.</summary>
    public required bool HasPackages { get; init; }

    /// <summary>Assertions and predicate properties may stand outside comments.</summary>
    public required bool HasAssertionDirectives { get; init; }

    /// <summary><c>:- det(p/1)</c> declares determinism.</summary>
    public required bool HasDetDeclarations { get; init; }

    /// <summary><c>:- data</c> and <c>:- concurrent</c> declare dynamic predicates.</summary>
    public required bool HasDataDeclarations { get; init; }

    /// <summary><c>:- impl_defined</c> declares a predicate that is not written in Prolog.</summary>
    public required bool HasImplDefined { get; init; }

    /// <summary><c>:- module_transparent</c> makes a predicate run in the module of its caller.</summary>
    public required bool HasTransparentPredicates { get; init; }

    /// <summary><c>:- if(defined(F))</c> tests the facts given by <c>:- compilation_fact(F)</c>.</summary>
    public required bool HasCompilationFacts { get; init; }

    /// <summary>A declaration is an ordinary goal, so a predicate of the program with its name is called instead.</summary>
    public required bool RunsDeclarationsAsGoals { get; init; }

    /// <summary><c>use_foreign_library/1</c> defines predicates that nothing declares.</summary>
    public required bool ForeignLibrariesDefinePredicates { get; init; }

    /// <summary>Clauses of <c>term_expansion</c> and <c>goal_expansion</c> rewrite the text that is read after them.</summary>
    public required bool HasExpansionHooks { get; init; }

    /// <summary>
    /// Every clause of <c>term_expansion</c> goes to <c>user</c>, and its output is expanded again until no clause takes it.
    /// </summary>
    public required bool KeepsTermExpansionInUser { get; init; }

    /// <summary><c>Head =&gt; Body</c> is a rule with single-sided unification.</summary>
    public required bool HasSingleSidedRules { get; init; }

    /// <summary><c>?- Query.</c> is not run, and the terms after it may describe its answers.</summary>
    public required bool HasQuads { get; init; }

    /// <summary>The compiler also warns of singletons in directives and branches, and of <c>_Name</c> twice.</summary>
    public required bool HasStyleChecks { get; init; }

    /// <summary><c>{''(X) :- Body}</c> is an anonymous predicate.</summary>
    public required bool HasPredicateAbstractions { get; init; }

    /// <summary>The names of directives that neither change the program nor run any of it.</summary>
    public required IReadOnlyList<string> InertDirectives { get; init; }

    /// <summary>The flags that have one value wherever the program runs.</summary>
    public required IReadOnlyList<(string Flag, string Value)> FixedFlags { get; init; }

    /// <summary>
    /// The name in the flag <c>version_data</c>, where the index says what each version and build of the system has. Otherwise null.
    /// </summary>
    public required string? VersionedSystem { get; init; }
}
