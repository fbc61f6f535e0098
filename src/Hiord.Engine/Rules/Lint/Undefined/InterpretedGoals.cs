using System.Runtime.CompilerServices;
using Hiord.Analysis.Code;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Rules.Lint.Undefined;

/// <summary>
/// Recognises a goal that is data for a meta-interpreter beside it, and that a clause of that interpreter gives a meaning.
/// <code>
/// prove(Goal) :- clause(Goal, Body), prove(Body).
/// prove(Goal) :- askable(Goal), ask(Goal).
/// askable(small(_)).
/// pet(X) :- small(X).   % small/1 needs no clauses
/// </code>
/// </summary>
internal static class InterpretedGoals
{
    /// <summary>Finding them reads the whole module, and a module may have thousands of goals to ask about.</summary>
    private static readonly ConditionalWeakTable<Module, List<Predicate>> Helpers = [];

    public static bool Include(Site site, Functor missing)
    {
        Module module = site.Module;
        if (site.Owner?.Predicate is not { Functor.Name: not ":-" } owner
            || (module.HasModuleDeclaration && module.Exports.ContainsKey(owner.Functor)))
        {
            return false;
        }

        // The interpreter's own goals are run by Prolog.
        List<Predicate> helpers = Helpers.GetValue(module, HelpersIn);
        return !helpers.Contains(owner)
            && helpers.SelectMany(helper => helper.Clauses).Any(clause => clause.Arguments.Any(each => Functor.Of(each) == missing));
    }

    /// <summary>The predicates of a module that its meta-interpreters call.</summary>
    private static List<Predicate> HelpersIn(Module module) =>
    [
        .. from interpreter in module.Predicates.Values
        where interpreter.Clauses.Exists(clause => Unfolds(interpreter, clause))
        from helper in module.Predicates.Values
        where interpreter.Clauses.Exists(clause => Contains(clause.Body, goal => Functor.Of(goal) == helper.Functor))
        select helper,
    ];

    /// <summary>Whether a clause looks up the clauses of a goal that it is given, and calls its own predicate on a body.</summary>
    private static bool Unfolds(Predicate predicate, Clause clause) => Contains(clause.Body, goal =>
        Unqualify(goal).Plain is Compound { Name: "clause", Arguments: [Variable head, Variable body, ..] }
        && Holds(clause.Arguments, head)
        && Contains(clause.Body, call => Functor.Of(call) == predicate.Functor && Holds(ArgumentsOf(call), body)));

    private static bool Holds(IEnumerable<Term> arguments, Variable variable) =>
        arguments.Any(argument => argument is Variable other && other.Index == variable.Index);
}
