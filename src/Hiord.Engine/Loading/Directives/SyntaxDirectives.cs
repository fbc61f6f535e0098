using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;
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

        Availability stack =
            goal is Compound { Name: "push_prolog_flag" or "pop_prolog_flag" } ? FlagStackIn(context.Module) : Availability.All;
        if (stack == Availability.None)
        {
            return false;
        }

        if (goal is Compound { Name: "pop_prolog_flag", Arguments: [Atom popped] })
        {
            builder.ConditionalSyntax.PopFlag(builder.Options, popped.Name, context.Branch);
            context.Runner.State.SetFlag(context.Module, popped.Name, null);
            return true;
        }

        if (goal is Compound { Name: "set_prolog_flag" or "push_prolog_flag", Arguments: [Atom flag, var value] })
        {
            context.Runner.State.SetFlag(context.Module, flag.Name, context.IsConditional || stack != Availability.All ? null : value);
            if (value is Atom pushed && goal is Compound { Name: "push_prolog_flag" })
            {
                builder.ConditionalSyntax.PushFlag(builder.Options, flag.Name, pushed.Name, context.Branch, stack == Availability.All);
            }
            else if (value is Atom setting)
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

    private static Availability FlagStackIn(Module module) =>
        module.Profile.Loading.VersionedSystem is null
            ? Availability.All
            : StandardLibrary.For(module.Dialect).Versioned.HasBuiltin(new Functor("push_prolog_flag", 2), module.Versions);
}
