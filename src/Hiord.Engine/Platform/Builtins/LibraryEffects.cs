using Hiord.Platform.Libraries;

namespace Hiord.Platform.Builtins;

/// <summary>
/// What a built-in or library predicate may do beyond binding its arguments and calling its declared meta-arguments.
/// A predicate has <see cref="All"/> until a row of an <see cref="EffectTable"/> says less.
/// </summary>
[Flags]
internal enum LibraryEffects
{
    None = 0,

    /// <summary>It may call any closure in its arguments, as <c>http_handler/3</c> does.</summary>
    Calls = 1,

    /// <summary>It calls closures in its last argument only, as <c>write_term/2</c> does for <c>portray_goal(G)</c>.</summary>
    CallsOptions = 1 << 1,

    /// <summary>Its last two arguments are those of <c>format/2</c>, so it calls closures only under <c>~@</c> and <c>~W</c>.</summary>
    Formats = 1 << 2,

    /// <summary>
    /// It passes its arguments to code in other modules, now or later, as <c>print_message/2</c> and <c>recordz/2</c> do.
    /// </summary>
    Stores = 1 << 3,

    /// <summary>It puts a term in a global variable, as <c>b_setval/2</c> does.</summary>
    SetsGlobal = 1 << 4,

    /// <summary>It gives out the very term that a global variable holds, and not a copy, as <c>b_getval/2</c> does.</summary>
    GetsGlobal = 1 << 5,

    /// <summary>It posts constraints or suspends goals.</summary>
    Delays = 1 << 6,

    /// <summary>It hands the rest of the computation to <c>reset/3</c>, whose caller may bind any variable and resume it often.</summary>
    Captures = 1 << 7,

    /// <summary>Its last argument is a clean-up goal, which a later cut may start.</summary>
    CleansUp = 1 << 8,

    /// <summary>It updates its arguments in place.</summary>
    Mutates = 1 << 9,

    /// <summary>It loads source files, which may add clauses to dynamic predicates.</summary>
    Loads = 1 << 10,

    /// <summary>It adds the clauses in its arguments to the program, or changes how a predicate is defined.</summary>
    Declares = 1 << 11,

    /// <summary>It builds atoms, reads terms or looks up predicates, so an answer may name any predicate.</summary>
    MakesNames = 1 << 12,

    /// <summary>The ways in which its arguments may reach a closure or a hook.</summary>
    RunsOtherCode = Calls | CallsOptions | Formats | Stores,

    /// <summary><see cref="Calls"/> covers the two narrower ways of calling, and <see cref="Delays"/> covers capturing.</summary>
    All = Calls | Stores | SetsGlobal | GetsGlobal | Delays | CleansUp | Mutates | Loads | Declares | MakesNames,
}
