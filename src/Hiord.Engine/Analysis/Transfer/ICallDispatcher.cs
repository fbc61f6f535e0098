using Hiord.Program;

namespace Hiord.Analysis.Transfer;

/// <summary>
/// How a transfer function makes a call of its own. A call may lead to any other transfer function, and back to this one.
/// </summary>
internal interface ICallDispatcher
{
    /// <summary>Calls a predicate, and checks its calls condition. Null stands for one that is not known.</summary>
    void Invoke(CallContext context, Predicate? callee, int[] arguments);

    /// <summary><c>call/N</c>.</summary>
    void InvokeClosure(CallContext context, int closure, int[] extra);

    /// <summary>Runs the clauses of a predicate under its success conditions, with no check of its calls condition.</summary>
    void RunAsserted(CallContext context, Predicate callee, int[] arguments, bool assumesCalls);

    /// <summary>Runs the clauses of a predicate, with no regard for its assertions.</summary>
    void Run(CallContext context, Predicate callee, int[] arguments);
}
