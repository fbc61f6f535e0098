using Hiord.Interpreter.Runtime;
using Hiord.Program;
using Hiord.Specs.Assertions;

namespace Hiord.Search.Compiled;

/// <summary>A procedure with what the specification says of it.</summary>
internal sealed class SpecifiedProcedure(Predicate predicate) : Procedure(predicate.Functor, predicate)
{
    /// <summary>A standard property that enumerates the values of an unbound argument, as Ciao's <c>int(X)</c> does.</summary>
    public bool Enumerates { get; init; }

    public PredicateProperty? Property { get; init; }

    /// <summary>The project's assertions about it, where there are any.</summary>
    public AssertionCode[] Assertions { get; init; } = [];
}
