using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Search.Compiled;

namespace Hiord.Search.Judging;

/// <summary>What the observers of the search have in common: they know properties and stand-ins.</summary>
internal abstract class PropertyObserver(PropertyJudge judge) : RunObserver, IAssertionGoals
{
    /// <summary>Outside a query, nothing says what state the database is in.</summary>
    public override bool KnowsDatabase => Judge.RunningQuery is not null;

    protected PropertyJudge Judge { get; } = judge;

    protected Machine Machine { get; } = judge.Machine;

    public virtual bool Check(Value formula, bool isTrusted) => true;

    public bool? IsCompatible(Value literal, Module module) => Judge.IsCompatible(literal, module);

    public override bool? OnCall(Procedure procedure, Value goal, ref object? attachment, ref Activation? activation) =>
        procedure is SpecifiedProcedure { Property: not null } property ? Judge.Conforms(property, goal) : null;

    public override bool? OnClosure(Value closure, Value[] extra, ClauseContext scope, ref Activation? activation) =>
        StandInName.Is(closure) ? Machine.Drop() : null;

    public override void OnCaught() => Judge.RunningQuery?.OnCaught();

    /// <summary>The variable whose values a call such as Ciao's <c>int(X)</c> would enumerate, which we do not model.</summary>
    protected Cell? EnumeratedVariable(Procedure procedure, Value goal) =>
        procedure is SpecifiedProcedure { Enumerates: true } && ((Structure)goal).Arguments[0].Deref() is var argument
            ? argument as Cell
                ?? (procedure.Functor.Name is "gnd" or "gndstr" && !argument.IsClosed
                    ? Machine.Store.Variables(argument).FirstOrDefault()
                    : null)
            : null;
}
