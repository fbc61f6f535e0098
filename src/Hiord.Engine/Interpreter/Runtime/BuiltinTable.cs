using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Runtime;

/// <summary>Predicates that are implemented in C#, by name and arity.</summary>
internal sealed class BuiltinTable
{
    private readonly Dictionary<Functor, Builtin> builtins = [];

    /// <summary>The module of each predicate whose name other libraries and systems use for something else.</summary>
    private readonly Dictionary<Functor, string> owners = [];

    public IEnumerable<Functor> Functors => builtins.Keys;

    public Builtin? Find(Functor functor, Module module) =>
        owners.TryGetValue(functor, out string? owner) && (!module.Profile.Runtime.HasSwiLibraries || module.Name != owner)
            ? null
            : builtins.GetValueOrDefault(functor);

    public void Add(string name, int arity, Builtin builtin) => builtins.Add(new Functor(name, arity), builtin);

    /// <summary>Adds a predicate of one module of SWI-Prolog's library.</summary>
    public void Add(string module, string name, int arity, Builtin builtin)
    {
        Add(name, arity, builtin);
        owners.Add(new Functor(name, arity), module);
    }

    /// <summary>Adds a built-in that only SWI-Prolog has in this form, and that makes terms out of others.</summary>
    public void AddForSwi(string name, int arity, Builtin builtin) =>
        Add(name, arity, (m, a) => m.Profile.Runtime.HasSwiBuiltins ? (m.HasDerivedTerms = true) && builtin(m, a) : m.Drop());
}
