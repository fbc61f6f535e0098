using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Links;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>
/// library(arithmetic): after <c>:- arithmetic_function(twice/1)</c>, the goal <c>Y is 1 + twice(X)</c> is <c>twice(X, R), Y is 1 + R</c>.
/// </summary>
internal sealed class ArithmeticFunctionExpansion : IExpansionLink
{
    private readonly PredicateTable<Term> functions = new();

    public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term)
    {
        ModuleBuilder builder = site.Context.Builder;
        if (term is not Compound { Name: ":-", Arguments: [Compound { Name: "arithmetic_function", Arguments: [var indicator] }] }
            || QualifiedIndicator(indicator) is not (var qualifier, { } function)
            || !NameOrigins.IsFromLibrary(builder, new Functor("arithmetic_function", 1), "arithmetic"))
        {
            return ExpansionAnswer.NotMine;
        }

        // arithmetic_expression_value/2 may call it with any numbers.
        Functor predicate = function with { Arity = function.Arity + 1 };
        functions.Add(builder, qualifier, predicate, indicator);
        builder.Mentions.Add(new Mention(qualifier, predicate, PredicateTraits.Hook) { Defines = false });
        return ExpansionAnswer.Expanded();
    }

    public ExpansionAnswer ExpandGoal(ExpansionSite site, Term goal)
    {
        if (functions.IsEmpty
            || goal is not Compound { Name: "is" or "=:=" or "=\\=" or "<" or ">" or "=<" or ">=", Arguments: [var left, var right] } test)
        {
            return ExpansionAnswer.NotMine;
        }

        List<Term> calls = [];
        Term[] sides = [test.Name == "is" ? left : Lift(site, left, calls), Lift(site, right, calls)];
        return calls.Count == 0 ? ExpansionAnswer.NotMine
            : site.IsPerhapsSkipped ? ExpansionAnswer.Unknown(new BlindSpot(
                BlindSpotKind.Expansion,
                site.Context.Place with { Span = goal.Span },
                "a declared function in a lambda or an autoloaded meta-predicate may not be expanded",
                "move the goal into a predicate of its own"))
            : ExpansionAnswer.Expanded(GoalTerms.And([.. calls, new Compound(test.Name, sides, goal.Span)], goal.Span));
    }

    /// <summary>Replaces each use of a declared function by the result of a call. The call gets compound arguments evaluated.</summary>
    private Term Lift(ExpansionSite site, Term expression, List<Term> calls) => TermTraversal.Rewrite(expression, part =>
    {
        if (Functor.Of(part) is not { } function
            || functions.Visible(site.Context.Builder, site.Qualifier, function with { Arity = function.Arity + 1 }) is null)
        {
            return null;
        }

        List<Term> values = [];
        foreach (Term argument in ArgumentsOf(part))
        {
            Term value = Lift(site, argument, calls);
            if (value is Atom or Compound { Name: not Compound.ListCell })
            {
                Variable evaluated = site.Variables.Next(argument.Span);
                calls.Add(GoalTerms.Make("is", argument.Span, evaluated, value));
                value = evaluated;
            }

            values.Add(value);
        }

        Variable result = site.Variables.Next(part.Span);
        calls.Add(new Compound(function.Name, [.. values, result], part.Span));
        return result;
    });
}
