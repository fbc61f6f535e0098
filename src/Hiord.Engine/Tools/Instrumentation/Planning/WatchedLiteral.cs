using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Tools.Instrumentation.Planning;

/// <summary>A literal that gives a predicate property to one variable, or to each element of a list in one.</summary>
internal sealed record WatchedLiteral(PredicateProperty Property, Term[] Parameters, Variable Subject, bool IsList)
{
    public static WatchedLiteral? Of(Specification specification, Term literal, Module module)
    {
        if (literal is not Compound { Arguments: [.., Variable subject] } compound)
        {
            return null;
        }

        bool isList = compound.Is("list", 2) && specification.ResolveProperty(module, new("list", 2)) is { Module.IsLibrary: true };
        return (isList ? Formulas.Apply(compound.Arguments[0], subject) : compound) is Compound applied
            && specification.ResolveProperty(module, new(applied.Name, applied.Arity)) is { } predicate
            && specification.AsPredicateProperty(predicate) is { } property
                ? new(property, applied.Arguments[..^1], subject, isList)
                : null;
    }
}
