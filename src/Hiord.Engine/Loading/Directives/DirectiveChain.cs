using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>Sorts directives: those that shape the program are obeyed, and the rest are kept as goals to verify.</summary>
internal static class DirectiveChain
{
    public static void Accept(LoadContext context, Term directive)
    {
        if (AssertionDirectives.Accept(context, directive))
        {
            return;
        }

        List<Term> goals = context.IsAnnotation ? [directive] : Operands(directive, ",");
        if (context.IsAnnotation
            && NameOf(directive) is not ("doc" or "comment" or "test" or "texec" or "exit" or "meta_predicate" or "fun_eval"))
        {
            // The Prolog system never sees an annotation, so nothing in one may change the program.
            if (!CiaoPackages.AcceptInAnnotation(context, directive))
            {
                context.Report(
                    Cause.MalformedAssertion,
                    directive.Span,
                    "this directive is not an assertion",
                    "an annotation holds assertions, properties and predicate properties; move anything else out of the comment");
            }

            return;
        }

        // Goals that share variables with earlier ones, as in `:- path(P), consult(P)`, must be run together.
        bool independent = goals.Count == 1 || context.VariableCount == 0;
        if (independent)
        {
            goals.RemoveAll(goal => Obey(context, goal));
        }

        if (goals.Count > 0 && !context.IsAnnotation)
        {
            DirectiveGoals.Add(context, And(goals, directive.Span));
        }
    }

    /// <summary>Offers one goal to each kind of directive in turn; false where none takes it.</summary>
    private static bool Obey(LoadContext context, Term goal)
    {
        (string? qualifier, Term plain) = Unqualify(goal);
        if (Loads(context, plain) || UnitTests.AcceptDirective(context, plain))
        {
            return true;
        }

        // These make the module inherit from another one. We do not follow that, so any name may be defined.
        if (plain
            is Compound { Name: "set_module", Arguments: [Compound { Name: "base", Arguments: [not Atom { Name: "system" or "user" }] }] }
                or Compound { Name: "add_import_module", Arity: 3 })
        {
            context.Builder.MayDefineAnything(StandardBlindSpots.Directive(context.Place, NameOf(plain)!));
        }

        switch (plain)
        {
            case Compound { Name: "initialization", Arity: 1 or 2 } or Compound { Name: "on_abort", Arity: 1 }:
                Term later = ArgumentsOf(plain)[0];
                if (context.VariableCount > 0 || !Loads(context, later))
                {
                    DirectiveGoals.Add(context, later);
                }

                context.Parts.OtherDeclarations.Add(context.AsDeclaration(goal));
                return true;
            case var _ when Declares(context, plain, qualifier):
                if (!context.IsAnnotation)
                {
                    context.Parts.OtherDeclarations.Add(context.AsDeclaration(goal));
                }

                return true;
            default:
                return false;
        }
    }

    private static bool Loads(LoadContext context, Term goal) =>
        ModuleDirectives.Accept(context, goal) || LoadingDirectives.Accept(context, goal);

    private static bool Declares(LoadContext context, Term goal, string? qualifier) =>
        SyntaxDirectives.Accept(context, goal, qualifier)
        || PredicateDeclarations.Accept(context, goal, qualifier)
        || LibraryDeclarations.Accept(context, goal)
        || CiaoPackages.AcceptDirective(context, goal)
        || IsInert(context, goal);

    private static bool IsInert(LoadContext context, Term goal) => Functor.Of(goal) is { } functor
        && (context.Builder.NewDeclarations.Contains(functor)
            || (functor.Arity > 0 && context.Profile.InertDirectives.Contains(functor.Name)));
}
