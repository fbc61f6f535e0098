using Hiord.Syntax;

namespace Hiord.Execution;

/// <summary>The built-in and library predicates that the interpreter implements itself.</summary>
internal sealed class BuiltinTable
{
    private static readonly BuiltinTable Shared = new();

    private readonly Dictionary<Functor, Builtin> builtins = [];

    private BuiltinTable()
    {
        ControlBuiltins.AddTo(this);
        SolutionBuiltins.AddTo(this);
        TermBuiltins.AddTo(this);
        TypeBuiltins.AddTo(this);
        ListBuiltins.AddTo(this);
        Arithmetic.AddTo(this);
        TextBuiltins.AddTo(this);
        Database.AddTo(this);
        Suspensions.AddTo(this);
    }

    public static IEnumerable<Functor> Functors => Shared.builtins.Keys;

    public static Builtin? Find(Functor functor) => Shared.builtins.GetValueOrDefault(functor);

    /// <summary>Whether Ciao and ISO systems raise the errors that SWI-Prolog does. Elsewhere they may fail, or raise another.</summary>
    public static bool RaisesAlikeEverywhere(Functor? functor) =>
        functor?.Name is "is" or "<" or ">" or "=<" or ">=" or "=:=" or "=\\=" or "atom_length" or "functor" or "call" or "throw";

    public void Add(string name, int arity, Builtin builtin) => builtins.Add(new Functor(name, arity), builtin);
}
