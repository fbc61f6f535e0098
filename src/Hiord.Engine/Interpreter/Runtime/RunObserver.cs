using System.Numerics;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Runtime;

/// <summary>
/// Watches and steers one run. As it stands it does neither, and the run is plain Prolog. Where a method returns <c>bool?</c>,
/// null lets the machine go on as usual; true and false replace the call by success and failure.
/// </summary>
internal class RunObserver
{
    /// <summary>
    /// The run asks a question about terms, and is no part of the program. It sees the predicates defined in annotations, and is
    /// dropped where it would change the database, delay a goal or compute an inexact float.
    /// </summary>
    public virtual bool IsTest => false;

    /// <summary>The store is to record when a variable older than the run is bound.</summary>
    public virtual bool GuardsVariables => false;

    /// <summary>Whether a dynamic predicate that no run has changed holds just its listed clauses.</summary>
    public virtual bool KnowsDatabase => true;

    /// <summary>A goal is about to be resolved.</summary>
    public virtual void OnGoal() { }

    public virtual bool? OnBuiltin(Procedure procedure, Value[] arguments) => null;

    /// <summary>A predicate that is no built-in is called.</summary>
    /// <param name="procedure">The predicate.</param>
    /// <param name="goal">The call.</param>
    /// <param name="attachment">Becomes the <see cref="ClauseContext.Attachment"/> of its clauses.</param>
    /// <param name="activation">If set, it is told which clause the call is running.</param>
    public virtual bool? OnCall(Procedure procedure, Value goal, ref object? attachment, ref Activation? activation) => null;

    /// <summary>A goal means nothing that the program knows. With null, the run is dropped.</summary>
    public virtual bool? OnUndefined(Value goal, ClauseContext scope) => null;

    /// <summary>The current goal cannot be run. The observer may assume an outcome for it; it must not throw.</summary>
    public virtual bool? OnDropped() => null;

    /// <summary>A closure is called, as by <c>call/N</c>.</summary>
    public virtual bool? OnClosure(Value closure, Value[] extra, ClauseContext scope, ref Activation? activation) => null;

    /// <summary>The head of a clause has matched.</summary>
    public virtual void OnClause(ClauseCode clause) { }

    /// <summary>A guarded variable is bound, and a frame is about to run. Returns false to backtrack instead.</summary>
    public virtual bool OnGuardedBinding(Frame frame) => true;

    /// <summary>A <c>=&gt;</c> rule was passed over because the call was not instantiated enough.</summary>
    public virtual void OnRuleNeedsInstance() { }

    /// <summary>A built-in raises an error. Returns false to let the goal fail instead.</summary>
    public virtual bool OnError(PrologErrorException error) => true;

    public virtual void OnCaught() { }

    public virtual void OnUncaught(Value ball) { }

    /// <summary>The run has ended, and its bindings and choices are still there.</summary>
    public virtual void OnEnding(RunEnding ending) { }

    /// <summary>The clauses to try for a call, in order.</summary>
    public virtual ClauseCode[] Order(ClauseCode[] clauses, Value goal) => clauses;

    /// <summary>Which of the first few alternatives of a disjunction, or of <c>length/2</c>, to start with.</summary>
    public virtual int FirstAlternative(int count) => 0;

    /// <summary>Where <c>between/3</c> starts to count.</summary>
    public virtual BigInteger FirstInteger(BigInteger low, BigInteger? high) => low;
}
