using Hiord.Base.Budgets.Input;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion;

/// <summary>
/// SWI-Prolog moves an <c>Argument = Term</c> that opens the guard of a <c>=&gt;</c> rule into the head, where it may not bind the call.
/// This writes that match as tests, and leaves the head as it is.
/// <code>
/// p(X), X = f(Y) =&gt; q(Y).   % p(X) :- nonvar(X), X = f(Y), !, q(Y).
/// </code>
/// </summary>
internal sealed class SingleSidedGuard(VariableSupply variables)
{
    private readonly HashSet<int> seen = [];
    private readonly List<Term> tests = [];

    public Term Of(Term head, Term guard)
    {
        // Only a variable that first occurs as a whole argument stands for that argument.
        HashSet<int> arguments = [];
        foreach (Term argument in ArgumentsOf(Unqualify(head).Plain))
        {
            if (argument is Variable whole && !seen.Contains(whole.Index))
            {
                arguments.Add(whole.Index);
            }

            seen.UnionWith(Terms.Variables(argument).Select(variable => variable.Index));
        }

        List<Term> rest = [];
        bool isOpening = true;
        foreach (Term goal in Terms.Conjuncts(guard))
        {
            isOpening &= goal is Atom { Name: "true" } or Compound { Name: "=", Arity: 2 } && !Contains(goal, DictAccess.IsAccess);
            if (
                isOpening
                && goal is Compound { Arguments: [Term left, Term right] }
                && (left is Variable ? (left, right) : (right, left)) is (Variable subject, Term pattern and not Variable)
                && arguments.Remove(subject.Index)
            )
            {
                Match(subject, pattern, goal.Span);
            }
            else
            {
                rest.Add(goal);
            }
        }

        return tests.Count == 0 ? guard : And([.. tests, .. rest], guard.Span);
    }

    private void Match(Variable subject, Term pattern, Span span)
    {
        if (pattern is not Compound compound || Terms.IsGround(pattern))
        {
            tests.Add(Make("==", span, subject, pattern));
            return;
        }

        if (compound.Name is Compound.Dict or Compound.QuasiQuotation || Terms.Subterms(pattern).Skip(LoadingLimits.GuardPatternSize).Any())
        {
            // The variables that have values already stand on both sides, so that the match may not bind them either.
            Term held = Terms.MakeList(Terms.Variables(pattern).FindAll(variable => !seen.Add(variable.Index)), span: span);
            tests.Add(Make("subsumes_term", span, Make("-", span, pattern, held), Make("-", span, subject, held)));
            tests.Add(Make("=", span, subject, pattern));
            return;
        }

        Variable[] parts = Array.ConvertAll(compound.Arguments, part =>
            part is Variable fresh && seen.Add(fresh.Index) ? fresh : variables.Next(part.Span)
        );
        tests.Add(Make("nonvar", span, subject));
        tests.Add(Make("=", span, subject, new Compound(compound.Name, [.. parts], compound.Span)));
        foreach ((Variable part, Term written) in parts.Zip(compound.Arguments).Where(pair => !ReferenceEquals(pair.First, pair.Second)))
        {
            Match(part, written, span);
        }
    }
}
