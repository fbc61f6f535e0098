using Hiord.Base.Budgets;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Context;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Properties;

/// <summary>
/// Unfolds a property that is only a conjunction of simple tests, so that <c>nat(X)</c> costs <c>integer(X), X &gt;= 0</c>.
/// </summary>
internal sealed class PropertyInliner(Specification specification, OutputFile output)
{
    public static bool IsTypeTest(Functor functor) => BuiltinCatalog.Has(functor, BuiltinRoles.TypeTest | BuiltinRoles.AttributeTest);

    /// <summary>Whether the clauses that we see are all that the predicate does, so that they may be unfolded or copied.</summary>
    public static bool CanCopy(Predicate predicate) =>
        predicate.Module.IsLibrary
            ? predicate.Has(PredicateTraits.Property)
            : predicate.Clauses.Count > 0
                && !predicate.Has(
                    PredicateTraits.Dynamic
                        | PredicateTraits.Multifile
                        | PredicateTraits.Foreign
                        | PredicateTraits.Incomplete
                        | PredicateTraits.Tabled
                        | PredicateTraits.Conditional
                );

    /// <summary>The literal as tests that bind nothing and raise nothing, where it is no more than that.</summary>
    public Term? Inline(Term literal, Module module, int depth) => Functor.Of(literal) switch
    {
        { Name: "true" or "fail" or "false", Arity: 0 } or { Name: "==" or "\\==", Arity: 2 } => literal,
        { } functor when specification.ResolveProperty(module, functor) is { } property => Inline(literal, property, depth),
        _ => null,
    };

    public Term? Inline(Term literal, Predicate property, int depth)
    {
        if (property is { Module.IsLibrary: true, Clauses.Count: 0 }
            || (property.Module.IsLibrary && !property.Has(PredicateTraits.Property)))
        {
            return IsTypeTest(property.Functor) && output.Standard(property.Functor) is { } name ? Make(name, ArgumentsOf(literal)) : null;
        }

        if (depth > ToolLimits.InlinedProperties || !CanCopy(property)
            || property.Clauses is not [{ Arguments: [Variable subject] } clause])
        {
            return null;
        }

        List<Term> tests = [];
        bool isNumber = false;
        foreach (Term written in Terms.Conjuncts(clause.Body))
        {
            Term goal = Terms.Substitute(written, variable => variable.Index == subject.Index ? ArgumentsOf(literal)[0] : null);
            bool comparesIt = isNumber && written is Compound { Name: "<" or ">" or "=<" or ">=", Arguments: [Variable, IntegerTerm] };
            if (Terms.Variables(written).Any(variable => variable.Index != subject.Index)
                || (comparesIt ? goal : Inline(goal, clause.Module, depth + 1)) is not { } test)
            {
                return null;
            }

            isNumber |= test is Compound { Name: "integer" or "number" or "float" } && ArgumentsOf(written) is [Variable];
            tests.Add(test);
        }

        return And(tests);
    }
}
