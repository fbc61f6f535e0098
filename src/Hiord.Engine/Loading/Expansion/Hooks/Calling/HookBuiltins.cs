using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Running;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Hooks.Calling;

/// <summary>The built-in and library predicates that hooks often call, and other code that runs at load time seldom does.</summary>
internal static class HookBuiltins
{
    public static void AddTo(LoadTimeRunner runner)
    {
        // A dict is opaque to the interpreter, so any other term is none.
        Builtin isDict = static (m, a) => a[0].Deref() is Opaque && m.Drop();
        runner.MoreBuiltins.TryAdd(new Functor("is_dict", 1), isDict);
        runner.MoreBuiltins.TryAdd(new Functor("is_dict", 2), isDict);
        runner.MoreBuiltins.TryAdd(new Functor("dcg_translate_rule", 2), (m, a) => TranslateRule(m, a, runner.State.Point.Place));
        runner.MoreBuiltins.TryAdd(new Functor("rdf_global_term", 2), static (m, a) => m.Unify(a[1], HidePrefixes(m.Store, a[0], 0)));
    }

    private static bool TranslateRule(IMachine machine, Value[] arguments, Place place)
    {
        Store store = machine.Store;
        if (store.Any(arguments[0], skipClosed: true, static part => part is Opaque))
        {
            return machine.Drop();
        }

        List<Cell> cells = store.Variables(arguments[0]);
        if (Conversion.ToTermAt(store.Freeze(arguments[0], out int count), place)
            is not Compound { Name: "-->", Arguments: [var left, var right] })
        {
            return arguments[0].Deref() is Cell or Structure { Name: "==>" } && machine.Drop();
        }

        VariableSupply variables = new(count);
        (Term head, Term body) = GrammarRules.TranslateRule(left, right, variables);
        Module module = machine.Current.Scope.Context;
        Value clause = Conversion.ToStored(new Compound(":-", [head, body], place.Span),
            part => new ValueOrigin(module, place with { Span = part.Span }));
        return machine.Unify(arguments[1], store.Instantiate(clause, [.. cells, .. new Value?[variables.Count - count]]));
    }

    /// <summary>The term keeps its shape, and each <c>prefix:local</c> in it becomes something that is not known.</summary>
    private static Value HidePrefixes(Store store, Value term, int depth)
    {
        Store.CheckDepth(depth);
        store.Spend(1);
        return term.Deref() switch
        {
            Structure { Name: ":", Arguments.Length: 2 } => new Opaque(),
            Structure other => new Structure(other.Name, Array.ConvertAll(other.Arguments, each => HidePrefixes(store, each, depth + 1)),
                other.Source),
            var plain => plain,
        };
    }
}
