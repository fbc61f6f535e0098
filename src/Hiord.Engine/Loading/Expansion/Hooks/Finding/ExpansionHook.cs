using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Hooks.Finding;

/// <summary>One clause of <c>term_expansion</c> or <c>goal_expansion</c>.</summary>
/// <param name="functor">The hook predicate.</param>
/// <param name="clause">The clause.</param>
/// <param name="owner">The name of the module that has it: <c>user</c>, <c>system</c> or another.</param>
/// <param name="definer">The module whose loading gives it to that one, by a clause, an import or an assert.</param>
internal sealed class ExpansionHook(Functor functor, Clause clause, string owner, ModuleBuilder definer)
{
    public Functor Functor => functor;

    public bool OfGoals { get; } = functor.Name == "goal_expansion";

    public Clause Clause => clause;

    public ClauseCode Code { get; } = new(clause);

    public string Owner => owner;

    public ModuleBuilder Definer => definer;

    /// <summary>Every module inherits it.</summary>
    public bool IsGlobal => owner is "user" or "system";

    /// <summary>It belongs to another module than the one that defines it.</summary>
    public bool IsLent => IsGlobal || owner != definer.Module.Name;

    /// <summary>It comes from an import under a condition that is not decided.</summary>
    public bool MayBeAbsent { get; init; }

    /// <summary>It is asserted by a goal that may run at any time, or never.</summary>
    public bool IsAssertedLater { get; init; }

    /// <summary>It succeeds only on a term that unifies with this.</summary>
    public Term Pattern { get; } = TermTraversal.Rewrite(
        clause.Arguments[0] is Variable input ? Required(clause.Body, input) ?? input : clause.Arguments[0],
        part => part is Atom { Name: Conversion.UnknownTerm } ? new Variable("_", 0) : null);

    public static bool IsHook(Functor? functor) => functor is ("term_expansion" or "goal_expansion", 2 or 4);

    /// <summary>The blind spot at this clause.</summary>
    public BlindSpot Spot(string what, string remedy) => new(
        BlindSpotKind.Expansion,
        clause.Place with { Span = clause.HeadSpan },
        $"this {(OfGoals ? "goal" : "term")} expansion {what}",
        remedy);

    /// <summary>
    /// What a goal needs a variable to unify with in order to succeed; null where that may be anything. A goal that may cut or change
    /// the database ends the search, since it counts even for a term that is refused afterwards.
    /// <code>
    /// term_expansion(T, C) :- nonvar(T), T = rule(_), compile(T, C).   % takes rule(_) only
    /// </code>
    /// </summary>
    private static Term? Required(Term body, Variable input)
    {
        bool IsInput(Term term) => term is Variable other && other.Index == input.Index;
        foreach (Term goal in Terms.Conjuncts(body))
        {
            if (goal is Compound { Name: "=" or "==" or "subsumes_term", Arguments: [var left, var right] }
                && (IsInput(left) ? right : IsInput(right) ? left : null) is (not (null or Variable)) and var pattern)
            {
                return pattern;
            }

            if (!BuiltinCatalog.Has(goal, BuiltinRoles.TypeTest)
                && goal is not (Compound { Name: "prolog_load_context" or "current_prolog_flag" }
                    or Compound { Name: "\\+", Arguments: [Compound { Name: "current_prolog_flag" }] }))
            {
                break;
            }
        }

        return null;
    }
}
