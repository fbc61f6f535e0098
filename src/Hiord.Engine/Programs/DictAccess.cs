using Hiord.Syntax;
using static Hiord.Programs.TermShapes;

namespace Hiord.Programs;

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

        Variable result = variables.Next(value.Span);
        Term returns = Make("=", EndOf(head.Span), result, value);
        return (Extend(method, function.Span, dict, result), body is null ? returns : And([body, returns], body.Span));
    }

    /// <summary>Needs the meta-predicates to be known, since an access inside a goal argument is evaluated there.</summary>
    public static Clause Expand(Project project, Clause clause)
    {
        VariableSupply variables = new(clause.VariableCount);
        DictAccess access = new(project, clause.Module, variables);
        List<Term> fromHead = [];
        Term[] arguments = Array.ConvertAll(clause.Arguments, argument => access.Evaluate(argument, fromHead));
        Term body = And([access.ExpandBody(clause.Body), .. fromHead], clause.Body.Span);
        return clause with { Arguments = arguments, Body = body, VariableCount = variables.Count };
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

        // `X.a = Y` starts where its access does, so the access takes the place of its key.
        goals.Add(Make(call.Name, goal.Span, arguments));
        return And(goals, goal.Span);
    }

    private Term Evaluate(Term term, List<Term> goals) => Rewrite(term, part =>
    {
        switch (part)
        {
            case Compound { Name: Compound.Dot, Arguments: [var dict, var key] }:
                Term[] operands = [Evaluate(dict, goals), Evaluate(key, goals), variables.Next(part.Span)];
                goals.Add(Make(".", key.Span, operands));
                return operands[2];
            case Compound { Name: ">>", Arguments: [var parameters and (Compound { Name: Compound.ListCell or "/" } or Atom { Name: Atom.EmptyList }), var body] }:
                return Make(">>", part.Span, parameters, ExpandBody(body));
            default:
                return null;
        }
    });
}
