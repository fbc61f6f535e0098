using Hiord.Loading.Building;
using Hiord.Platform.Builtins;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion;

/// <summary>Ciao's functional notation as plain clauses. One instance expands one clause or goal.</summary>
internal sealed class FunctionalNotation(FunctionSettings settings, VariableSupply variables)
{
    private Functor? beingDefined;

    /// <summary>The clauses that a term stands for: one for each alternative of a function with no body.</summary>
    public List<(Term Head, Term Body)> ExpandClause(Term head, Term? body)
    {
        if (head is not Compound { Name: ":=", Arguments: [var function, var value] })
        {
            List<Term> goals = [];
            Term plainHead = EvaluateArguments(head, goals);
            if (body is not null)
            {
                goals.Add(ExpandBody(body));
            }

            return [(plainHead, And(goals, EndOf(head.Span)))];
        }

        Functor? outer = beingDefined;
        beingDefined = settings.EvaluatesDefined ? Functor.Of(function) : null;
        List<(Term, Term)> clauses = (body is null ? Operands(value, "|") : [value]).ConvertAll(each => Define(function, each, body));
        beingDefined = outer;
        return clauses;
    }

    public Term ExpandBody(Term body) => MapGoals(body, ExpandGoal);

    private (Term Head, Term Body) Define(Term function, Term value, Term? body)
    {
        if (function is not (Atom or Compound))
        {
            return (function, value);
        }

        List<Term> goals = [];
        function = EvaluateArguments(function, goals);
        if (body is null && value is not Compound { Name: "?", Arity: 2 })
        {
            Term returned = Evaluate(value, goals);
            return (WithResult(function, returned, function.Span), And(goals, EndOf(value.Span)));
        }

        // The result is bound last, after any cut, so that a caller who passes it in meets the same clause.
        if (body is null && value is Compound { Arguments: [var guard, var guarded] })
        {
            goals.Add(ExpandBody(guard));
            goals.Add(new Atom("!", After(guard.Span)));
            value = guarded;
        }
        else
        {
            goals.Add(ExpandBody(body!));
        }

        Variable result = variables.Next(value.Span);
        goals.Add(Assign(result, value, value.Span));
        return (WithResult(function, result, function.Span), And(goals, value.Span));
    }

    private Term ExpandGoal(Term goal)
    {
        switch (goal)
        {
            case Compound { Name: "^^", Arguments: [var inner] }:
                return ExpandBody(inner);
            case Compound { Name: "^", Arguments: [var quoted] }:
                return ExpandGoal(quoted);
            case Compound { Name: "if", Arity: 3 } choice:
                return Make("if", goal.Span, Array.ConvertAll(choice.Arguments, ExpandBody));
            case Compound { Name: "=", Arguments: [var left, var right] } when IsApplication(right) || IsApplication(left):
                (Term other, Term application) = IsApplication(right) ? (left, right) : (right, left);
                List<Term> before = [];
                Apply(application, Evaluate(other, before), before);
                return And(before, goal.Span);
            default:
                List<Term> goals = [];
                bool compares = BuiltinCatalog.Has(goal, BuiltinRoles.AnyArithmetic);
                goals.Add(EvaluateArguments(goal, goals, inArithmetic: compares));
                return And(goals, goal.Span);
        }
    }

    private Term Assign(Term target, Term value, Span span)
    {
        List<Term> goals = [];
        if (IsApplication(value))
        {
            Apply(value, target, goals);
        }
        else if (value is Compound { Name: "|", Arguments: [var left, var right] })
        {
            return Make(";", span, Assign(target, left, left.Span), Assign(target, right, right.Span));
        }
        else if (value is Compound { Name: "?", Arguments: [var condition, var then] })
        {
            return Make("->", span, ExpandBody(condition), Assign(target, then, then.Span));
        }
        else
        {
            Term plain = Evaluate(value, goals);
            goals.Insert(0, Make("=", span, target, plain));
        }

        return And(goals, span);
    }

    private bool IsApplication(Term term) => term is Compound { Name: "~", Arity: 1 }
        || (Functor.Of(Unqualify(term).Plain) is { } functor && (functor == beingDefined || settings.Evaluable.Contains(functor)))
        || (settings.EvaluatesArithmetic && IsArithmetic(term));

    /// <summary>Adds the goals that give <paramref name="result"/> the value of an application.</summary>
    private void Apply(Term application, Term result, List<Term> goals)
    {
        Span span = application.Span;
        Term function = application is Compound { Name: "~", Arguments: [var marked] } ? marked : application;
        if (IsArithmetic(function) && (function != application || settings.EvaluatesArithmetic))
        {
            goals.Add(Make("is", span, result, EvaluateArguments(function, goals, inArithmetic: true)));
            return;
        }

        int tilde = Array.FindIndex(ArgumentsOf(function), argument => argument is Atom { Name: "~" });
        function = EvaluateArguments(function, goals);
        if (tilde >= 0 && function is Compound call)
        {
            Term[] arguments = [.. call.Arguments];
            arguments[tilde] = result;
            goals.Add(Make(call.Name, span, arguments));
        }
        else
        {
            goals.Add(WithResult(function, result, span));
        }
    }

    private Compound WithResult(Term function, Term result, Span span) => function switch
    {
        Compound { Name: ":", Arguments: [var module, var inner] } => Make(":", span, module, WithResult(inner, result, inner.Span)),
        Compound call when settings.ResultPositions.TryGetValue(new Functor(call.Name, call.Arity), out int at) =>
            Make(call.Name, span, [.. call.Arguments[..at], result, .. call.Arguments[at..]]),
        _ => Extend(function, span, result),
    };

    private Term EvaluateArguments(Term term, List<Term> goals, bool inArithmetic = false) => term switch
    {
        Compound { Name: ":", Arguments: [var module, var inner] } => Make(":", term.Span, module, EvaluateArguments(inner, goals)),
        Compound compound =>
            Make(compound.Name, term.Span, Array.ConvertAll(compound.Arguments, each => Evaluate(each, goals, inArithmetic))),
        _ => term,
    };

    /// <summary>A term with a variable in place of each application; the goals that bind them are added in order.</summary>
    private Term Evaluate(Term term, List<Term> goals, bool inArithmetic = false) => Rewrite(term, part =>
    {
        switch (part)
        {
            case Variable or IntegerTerm:
                return part;
            case Compound { Name: "^", Arguments: [Atom or Compound] } quote:
                return EvaluateArguments(quote.Arguments[0], goals, inArithmetic);
            case Compound { Name: "^^", Arguments: [var goal] }:
                return ExpandBody(goal);
            case Compound when PredicateAbstractions.Split(part) is var (shared, head, body):
                (Term plainHead, Term plainBody) = ExpandAbstraction(head, body);
                return PredicateAbstractions.Join(shared, plainHead, plainBody, part.Span);
            case Compound { Name: "|" or "?", Arity: 2 }:
            case var _ when IsApplication(part) && !(inArithmetic && IsArithmetic(part)):
                Variable result = variables.Next(part.Span);
                goals.Add(Assign(result, part, part.Span));
                return result;
            default:
                return null;
        }
    });

    private (Term Head, Term Body) ExpandAbstraction(Term head, Term? body) =>
        ExpandClause(head, body ?? new Atom("true", EndOf(head.Span)))[0];

    private static bool IsArithmetic(Term term) => term is
        Compound
        {
            Arity: 2,
            Name: "+" or "-" or "*" or "/" or "//" or "rem" or "mod" or "#" or "/\\" or "\\/" or "<<" or ">>" or "**" or "gcd",
        }
        or Compound
        {
            Arity: 1,
            Name: "-" or "+" or "--" or "++" or "\\" or "integer" or "truncate" or "float" or "abs" or "sign" or "float_integer_part"
                or "float_fractional_part" or "floor" or "round" or "ceiling" or "exp" or "log" or "sqrt" or "sin" or "cos" or "atan",
        };
}
