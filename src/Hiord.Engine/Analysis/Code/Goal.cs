using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Analysis.Code;

/// <summary>A clause body with its control made explicit and its names resolved.</summary>
internal abstract class Goal
{
    /// <summary>How many goals of the clause have begun by the end of this one. A variable last used earlier is dead after it.</summary>
    public int End { get; set; }

    /// <summary>The <c>$</c> that this cut stands for, or the <c>$(Goal)</c> that this <c>once/1</c> does.</summary>
    public Site? DetClaim { get; set; }

    /// <summary>The goals directly inside it.</summary>
    public Goal[] Parts => this switch
    {
        Conjunction all => all.Goals,
        Disjunction any => any.Branches,
        Conditional choice => [choice.Condition, choice.Then, choice.Else],
        Negation negation => [negation.Goal],
        Scope scope => [scope.Goal],
        Catch guarded => [guarded.Goal, guarded.Recovery],
        AllSolutions collecting => [collecting.Generator],
        _ => [],
    };

    /// <summary>The clause variables that its calls mention.</summary>
    public List<int> Slots()
    {
        List<int> slots = [];
        Array.ForEach((this as Primitive)?.Arguments ?? [], argument => argument.CollectSlots(slots));
        Array.ForEach(Parts, part => slots.AddRange(part.Slots()));
        return slots;
    }

    /// <summary>Whether it holds a cut that acts on the enclosing clause.</summary>
    public bool MayCut() => this switch
    {
        Cut => true,
        Conjunction all => Array.Exists(all.Goals, goal => goal.MayCut()),
        Disjunction any => Array.Exists(any.Branches, goal => goal.MayCut()),
        Conditional choice => choice.Then.MayCut() || choice.Else.MayCut(),
        _ => false,
    };
}

internal sealed class Conjunction(Goal[] goals) : Goal
{
    public Goal[] Goals => goals;
}

internal sealed class Disjunction(Goal[] branches) : Goal
{
    public Goal[] Branches => branches;

    /// <summary>In <c>call((G ; p))</c> the variable may be bound to a cut or an arrow, so that <c>p</c> never runs.</summary>
    public bool MayLoseBranch { get; init; }
}

/// <summary>If-then-else. <c>once/1</c>, <c>ignore/1</c> and <c>(C -&gt; T)</c> are forms of it.</summary>
internal sealed class Conditional(Goal condition, Goal then, Goal otherwise, bool isSoft = false) : Goal
{
    public Goal Condition => condition;

    public Goal Then => then;

    public Goal Else => otherwise;

    /// <summary>A soft cut keeps the condition's other solutions.</summary>
    public bool IsSoft => isSoft;
}

/// <summary>Negation as failure. <c>forall/2</c>, <c>\=</c> and <c>\==</c> are forms of it.</summary>
internal sealed class Negation(Goal goal) : Goal
{
    public Goal Goal => goal;
}

/// <summary>A goal whose cuts are local to it: <c>call/1</c> of a goal that is written out.</summary>
internal sealed class Scope(Goal goal) : Goal
{
    public Goal Goal => goal;
}

internal sealed class Cut : Goal;

internal sealed class Failure : Goal;

internal sealed class Catch(Goal goal, Template catcher, Goal recovery) : Goal
{
    public Goal Goal => goal;

    public Template Catcher => catcher;

    public Goal Recovery => recovery;
}

/// <summary>A goal that gathers the solutions of another.</summary>
internal sealed class AllSolutions(Aggregation kind, Template item, Goal generator, Template result) : Goal
{
    public Aggregation Kind => kind;

    public Template Item => item;

    public Goal Generator => generator;

    public Template Result => result;

    /// <summary>What follows the list, for <c>findall/4</c>.</summary>
    public Template? Tail { get; init; }

    /// <summary>The variables that <c>bagof/3</c> and <c>setof/3</c> may bind.</summary>
    public int[] Witnesses { get; init; } = [];

    /// <summary>The variables of the item and those under <c>^</c>.</summary>
    public int[] Quantified { get; init; } = [];
}

internal enum Aggregation
{
    List,
    NonEmptyList,
    Count,
    Sum,
    Extreme,
    ExtremeWithWitness,
    Other,
}

/// <summary>A goal with no goals inside it.</summary>
internal abstract class Primitive(Site site, Template[] arguments) : Goal
{
    public Site Site => site;

    public Template[] Arguments => arguments;
}

/// <summary>A call of a named predicate; of none that is defined where <see cref="Callee"/> is null.</summary>
internal sealed class Call(Site site, Functor functor, Predicate? callee, Template[] arguments) : Primitive(site, arguments)
{
    public Functor Functor => functor;

    public Predicate? Callee => callee;

    /// <summary>The name, where the callee is a built-in or library predicate.</summary>
    public string? Builtin { get; } = callee is { Module.IsLibrary: true } ? callee.Functor.Name : null;
}

/// <summary><c>call/N</c>: the first argument is the closure.</summary>
internal sealed class ClosureCall(Site site, Template[] arguments) : Primitive(site, arguments);

/// <summary>An assert or a look-up of a fact whose predicate is written out.</summary>
internal sealed class FactAccess(
    Site site,
    FactOperation operation,
    Predicate predicate,
    Template[] arguments) : Primitive(site,
    arguments
)
{
    public FactOperation Operation => operation;

    public Predicate Predicate => predicate;
}

internal enum FactOperation
{
    Add,
    Find,
    RemoveAll,
}

/// <summary><c>check/1</c>, or <c>trust/1</c> where it is not checked. The arguments are the formula's variables.</summary>
internal sealed class PointCheck(Site site, Formula formula, bool isTrusted, Template[] arguments) : Primitive(site, arguments)
{
    public Formula Formula => formula;

    public bool IsTrusted => isTrusted;
}
