using Hiord.Interpreter.Values;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Runtime;

/// <summary>A built-in predicate. It may push goals and choices, and returns false to fail.</summary>
internal delegate bool Builtin(IMachine machine, Value[] arguments);

/// <summary>
/// What a built-in may ask of the machine that runs it. The methods that return <c>bool</c> give what the built-in should
/// return, so that <c>Push(b) &amp;&amp; Push(a)</c> runs <c>a, b</c>.
/// </summary>
internal interface IMachine
{
    Store Store { get; }

    /// <summary>The observer of the innermost run.</summary>
    RunObserver Observer { get; }

    /// <summary>The dialect of the nearest module of the project.</summary>
    DialectProfile Profile { get; }

    /// <summary>The goal that is running.</summary>
    Frame Current { get; }

    int ChoiceCount { get; }

    /// <summary>Whether a flag is set on which the quotients and powers of integers depend.</summary>
    bool ChangesArithmetic { get; }

    /// <summary>Whether the run has made terms out of others by copying or conversion, which hides where they came from.</summary>
    bool HasDerivedTerms { get; set; }

    bool Unify(Value left, Value right);

    /// <summary>Runs a part of the current goal next. A cut in it cuts the clause.</summary>
    bool Push(Value goal);

    /// <summary>Runs a goal next, in a scope of its own.</summary>
    bool Push(Value goal, ClauseContext scope, int cutBarrier, bool commits);

    /// <summary>Runs an action next, which may fail.</summary>
    bool Push(Func<bool> action);

    /// <summary>Catches what is thrown by the goals that are pushed after this.</summary>
    void PushHandler(Value catcher, Value recovery);

    /// <summary>On backtracking, comes back to the present state and runs the alternative.</summary>
    void PushChoice(Func<bool> alternative);

    /// <summary>Tries each item in turn, the later ones on backtracking.</summary>
    bool Choose<T>(IEnumerable<T> items, Func<T, bool> attempt);

    bool CutTo(int choiceCount);

    /// <summary>Calls a closure with more arguments, opaque to cut.</summary>
    /// <param name="closure">The closure.</param>
    /// <param name="extra">The arguments to add.</param>
    /// <param name="caller">The goal that makes the call, if not the current one.</param>
    /// <param name="sites">Whether the called goal may be a site of its own, where no argument is added.</param>
    bool Call(Value closure, Value[] extra, Frame? caller = null, SiteRule sites = SiteRule.OwnIfInline);

    /// <summary>Passes a ball to the nearest <c>catch/3</c> that takes it, or ends the run.</summary>
    bool Throw(Value ball);

    /// <summary>Ends the run with an unknown outcome.</summary>
    bool Drop();

    /// <summary>Lets the current <c>freeze/2</c> or <c>dif/2</c> goal wait for the variables of a term.</summary>
    bool Suspend(Value watched);

    /// <summary>What a goal means in a module. Null if nothing.</summary>
    Procedure? Find(Module module, Functor functor);

    /// <summary>The predicate that an assert changes. The host may make it, if there is none.</summary>
    Procedure? FindToChange(Module module, Functor functor);

    /// <summary>A term without its module qualifiers; the innermost one becomes <paramref name="module"/>.</summary>
    Value Unqualify(Value term, ref Module module);

    /// <summary>The scope of a term that the current goal calls.</summary>
    ClauseContext CalledScope(Module module, SiteRule sites, bool isQualified);

    /// <summary>Whether a call finds a dynamic predicate. One that no directive declares exists only once it was written to.</summary>
    bool Exists(Procedure procedure);

    /// <summary>The present clauses of a dynamic predicate. Drops the run where they are not known.</summary>
    ClauseCode[] ReadClauses(Procedure procedure);

    /// <summary>Replaces the clauses of a dynamic predicate. A goal in progress keeps the array that it started with.</summary>
    bool WriteClauses(Procedure procedure, ClauseCode[] clauses);
}
