using Hiord.Interpreter.Runtime;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Execution;

/// <summary>What the interpreter asks of its host about the program, which need not be fully loaded.</summary>
internal interface IProgram
{
    /// <summary>Whether a flag is set on which the quotients and powers of integers depend.</summary>
    bool ChangesArithmetic { get; }

    /// <summary>The predicate that a goal means in a module. With null, a run that calls it is dropped.</summary>
    /// <param name="module">The module.</param>
    /// <param name="functor">The goal's name and arity.</param>
    /// <param name="inTest">Whether the run is a test (<see cref="RunObserver.IsTest"/>), which may see more names.</param>
    Predicate? Resolve(Module module, Functor functor, bool inTest);

    /// <summary>The module that <c>Name:Goal</c> means in <paramref name="from"/>; null where it is not known.</summary>
    Module? FindModule(Module from, string name);

    /// <summary>A built-in of the host's own. It hides a library predicate, and a predicate of the project hides it.</summary>
    Builtin? FindBuiltin(Functor functor, bool inTest);

    /// <summary>Whether code that the interpreter did not run may have changed a dynamic predicate. Reading it drops the run.</summary>
    bool MayHaveChanged(Predicate predicate);

    /// <summary>Lets the host replace a procedure, for instance by one that holds more for its observers.</summary>
    Procedure Refine(Procedure procedure) => procedure;

    /// <summary>
    /// Makes the predicate that an assert creates; null where the name means something already, or the program is complete.
    /// </summary>
    Predicate? CreateDynamic(Module module, Functor functor) => null;

    /// <summary>A run is about to change the clauses of a dynamic predicate.</summary>
    void NoteChange(Predicate predicate) { }
}
