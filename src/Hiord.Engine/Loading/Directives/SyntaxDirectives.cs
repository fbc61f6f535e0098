using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Directives;

/// <summary>The directives that change how later text is read: operators and flags.</summary>
internal static class SyntaxDirectives
{
    public static bool Accept(LoadContext context, Term goal, string? qualifier)
    {
        ModuleBuilder builder = context.Builder;
        if (OperatorDeclarations.Of(goal) is { } operators)
        {
            operators.ForEach(declared => builder.DefineUnder(context.Branch, declared));
            if (builder.IsScript || qualifier == "user" || Contains(goal, part => part is Compound { Name: ":", Arity: 2 }))
            {
                context.DeclareInUser(operators);
            }

            return true;
        }

        if (goal is Compound { Name: "set_prolog_flag" or "push_prolog_flag", Arguments: [Atom flag, var value] })
        {
            context.Runner.State.SetFlag(context.Module, flag.Name, context.IsConditional ? null : value);
            if (value is Atom setting)
            {
                builder.ConditionalSyntax.SetFlag(builder.Options, flag.Name, setting.Name, context.Branch);
            }

            // A program that sets `unknown` to `fail` may call undefined predicates on purpose.
            if (flag.Name == "unknown" && value is Atom { Name: "fail" })
            {
                builder.MayDefineAnything(new BlindSpot(
                    BlindSpotKind.Directive, context.Place, "the flag `unknown` is `fail`", "declare the predicates `dynamic` instead"));
            }

            return value is not Variable;
        }

        return false;
    }
}
