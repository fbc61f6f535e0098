using Hiord.Interpreter.Builtins.Core;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Search.Compiled;

namespace Hiord.Search.Sampling;

/// <summary>The calls that a search may make: those within the pre-condition of one of the assertions, or any if there is none.</summary>
/// <param name="Callee">The predicate's name, or a closure, in stored form.</param>
/// <param name="Arity">How many arguments are to be found.</param>
/// <param name="Home">The module in which the call is made.</param>
/// <param name="Assertions">The assertions.</param>
internal sealed record CallSpace(Value Callee, int Arity, Module Home, AssertionCode[] Assertions)
{
    /// <summary>The type parameters, where the assertions are those of a predicate property.</summary>
    public Value[] Parameters { get; init; } = [];

    /// <summary>How many slots <see cref="Callee"/> has.</summary>
    public int CalleeSlots { get; init; }

    /// <summary>The predicates that are called in the same query, whose constants are worth trying here too.</summary>
    public IReadOnlyList<SpecifiedProcedure?> Neighbours { get; init; } = [];

    /// <summary>The predicate of the project that is called, if it is one.</summary>
    public SpecifiedProcedure? Root(CodeCache code) =>
        Callee.Functor is { } functor && code.Find(Home, functor with { Arity = functor.Arity + Arity }) is
        { Predicate.Module.IsLibrary: false } found ? found : null;

    public Value Goal(Value callee, Value[] arguments) =>
        Lambdas.IsLambda(callee) && Arity > 0 ? new Structure("call", [callee, .. arguments]) : Bodies.Extend(callee, arguments);
}
