namespace Hiord.Interpreter.Builtins;

/// <summary>The built-in and library predicates that the interpreter implements itself.</summary>
internal sealed class BuiltinTable
{
    private static readonly BuiltinTable Shared = new();

    private readonly Dictionary<Functor, Builtin> builtins = [];

    /// <summary>The module of each predicate whose name other libraries and systems use for something else.</summary>
    private readonly Dictionary<Functor, string> owners = [];

    private BuiltinTable()
    {
        ControlBuiltins.AddTo(this);
        SolutionBuiltins.AddTo(this);
        TermBuiltins.AddTo(this);
        TypeBuiltins.AddTo(this);
        ListBuiltins.AddTo(this);
        ArithmeticEvaluator.AddTo(this);
        TextBuiltins.AddTo(this);
        DynamicDatabase.AddTo(this);
        Suspensions.AddTo(this);
        CharacterTypes.AddTo(this);
        FormatBuiltins.AddTo(this);
        AssocBuiltins.AddTo(this);
        OrderedSets.AddTo(this);
        ListLibraries.AddTo(this);
        GrammarBasics.AddTo(this);
    }

    public static IEnumerable<Functor> Functors => Shared.builtins.Keys;

    public static Builtin? Find(Functor functor, Module module) =>
        Shared.owners.TryGetValue(functor, out string? owner) && (module.Dialect != Dialect.Swi || module.Name != owner)
            ? null
            : Shared.builtins.GetValueOrDefault(functor);

    /// <summary>Whether Ciao and ISO systems raise the errors that SWI-Prolog does. Elsewhere they may fail, or raise another.</summary>
    public static bool RaisesAlikeEverywhere(Functor? functor) =>
        functor?.Name is "is" or "<" or ">" or "=<" or ">=" or "=:=" or "=\\=" or "atom_length" or "functor" or "call" or "throw";

    public void Add(string name, int arity, Builtin builtin) => builtins.Add(new Functor(name, arity), builtin);

    /// <summary>Adds a predicate of one module of SWI-Prolog's library.</summary>
    public void Add(string module, string name, int arity, Builtin builtin)
    {
        Add(name, arity, builtin);
        owners.Add(new Functor(name, arity), module);
    }

    /// <summary>Adds a built-in that only SWI-Prolog has in this form, and that makes terms out of others.</summary>
    public void AddForSwi(string name, int arity, Builtin builtin) =>
        Add(name, arity, (m, a) => m.Dialect == Dialect.Swi ? (m.HasDerivedTerms = true) && builtin(m, a) : m.Drop());
}
