using Hiord.Analysis.Code;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Declarations;

/// <summary>A goal that calls an argument of its clause's head, itself or through a meta-predicate.</summary>
/// <param name="Clause">The clause.</param>
/// <param name="Position">The argument, from 0.</param>
/// <param name="Extra">How many arguments are added.</param>
/// <param name="Goal">The goal.</param>
/// <param name="Closure">The occurrence of the variable in the goal.</param>
internal sealed record CalledArgument(CompiledClause Clause, int Position, int Extra, Term Goal, Variable Closure)
{
    /// <summary>The number comes from another declaration of the project, which may be the wrong one.</summary>
    public bool IsByDeclaration { get; init; }

    public Place Place => Clause.Source.Place with { Span = Goal.Span };

    public static List<CalledArgument> In(LintContext context, CompiledClause clause)
    {
        List<CalledArgument> uses = [];
        Stack<Term> goals = new([clause.Source.Body]);
        int PositionOf(Variable variable) =>
            Array.FindIndex(clause.Source.Arguments, each => each is Variable head && head.Index == variable.Index);
        void Note(Term goal, Term closure, int extra, bool isByDeclaration)
        {
            if (closure is Variable variable && PositionOf(variable) is >= 0 and var position && !clause.Source.MayRewrite(goal.Span))
            {
                uses.Add(new CalledArgument(clause, position, extra, goal, variable) { IsByDeclaration = isByDeclaration });
            }
            else if (closure is Compound { Name: ">>", Arguments: [_, Compound body] })
            {
                goals.Push(body);
            }
            else if (closure is Compound && extra == 0)
            {
                goals.Push(closure);
            }
        }

        while (goals.TryPop(out Term? goal))
        {
            if (goal is Variable)
            {
                Note(goal, goal, 0, false);
            }
            else if (goal is Compound { Name: "call", Arguments: [var closure, .. var extra] })
            {
                Note(goal, closure, extra.Length, false);
            }
            else if (GoalTerms.IsControl(goal))
            {
                Array.ForEach(ArgumentsOf(goal), goals.Push);
            }
            else if (goal is Compound { Name: not ":" } call
                && context.Resolve(clause.Source.Module, new Functor(call.Name, call.Arity)) is { MetaArguments: { } declared } callee
                && callee != clause.Predicate)
            {
                foreach ((MetaArgument meta, Term argument) in declared.Zip(call.Arguments))
                {
                    if (ExtraOf(meta) is { } count)
                    {
                        Note(goal, argument, count, !callee.Module.IsLibrary);
                    }
                }
            }
        }

        return [.. uses.OrderBy(use => use.Closure.Span.Start)];
    }

    /// <summary>How many arguments a specifier promises; null if it does not say that the argument is called.</summary>
    public static int? ExtraOf(MetaArgument meta) => meta.Kind switch
    {
        MetaKind.Closure => meta.ExtraArguments,
        MetaKind.QuantifiedGoal => 0,
        MetaKind.GrammarBody => 2,
        _ => null,
    };
}
