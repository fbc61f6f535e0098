using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Escapes;

/// <summary>
/// Solves the calls that unseen code may make of a named predicate. Only what they observe is used, and never their answers.
/// </summary>
internal sealed class EscapedCalls(
    UnitProgram program,
    UnitDomain domain,
    ConditionTable conditionTable,
    CallTable table,
    Solver solver,
    ICallDispatcher dispatcher
)
{
    private readonly TypeStore store = domain.Store;
    private readonly Dictionary<(RegularType, Module), List<(Predicate Callee, DeclaredProperty? Property)>> held = [];
    private readonly Dictionary<Predicate, CallNode> mostGeneral = [];

    /// <summary>Calls each closure that a type names.</summary>
    public void HandOver(CallContext context, RegularType type)
    {
        foreach ((Predicate callee, DeclaredProperty? property) in ClosuresIn(type, context.Near(program)))
        {
            Call(context, callee, property);
            context.Evaluation.MayUpdate(program.Updates.From(callee), program);
        }
    }

    /// <summary>Has a node solved for what it observes.</summary>
    public void Require(CallContext context, CallNode node)
    {
        context.Evaluation.Edges.Add(new Edge(context.Site, node, IsOnly: false, IsDoubtful: true));
        solver.Require(node);
    }

    /// <summary>Calls a predicate as a property says, or with anything.</summary>
    public void Call(CallContext context, Predicate callee, DeclaredProperty? property)
    {
        if (property is null && conditionTable.Of(callee) == AssertionConditions.None)
        {
            Require(
                context,
                mostGeneral.TryGetValue(callee, out CallNode? node)
                    ? node
                    : mostGeneral[callee] = table.Find(
                        new CallKey(callee, Pattern.Top(store, callee.Functor.Arity), 0, false),
                        caller: null
                    )
            );
            return;
        }

        State state = Pattern.Top(store, callee.Functor.Arity).Open(domain.Space);
        state.IsDoubtful = true;
        int[] arguments = state.SlotsFrom(0);
        foreach (
            State part in property is not null && conditionTable.Of(property).Pre is { } pre
                ? context.Checker.Assume(state, arguments, pre)
                : [state]
        )
        {
            context.With(Certainty.OneOfSeveralGoals, () =>
                dispatcher.Invoke(context with { State = part, Results = [] }, callee, arguments)
            );
        }
    }

    private List<(Predicate Callee, DeclaredProperty? Property)> ClosuresIn(RegularType type, Module near)
    {
        if (!held.TryGetValue((type, near), out List<(Predicate, DeclaredProperty?)>? closures))
        {
            HashSet<RegularType> underProperty = [];
            held[(type, near)] = closures = [.. type.Reachable().SelectMany(part => ClosuresAt(part, near, underProperty)).Distinct()];
        }

        return closures;
    }

    /// <summary>A name that is passed under a predicate property is called as the property says.</summary>
    private IEnumerable<(Predicate, DeclaredProperty?)> ClosuresAt(RegularType part, Module near, HashSet<RegularType> underProperty)
    {
        DeclaredProperty? property = Conformers.PropertiesOf(part).FirstOrDefault();
        RegularType named = part.OnlySymbol == store.Qualifier && property is not null ? part.Arguments[0][1] : part;
        IEnumerable<Functor> closures =
            (named != part ? !underProperty.Add(named) : underProperty.Contains(named))
                ? []
                : named.Scalars.Atoms.Members.Select(name => new Functor(name, 0)).Concat(named.Symbols.Select(symbol => symbol.Functor));
        return from closure in closures
               from callee in program.Code.LambdaOf(closure.Name) is { } lambda
                   ? [lambda.CalledWith(lambda.Parameters.Count)!]
                   : program.Facts.Named(near, closure)
               select (
                   callee,
                   closure.Arity == 0 && property is not null && conditionTable.DefinitionOf(property).Arity == callee.Functor.Arity
                       ? property
                       : null
               );
    }
}
