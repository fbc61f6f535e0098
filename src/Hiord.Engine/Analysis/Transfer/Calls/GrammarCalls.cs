using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary><c>phrase/3</c> of a body that the clause does not write out.</summary>
internal sealed class GrammarCalls(
    UnitProgram program,
    UnitDomain domain,
    ICallDispatcher dispatcher,
    UnknownFunctorCalls unknownGoals,
    EscapingClosures escaping
)
{
    private readonly TypeStore store = domain.Store;

    public void Invoke(CallContext context, int[] arguments)
    {
        RegularType body = context.State.TypeOf(arguments[0]);
        while (body.OnlySymbol == store.Qualifier && body.Cycle is null)
        {
            body = body.Arguments[0][1];
        }

        bool isNonterminal =
            body.Others == OtherCompounds.None
            && body.Scalars.IsWithin(store.Atoms.Scalars)
            && !body.Scalars.Atoms.Contains("!")
            && !body.Scalars.Atoms.Contains("{}")
            && !Array.Exists(body.Symbols, symbol =>
                symbol.IsListCell || symbol.Name is "{}" or ":" || CompiledBuiltins.IsControl(symbol.Functor)
            );
        if (isNonterminal)
        {
            dispatcher.InvokeClosure(context, arguments[0], arguments[1..]);
            return;
        }

        if (InvokeControl(context, arguments))
        {
            return;
        }

        escaping.HandOverNamed(context, [arguments[0]]);
        if (OutsideClosure.IsOn(context.State[arguments[0]]))
        {
            context.Evaluation.Effects |= Effects.CallsUnknownGoal | Effects.ReadsGlobals;
            escaping.HandOverNamed(context, arguments[1..]);
        }
        else if (
            body.Reachable().Exists(part => part.Others != OtherCompounds.None || part.Scalars.Atoms.IsAll || part.MayBeFree)
            && body.OnlySymbol != store.ListCell
        )
        {
            unknownGoals.Call(context, []);
        }

        context.SucceedWithAnything(arguments);
    }

    /// <summary>
    /// Runs a body whose outermost control construct is known. As for a goal, a cut in one of its parts is lost, which only adds answers.
    /// </summary>
    private bool InvokeControl(CallContext context, int[] arguments)
    {
        (State state, int body) = (context.State, arguments[0]);
        if (
            state[body].OnlySymbol == store.Qualifier
            && state.Expand(body, store.Qualifier) is [int qualifier, int inner]
            && state.TypeOf(qualifier).OnlyAtom is { } name
            && context.FindModule(program, name) is { } named
        )
        {
            (context, body) = (context with { Module = named }, inner);
        }

        Symbol? symbol = state[body].OnlySymbol;
        if (symbol is not ({ Name: "," or ";" or "|" or "->", Arity: 2 } or { Name: "{}" or "\\+", Arity: 1 }))
        {
            return false;
        }

        Predicate control = program.Code.Generated(context.Module, new Functor($"$phrase {symbol.Name}", symbol.Arity + 2), parts =>
        {
            int next = parts.Length;
            return GrammarRules.TranslateBody(new Compound(symbol.Name, parts[..^2]), parts[^2], parts[^1], () => new("_", next++));
        });
        dispatcher.Invoke(context, control, [.. state.Expand(body, symbol)!, .. arguments[1..]]);
        return true;
    }
}
