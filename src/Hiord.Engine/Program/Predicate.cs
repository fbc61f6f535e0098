using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>A predicate of the project or of a standard library. It does not change once loading is over.</summary>
internal sealed class Predicate(Module module, Functor functor)
{
    public Module Module { get; } = module;

    public Functor Functor { get; } = functor;

    /// <summary>For a library predicate, clauses of our own that give at least the real one's answers, or none.</summary>
    public List<Clause> Clauses { get; } = [];

    public PredicateTraits Traits { get; set; }

    /// <summary>Its clauses, with whether they are all that there is.</summary>
    public Definition Definition => new(this);

    /// <summary>One entry for each argument, where a <c>meta_predicate</c> declaration gives them.</summary>
    public MetaArgument[]? MetaArguments { get; set; }

    /// <summary>The assertions of a library predicate. Those of the project are in <see cref="Module.Declarations"/>.</summary>
    public List<Declaration> LibraryDeclarations { get; } = [];

    /// <summary>It counts as dynamic only because some goal asserts or retracts it. Nothing declares it so.</summary>
    public bool IsDynamicByUse { get; set; }

    /// <summary>Whether its own module exports it under its own name.</summary>
    public bool IsExported => Module.Exports.GetValueOrDefault(Functor) == this;

    public bool Has(PredicateTraits anyOf) => (Traits & anyOf) != 0;

    public override string ToString() => Functor.ToString();
}

[Flags]
internal enum PredicateTraits
{
    None = 0,

    /// <summary>Declared <c>dynamic</c>, <c>data</c>, <c>thread_local</c> or the like, or created by an assert.</summary>
    Dynamic = 1,

    /// <summary>Other files may add clauses.</summary>
    Multifile = 2,

    /// <summary>Defined where we cannot look: <c>impl_defined</c>, foreign code, CHR, a library with no model.</summary>
    Foreign = 4,

    /// <summary>The clauses are not the whole truth: one was lost, or an expansion may rewrite them or add more.</summary>
    Incomplete = 8,

    /// <summary>The system or a library calls it: a hook, a test, a <c>public</c> predicate. It is an entry.</summary>
    Hook = 16,

    Tabled = 32,

    /// <summary>Declared <c>prop</c> or <c>regtype</c>, or a standard property.</summary>
    Property = 64,

    /// <summary>Defined by <c>Name := { ... }</c>. It has no clauses.</summary>
    PredicateProperty = 128,

    /// <summary>A call may be put off until its arguments are bound (<c>block</c>).</summary>
    Blocked = 256,

    /// <summary>Any of its clauses may be absent: some stand under an undecided <c>:- if</c>, or several files define it.</summary>
    Conditional = 512,

    /// <summary>Defined inside annotation comments only. Assertions see it; the running program does not.</summary>
    Annotation = 1024,

    /// <summary>A clause could not be read. It is <see cref="Incomplete"/> too.</summary>
    LostClause = 2048,

    /// <summary>Generated code that overwrites a part of its last argument, as a record's setters do.</summary>
    UpdatesInPlace = 4096,

    /// <summary>
    /// Its closures and asserts act in its caller's module (<c>module_transparent</c>). It is <see cref="Incomplete"/> too.
    /// </summary>
    Transparent = 8192,
}

/// <summary>What a <c>meta_predicate</c> declaration says of one argument.</summary>
/// <param name="Kind">How the argument is used.</param>
/// <param name="ExtraArguments">How many arguments a closure is called with.</param>
internal readonly record struct MetaArgument(MetaKind Kind, int ExtraArguments = 0);

internal enum MetaKind
{
    Plain,

    /// <summary><c>0</c> to <c>9</c>, <c>goal</c>, <c>pred(N)</c>.</summary>
    Closure,

    /// <summary><c>^</c>: a goal that may stand under <c>Var^</c>.</summary>
    QuantifiedGoal,

    /// <summary><c>//</c>: a grammar body.</summary>
    GrammarBody,

    /// <summary><c>:</c>, <c>fact</c>, <c>clause</c>, <c>spec</c>: it depends on the module, and may hold goals.</summary>
    ModuleSensitive,
}
