using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion;

/// <summary>SWI-Prolog's <c>Dict.Key</c>, as a goal <c>'.'(Dict, Key, Value)</c> before the goal that uses the value.</summary>
internal sealed class DictAccess(Project project, Module module, VariableSupply variables)
{
    public static bool IsAccess(Term term) => term is Compound { Name: Compound.Dot, Arity: 2 };

    /// <summary>The clause for <c>Dict.name(Arguments) := Value</c>; null for any other head.</summary>
    public static (Term Head, Term Body)? AsMethod(Term head, Term? body, VariableSupply variables)
    {
        if (head is not Compound { Name: ":=", Arguments: [var function, var value] }
            || Unqualify(function).Plain is not Compound { Name: Compound.Dot, Arguments: [var dict, var method and (Atom or Compound)] })
        {
            return null;
        }

        // The value stands in the head, and the accesses in it are made after the body.
        List<Term> goals = body is null ? [] : [body];
        Term returned = Rewrite(value, part =>
        {
            if (!IsAccess(part))
            {
                return null;
            }

            Variable result = variables.Next(part.Span);
            goals.Add(Make("=", part.Span, result, part));
            return result;
        });
        return (Extend(method, function.Span, dict, returned), And(goals, EndOf(head.Span)));
    }

    /// <summary>Needs the meta-predicates to be known, since an access inside a goal argument is evaluated there.</summary>
    public static Clause Expand(Project project, Clause clause)
    {
        VariableSupply variables = new(clause.VariableCount);
        DictAccess access = new(project, clause.Module, variables);
        List<Term> goals = [];
        Term[] arguments = Array.ConvertAll(clause.Arguments, argument => access.Evaluate(argument, goals));
        goals.Add(access.ExpandBody(clause.Body));
        return clause with { Arguments = arguments, Body = And(goals, clause.Body.Span), VariableCount = variables.Count };
    }

    private Term ExpandBody(Term body) => MapGoals(body, ExpandGoal);

    private Term ExpandGoal(Term goal)
    {
        if (goal is Compound { Name: ":" or "^", Arguments: [var prefix and (Atom or Variable), var inner] } prefixed)
        {
            return Make(prefixed.Name, goal.Span, prefix, ExpandBody(inner));
        }

        if (goal is not Compound call || !Contains(goal, IsAccess))
        {
            return goal;
        }

        List<Term> goals = [];
        if (IsAccess(goal))
        {
            goals.Add(Make("call", EndOf(goal.Span), Evaluate(goal, goals)));
            return And(goals, goal.Span);
        }

        MetaArgument[]? meta = project.Resolve(module, new Functor(call.Name, call.Arity))?.MetaArguments;
        Term[] arguments = new Term[call.Arity];
        for (int i = 0; i < arguments.Length; i++)
        {
            bool isGoal = meta?[i] is { Kind: MetaKind.Closure or MetaKind.QuantifiedGoal, ExtraArguments: 0 };
            arguments[i] = isGoal ? ExpandBody(call.Arguments[i]) : Evaluate(call.Arguments[i], goals);
        }

        goals.Add(Make(call.Name, goal.Span, arguments));
        return And(goals, goal.Span);
    }

    private Term Evaluate(Term term, List<Term> goals) => Rewrite(term, part =>
    {
        switch (part)
        {
            case Compound { Name: Compound.Dot, Arguments: [var dict, var key] }:
                // `X.a = Y` starts where its access does, so the access is placed at its key.
                Term[] operands = [Evaluate(dict, goals), Evaluate(key, goals), variables.Next(part.Span)];
                goals.Add(Make(".", key.Span, operands));
                return operands[2];
            case Compound { Name: ">>", Arguments: [var parameters, var body] }
                when NameOf(parameters) is Compound.ListCell or Atom.EmptyList or "/":
                return Make(">>", part.Span, parameters, ExpandBody(body));
            default:
                return null;
        }
    });
}
