using Hiord.Platform.Builtins;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Program.Forms;

/// <summary>Builds goals and bodies, with the spans that findings in them will point at.</summary>
internal static class GoalTerms
{
    public static Compound Make(string name, Span span, params Term[] arguments) => new(name, arguments, span);

    /// <summary>A goal with more arguments at its end.</summary>
    public static Compound Extend(Term callable, Span span, params Term[] extra) => callable switch
    {
        Compound { Name: ":", Arguments: [var module, var goal] } => Make(":", span, module, Extend(goal, goal.Span, extra)),
        Compound compound => new Compound(compound.Name, [.. compound.Arguments, .. extra], span),
        Atom atom => new Compound(atom.Name, extra, span),
        _ => new Compound("call", [callable, .. extra], span),
    };

    /// <summary>The conjunction of some goals; <c>true</c> for none.</summary>
    public static Term And(IReadOnlyList<Term> goals, Span span)
    {
        Term? result = null;
        for (int i = goals.Count - 1; i >= 0; i--)
        {
            result = result is null ? goals[i] : Make(",", Cover(goals[i].Span, result.Span), goals[i], result);
        }

        return result ?? new Atom("true", span);
    }

    public static Span Cover(Span one, Span other) => new(Math.Min(one.Start, other.Start), Math.Max(one.End, other.End));

    /// <summary>The last character of a text, for an added goal that must not start where a written one does.</summary>
    public static Span EndOf(Span span) => new(Math.Max(span.Start, span.End - 1), span.End);

    /// <summary>The character after a text: an operator or a full stop, where no written goal starts.</summary>
    public static Span After(Span span) => new(span.End, span.End + 1);

    /// <summary>Whether a term joins goals, so that each of its arguments is a goal.</summary>
    public static bool IsControl(Term term) => BuiltinCatalog.Has(term, BuiltinRoles.AnyConnective);

    /// <summary>Replaces each goal of a body that is no control construct, and writes <c>|</c> as <c>;</c>.</summary>
    public static Term MapGoals(Term body, Func<Term, Term> map) => Rewrite(body, goal => goal switch
    {
        Compound { Name: "|", Arguments: [var left, var right] } => Make(";", goal.Span, MapGoals(left, map), MapGoals(right, map)),
        _ => IsControl(goal) ? null : map(goal),
    });
}
