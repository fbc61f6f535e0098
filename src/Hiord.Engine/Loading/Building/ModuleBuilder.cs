using Hiord.Base;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Building;

/// <summary>One load of a module, with the names that it asks for.</summary>
/// <param name="Builder">The project's module, if it is one.</param>
/// <param name="Library">The standard library, if it is one.</param>
/// <param name="Place">Where the directive names it.</param>
/// <param name="Name">How the directive names it.</param>
internal sealed record Import(ModuleBuilder? Builder, Module? Library, Place Place, string Name)
{
    /// <summary>Why it may export predicates whose names we do not know.</summary>
    public IReadOnlyList<BlindSpot> UnseenExports => Builder?.UnseenExports ?? Library switch
    {
        null => [StandardBlindSpots.Absent(Place, Name)],
        { MayDefineMore: true } => [StandardBlindSpots.PartlyKnown(Place, Name)],
        _ => [],
    };

    /// <summary>Each listed predicate with its name here; null where all are imported.</summary>
    public List<(Functor There, Functor Here)>? Only { get; init; }

    /// <summary>The predicates left out, or renamed, where all others are imported.</summary>
    public Dictionary<Functor, Functor?> Except { get; init; } = [];

    public bool IsReexport { get; init; }

    public bool IsConditional { get; init; }

    /// <summary>Made by <c>autoload/1,2</c>, and so only when a name is first called.</summary>
    public bool IsAutoload { get; init; }

    /// <summary>How many clauses and declarations of the importer stand before it.</summary>
    public int MentionsBefore { get; init; }

    /// <summary>Brought in by a package, so that any written import wins over it.</summary>
    public bool IsImplicit { get; init; }

    /// <summary>For a file with no module that another namespace loaded first: the mentions there that came from it.</summary>
    public Range? SharedMentions { get; init; }
}

/// <summary>A term that is no clause. That is an error unless an expansion, which may be read later, takes it.</summary>
internal sealed record RefusedHead(Declaration Written, Diagnostic Error);

/// <summary>A module while it is being read and linked, with what the loader needs to know of it and later stages do not.</summary>
internal sealed class ModuleBuilder(Module module, ModuleParts parts, ReaderOptions options)
{
    private readonly HashSet<Module> dependencies = [];
    private readonly List<BlindSpot> unseenExports = [];

    public Module Module { get; } = module;

    public LoadingProfile Profile => Module.Profile.Loading;

    public ModuleParts Parts { get; } = parts;

    public ReaderOptions Options { get; } = options;

    /// <summary>Whether this is a script: the module made for files that have no module declaration.</summary>
    public bool IsScript => !Module.HasModuleDeclaration && !Module.IsTestUnit;

    public List<Mention> Mentions { get; } = [];

    public List<RefusedHead> RefusedHeads { get; } = [];

    public List<Import> Imports { get; } = [];

    /// <summary>The names that only <c>autoload/1</c> imports.</summary>
    public HashSet<Functor> LazyImports { get; } = [];

    public List<Functor> ExportList { get; } = [];

    public bool ExportsAll { get; set; }

    /// <summary>It may export predicates and operators whose names we do not know.</summary>
    public bool MayExportMore => unseenExports.Count > 0;

    public IReadOnlyList<BlindSpot> UnseenExports => unseenExports;

    public List<(int Priority, string Type, string Name)> ExportedOperators { get; } = [];

    /// <summary>The properties defined in annotations, here or in what is re-exported. Every importer sees them.</summary>
    public Dictionary<Functor, Predicate> AnnotationExports { get; } = [];

    /// <summary>Multifile predicates that are declared here and kept by another module.</summary>
    public Dictionary<Functor, Predicate> Shared { get; } = [];

    /// <summary>The predicates that have no text here and were made to stand for code that we cannot see.</summary>
    public HashSet<Functor> Placeholders { get; } = [];

    /// <summary>Something that we could not read may have declared operators.</summary>
    public bool MayLackOperators { get; set; }

    /// <summary>A package may extend the syntax itself, so a reading error may be no fault and is not reported.</summary>
    public bool MayExtendSyntax { get; set; }

    /// <summary>A translation that we cannot follow may rewrite any clause.</summary>
    public bool IsTranslated => TranslatedBy is not null;

    public BlindSpot? TranslatedBy { get; private set; }

    /// <summary>A clause that holds one of these names is rewritten by a library's expansion.</summary>
    public Dictionary<string, BlindSpot> RewrittenNames { get; } = [];

    public ConditionalSyntax ConditionalSyntax { get; } = new();

    /// <summary>The names of predicates that text we could not read may define or declare.</summary>
    public Dictionary<string, (PredicateTraits Traits, BlindSpot Spot)> UncertainNames { get; } = [];

    /// <summary>The names that began clauses which could not be read.</summary>
    public Dictionary<string, BlindSpot> LostHeads { get; } = [];

    /// <summary>Every name in the clauses, directives and assertions. Linking fills it.</summary>
    public HashSet<string> Names { get; } = [];

    /// <summary>The directives whose loads have all been followed, so that they load nothing else.</summary>
    public HashSet<Place> SettledDirectives { get; } = [];

    /// <summary>The predicates that a directive may have called, each with the number of mentions that there were then.</summary>
    public Dictionary<Functor, int> CalledByDirectives { get; } = [];

    /// <summary>The exports and foreign libraries that directives here give to modules which had not been read by then.</summary>
    public List<(string Module, Compound Goal, Place Place)> DeclaredElsewhere { get; } = [];

    public List<Borrowing> Borrowings { get; } = [];

    /// <summary>The traits that a directive which could not be run may have given to any predicate here.</summary>
    public List<(PredicateTraits Traits, BlindSpot Spot)> UnknownDeclarations { get; } = [];

    public HashSet<Functor> NewDeclarations { get; } = [];

    public HashSet<Functor> RedefinedBuiltins { get; } = [];

    public List<Term> CompilationFacts { get; } = [];

    public FunctionSettings Functions { get; } = new();

    public bool UsesChr { get; set; }

    /// <summary>How many directives have been searched for calls of <c>op/3</c>.</summary>
    public int DirectivesSearched { get; set; }

    /// <summary>How many mentions have been searched for calls of <c>op/3</c>.</summary>
    public int MentionsSearched { get; set; }

    public void Define((int Priority, string Type, string Name) declaration)
    {
        Options.Operators.Define(declaration.Priority, declaration.Type, declaration.Name);
        Parts.Operators.Add(declaration);
    }

    /// <summary>Takes in an <c>op/3</c> directive, which may stand under an undecided condition.</summary>
    public void DefineUnder(Branch? branch, (int Priority, string Type, string Name) declaration)
    {
        ConditionalSyntax.Define(Options.Operators, declaration, branch);
        Parts.Operators.Add(declaration);
    }

    public void DependOn(Module other)
    {
        if (other != Module && dependencies.Add(other))
        {
            Parts.Dependencies.Add(other);
        }
    }

    /// <summary>Records that any name which does not resolve here may be defined after all.</summary>
    public void MayDefineAnything(params IEnumerable<BlindSpot> spots)
    {
        foreach (BlindSpot spot in spots.ToList())
        {
            if (Parts.Hidden.Add(new HiddenPart(spot, Reach.Definitions)))
            {
                Parts.UnseenDefinitions.Add(spot);
            }
        }
    }

    /// <summary>Records that the module may export anything, which blinds each module that imports all of it.</summary>
    public void MayExportAnything(params IEnumerable<BlindSpot> spots) => unseenExports.AddRange([.. spots.Except(unseenExports)]);

    /// <summary>Records that any clause of the module may be rewritten.</summary>
    public void MayRewriteAnything(BlindSpot spot) => TranslatedBy ??= spot;

    /// <summary>Records that any clause which holds a name may be rewritten, here and in each importer.</summary>
    public void MayRewriteClausesWith(string? name, BlindSpot spot)
    {
        if (name is not null)
        {
            RewrittenNames.TryAdd(name, spot);
        }
    }

    /// <summary>Records text that no rule gets to see.</summary>
    public void SkipText(Place text, BlindSpot spot) => Parts.Hidden.Add(new HiddenPart(spot, Reach.Text, text));

    /// <summary>Records that a predicate, of any module, may have clauses that we missed.</summary>
    public void MarkIncomplete(Predicate predicate, BlindSpot spot, PredicateTraits traits = PredicateTraits.Incomplete)
    {
        predicate.Traits |= traits;
        Parts.Hidden.Add(new HiddenPart(spot, Reach.Predicate, Predicate: predicate.Functor));
    }

    /// <summary>Notes that any predicate with this name may have clauses or traits that we missed.</summary>
    public void MarkUncertain(string name, BlindSpot spot, PredicateTraits traits = PredicateTraits.Incomplete) =>
        UncertainNames[name] = UncertainNames.TryGetValue(name, out var known) ? (known.Traits | traits, known.Spot) : (traits, spot);

    /// <summary>Adds traits to a predicate of this module. If there is none, it makes a placeholder for code that we cannot see.</summary>
    public Predicate AddPlaceholder(Functor functor, PredicateTraits traits, BlindSpot spot)
    {
        Predicate predicate = AddDeclared(functor, traits);
        MarkIncomplete(predicate, spot, traits);
        return predicate;
    }

    /// <summary>As <see cref="AddPlaceholder"/>, for a predicate that the text itself declares to be defined elsewhere.</summary>
    public Predicate AddDeclared(Functor functor, PredicateTraits traits)
    {
        if (!Module.Predicates.TryGetValue(functor, out Predicate? predicate))
        {
            Module.Predicates.Add(functor, predicate = new Predicate(Module, functor));
            Placeholders.Add(functor);
        }

        predicate.Traits |= traits;
        return predicate;
    }
}
