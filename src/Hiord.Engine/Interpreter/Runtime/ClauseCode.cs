using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Runtime;

/// <summary>A clause ready to run. One from the source is converted when it is first tried.</summary>
internal sealed class ClauseCode
{
    private Value[]? head;
    private Value? body;

    public ClauseCode(Clause clause)
    {
        Clause = clause;
        Module = clause.Module;
        SlotCount = clause.VariableCount;
        Key = clause.Arguments.Length == 0 ? null : clause.Arguments[0] switch
        {
            IntegerTerm integer => new Functor("", ~(integer.Value.GetHashCode() & int.MaxValue)),
            Compound { Arity: 0 } => null,
            Term other => Functor.Of(other),
        };
    }

    /// <summary>A clause that the run asserts.</summary>
    public ClauseCode(Value[] head, Value body, int slotCount, Module module)
    {
        this.head = head;
        this.body = body;
        Module = module;
        SlotCount = slotCount;
        Key = KeyOf(head);
        Cuts = Bodies.Cuts(body);
    }

    public Clause? Clause { get; }

    public Module Module { get; }

    public int SlotCount { get; }

    /// <summary>What the first argument looks like. Terms with different keys do not unify; null says nothing.</summary>
    public Functor? Key { get; }

    public Value[] Head => head ?? Convert().Head;

    public Value Body => body ?? Convert().Body;

    /// <summary>Whether the body may cut the clause's alternatives. Known once the head was asked for.</summary>
    public bool Cuts { get; private set; }

    public static Functor? KeyOf(Value[] arguments) => arguments.Length == 0 ? null : arguments[0].Deref() switch
    {
        IntegerValue integer => new Functor("", ~(integer.Number.GetHashCode() & int.MaxValue)),
        Value other => other.Functor,
    };

    private (Value[] Head, Value Body) Convert()
    {
        Clause clause = Clause!;
        ValueOrigin SourceAt(Term term) => new(Module, Module.IsLibrary ? null : new Place(clause.Place.File, term.Span))
        {
            IsAmbiguousLambda = term is Compound lambda && lambda.Is(">>", 2) && IsAmbiguous(lambda, clause),
        };

        Value[] arguments = Array.ConvertAll(clause.Arguments, argument => Conversion.ToStored(argument, SourceAt));
        body = Conversion.ToStored(WrapVariableGoals(clause.Body, 0), SourceAt);
        Cuts = Bodies.Cuts(body);
        return (head = arguments, body);
    }

    /// <summary>Where library(yall) is loaded, SWI-Prolog compiles lambdas, and they no longer see the clause's other variables.</summary>
    private static bool IsAmbiguous(Compound lambda, Clause clause)
    {
        if (!clause.Module.MayCompileLambdas)
        {
            return false;
        }

        Dictionary<int, int> everywhere = Conversion.Occurrences([.. clause.Arguments, clause.Body]);
        Dictionary<int, int> free = lambda.Arguments[0] is Compound slash && slash.Is("/", 2)
            ? Conversion.Occurrences(slash.Arguments[0])
            : [];
        return Conversion.Occurrences(lambda).Any(pair => everywhere[pair.Key] != pair.Value && !free.ContainsKey(pair.Key));
    }

    /// <summary>A variable in the place of a goal is opaque to cut, whatever it is bound to.</summary>
    private static Term WrapVariableGoals(Term goal, int depth)
    {
        Store.CheckDepth(depth);
        Stack<Compound> spine = [];
        while (goal is Compound control && Bodies.IsControl(control.Name, control.Arity))
        {
            spine.Push(control);
            goal = control.Arguments[^1];
        }

        goal = goal is Variable ? new Compound("call", [goal], goal.Span) : goal;
        while (spine.TryPop(out Compound? control))
        {
            goal = new Compound(control.Name, control.Arity == 1
                ? [goal]
                : [WrapVariableGoals(control.Arguments[0], depth + 1), goal], control.Span);
        }

        return goal;
    }
}
