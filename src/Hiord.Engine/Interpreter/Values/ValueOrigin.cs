using Hiord.Program;

namespace Hiord.Interpreter.Values;

/// <summary>Where a term was written: this decides the module of a closure and the place of a goal.</summary>
internal sealed class ValueOrigin(Module module, Place? place)
{
    public Module Module { get; } = module;

    /// <summary>Null outside the project's clauses.</summary>
    public Place? Place { get; } = place;

    /// <summary>Marks a part of a query that no pre-condition gives a type.</summary>
    public bool IsUnconstrained { get; init; }

    /// <summary>Marks a lambda whose meaning depends on whether the system compiles it.</summary>
    public bool IsAmbiguousLambda { get; init; }

    /// <summary>The procedure that the term called as a goal of its own clause, kept to save the look-up next time.</summary>
    public ICallee? Callee { get; set; }
}

/// <summary>What a term may know of the procedure that it calls.</summary>
internal interface ICallee
{
    Predicate? Predicate { get; }
}
