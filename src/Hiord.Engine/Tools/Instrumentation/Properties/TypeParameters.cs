using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Tools.Instrumentation.Properties;

/// <summary>Finds the parameters of properties that stand for types. A copy of the property gets a closure of another copy there.</summary>
internal sealed class TypeParameters(Specification specification)
{
    /// <summary>Names a variable that holds a compiled type. No source can spell it.</summary>
    public const string VariableName = "Type parameter";

    private readonly Dictionary<Predicate, bool[]> typeParameters = [];

    /// <summary>Which arguments of a property are types that it applies, as the first of <c>list/2</c> is.</summary>
    public bool[] Of(Predicate property)
    {
        if (typeParameters.TryGetValue(property, out bool[]? known))
        {
            return known;
        }

        bool isDescribed = specification.AsPredicateProperty(property) is not null;
        known = typeParameters[property] = new bool[property.Functor.Arity];
        for (int i = 0; i < known.Length - 1; i++)
        {
            known[i] = isDescribed || (property.Clauses.All(clause => clause.Arguments[i] is Variable)
                && property.Clauses.Any(clause =>
                    Terms.Subterms(clause.Body).Any(goal => Applies(goal, ((Variable)clause.Arguments[i]).Index, clause.Module))));
        }

        return known;
    }

    private bool Applies(Term goal, int variable, Module module) => goal is Compound compound
        && compound.Arguments.Index().Any(argument => argument.Item is Variable held && held.Index == variable
            && (compound is { Name: "call" or "maplist", Arity: 2 }
                ? argument.Index == 0
                : specification.ResolveProperty(module, new(compound.Name, compound.Arity)) is { } callee
                    && Of(callee)[argument.Index]));
}
