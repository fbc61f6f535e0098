using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Resolution;

/// <summary>
/// SWI-Prolog lets a module define some predicates whose calls its compiler never looks up.
/// <code>
/// string(X) :- is_list(X).
/// p(X) :- string(X).   % the built-in type test
/// q :- string([]).     % the module's own predicate
/// </code>
/// </summary>
internal static class InlinedGoals
{
    public static void Resolve(ProjectBuilder linking)
    {
        foreach (ModuleBuilder builder in linking.Builders.Where(builder => builder.Profile.InlinesGoals))
        {
            bool IsRedefined(Functor functor) => (IsTypeTest(functor) || IsControl(functor))
                && linking.Project.ResolveInProject(builder.Module, functor) is { Module.IsLibrary: false } own
                && !own.Has(PredicateTraits.Annotation);
            if (!Scopes(builder.Module).Any(scope => scope.Predicates.Keys.Concat(scope.Imports.Keys).Any(IsRedefined)))
            {
                continue;
            }

            foreach (Mention mention in builder.Mentions.Where(each => each.Clause is { IsAnnotation: false }))
            {
                mention.Clause = Resolve(builder, mention.Clause!, mention.Predicate, IsRedefined);
            }

            List<Clause> directives = builder.Parts.Directives;
            for (int i = 0; i < directives.Count; i++)
            {
                directives[i] = Doubt(builder, directives[i], null, IsRedefined, []);
            }
        }
    }

    /// <summary>The other inlined type tests are ISO's, which cannot be redefined.</summary>
    private static bool IsTypeTest(Functor functor) => functor is ("string" or "rational", 1);

    private static bool IsControl(Functor functor) => functor is ("*->" or "@", 2) or ("$", 1) or ("call", > 8);

    private static IEnumerable<Module> Scopes(Module module) => module.Parent is null ? [module] : [module, .. Scopes(module.Parent)];

    private static Clause Resolve(ModuleBuilder builder, Clause clause, Predicate? predicate, Func<Functor, bool> isRedefined)
    {
        HashSet<Span> inlined = [];
        HashSet<int> inHead = [];
        Array.ForEach(clause.Arguments, argument => AddVariables(argument, inHead));

        // A type test is inlined where its argument is a variable that has occurred before.
        Term Qualify(Term goal, HashSet<int> seen)
        {
            switch (goal)
            {
                case Compound { Name: "," or "->", Arguments: [var first, var second] } pair:
                    return Make(pair.Name, goal.Span, Qualify(first, seen), Qualify(second, seen));
                case Compound { Name: ";", Arity: 2 } or Compound { Name: "\\+", Arity: 1 }:
                    return Make(((Compound)goal).Name, goal.Span,
                        Array.ConvertAll(TermShapes.ArgumentsOf(goal), part => Qualify(part, [.. seen])));
                case Compound { Arguments: [Variable tested] } test
                    when new Functor(test.Name, 1) is var functor && IsTypeTest(functor)
                        && isRedefined(functor) && seen.Contains(tested.Index):
                    inlined.Add(goal.Span);
                    return Make(":", goal.Span, new Atom("system", goal.Span), goal);
                default:
                    AddVariables(goal, seen);
                    return goal;
            }
        }

        return Doubt(builder, clause with { Body = Qualify(clause.Body, inHead) }, predicate, isRedefined, inlined);
    }

    /// <summary>Whether any other such goal is inlined depends on how it comes to be compiled, so no proof rests on it.</summary>
    private static Clause Doubt(
        ModuleBuilder builder, Clause clause, Predicate? predicate, Func<Functor, bool> isRedefined, HashSet<Span> inlined)
    {
        Walk(clause.Body, part =>
        {
            if (part is Compound goal && new Functor(goal.Name, goal.Arity) is var functor && isRedefined(functor)
                && (IsControl(functor) || goal.Arguments[0] is Variable) && !inlined.Contains(goal.Span))
            {
                clause = ClauseEdits.MarkGoal(builder, clause, predicate, goal.Span, new BlindSpot(
                    BlindSpotKind.Ambiguity,
                    clause.Place with { Span = goal.Span },
                    $"SWI-Prolog may compile this goal as its own `{functor}`, whatever the program defines",
                    "rename the predicate"));
            }
        });
        return clause;
    }

    private static void AddVariables(Term term, HashSet<int> seen) => Walk(term, part =>
    {
        if (part is Variable variable)
        {
            seen.Add(variable.Index);
        }
    });
}
