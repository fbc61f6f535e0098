using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Directives.Computed;
using Hiord.Loading.Running.State;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;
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

        if (context.IsAnnotation)
        {
            Obey(context, directive);
            return;
        }

        // A declaration that follows another goal depends on that goal's outcome and bindings, so from there on the directive is run.
        int obeyed = 0;
        while (obeyed < goals.Count && Obey(context, goals[obeyed]))
        {
            obeyed++;
        }

        if (obeyed < goals.Count)
        {
            Term rest = obeyed == 0 ? directive : And(goals[obeyed..], directive.Span);
            DirectiveGoals.Add(context, rest);
            if (context.Profile.RunsDeclarationsAsGoals)
            {
                new DirectiveRun(context, Declare).Run(rest);
            }
        }
    }

    /// <summary>
    /// Records a load or a declaration, whether it was written as a directive or a run has made it. False for any other goal.
    /// </summary>
    public static bool Declare(LoadContext context, Term goal)
    {
        (string? qualifier, Term plain) = Unqualify(goal);
        if (TargetOf(plain, qualifier) is { } name && name != "user" && name != context.Module.Name)
        {
            LoadTimeProgram program = context.Runner.Program;
            if (program.BuilderOf(program.FindModule(context.Module, name)) is { } target)
            {
                return context.Within(target, () => Loads(context, plain) || Declares(context, plain, null));
            }

            // The module's own file may be read later, or there may be none. A load stays a goal, whose effects linking finds.
            if (DeclaringGoals.FilesOf(plain) is null)
            {
                context.Parts.IsAmbient = true;
                context.Builder.DeclaredElsewhere.Add((name, (Compound)plain, context.Place));
            }

            return DeclaringGoals.FilesOf(plain) is null;
        }

        (int mentions, int imports) = (context.Builder.Mentions.Count, context.Builder.Imports.Count);
        if (Loads(context, plain))
        {
            if (context.Module.HasModuleDeclaration && TargetOf(plain, qualifier) == "user")
            {
                KeepApart(context, plain, mentions, imports);
            }

            return true;
        }

        // These make the module inherit from another one. We do not follow that, so any name may be defined.
        if (plain
            is Compound { Name: "set_module", Arguments: [Compound { Name: "base", Arguments: [not Atom { Name: "system" or "user" }] }] }
                or Compound { Name: "add_import_module", Arity: 3 })
        {
            BlindSpot spot = StandardBlindSpots.Directive(context.Place, NameOf(plain)!);
            context.Builder.MayDefineAnything(spot);
            (Term? heir, Term ancestor) = ArgumentsOf(plain) is [var first, var second, _]
                ? (first, second)
                : (null, ArgumentsOf(ArgumentsOf(plain)[0])[0]);
            if (ancestor is Atom { Name: not ("system" or "user") } from)
            {
                context.Parts.IsAmbient = true;
                context.Builder.Borrowings.Add(new Borrowing((heir as Atom)?.Name ?? qualifier, from.Name, null, spot));
            }
        }

        if (!Declares(context, plain, qualifier))
        {
            return false;
        }

        if (!context.IsAnnotation)
        {
            context.Parts.OtherDeclarations.Add(context.AsDeclaration(goal));
        }

        return true;
    }

    /// <summary>
    /// What is loaded into <c>user</c> is taken into this module, which inherits it. But it does not join the clauses here, nor come
    /// before the module's own imports.
    /// </summary>
    private static void KeepApart(LoadContext context, Term load, int firstMention, int firstImport)
    {
        ModuleBuilder builder = context.Builder;
        BlindSpot spot = StandardBlindSpots.Directive(context.Place, $"user:{NameOf(load)}");
        builder.Mentions[firstMention..].ForEach(mention => builder.MarkUncertain(mention.Functor.Name, spot));
        for (int i = firstImport; i < builder.Imports.Count; i++)
        {
            builder.Imports[i] = builder.Imports[i] with { IsConditional = true };
        }
    }

    /// <summary>Offers one written goal to each kind of directive in turn; false where none takes it.</summary>
    private static bool Obey(LoadContext context, Term goal)
    {
        Term plain = Unqualify(goal).Plain;
        if (plain is Compound { Name: "initialization", Arity: 1 or 2 } or Compound { Name: "on_abort", Arity: 1 })
        {
            Initialization(context, ArgumentsOf(plain));
            context.Parts.OtherDeclarations.Add(context.AsDeclaration(goal));
            return true;
        }

        return UnitTests.AcceptDirective(context, plain) || Declare(context, goal);
    }

    private static void Initialization(LoadContext context, Term[] arguments)
    {
        Term goal = arguments[0];
        if (context.VariableCount == 0 && Loads(context, goal))
        {
            return;
        }

        DirectiveGoals.Add(context, goal);
        switch (arguments)
        {
            case var _ when !context.Profile.RunsDeclarationsAsGoals:
                break;
            case [_, Atom { Name: "now" }]:
                new DirectiveRun(context, Declare).Run(goal);
                break;
            case [_] or [_, Atom { Name: "after_load" }]:
                context.AfterLoad(() => new DirectiveRun(context, Declare).RunAfterLoad(goal));
                break;
        }
    }

    /// <summary>The module that a load or an export is for, as in <c>db:consult(rates)</c> and <c>consult(db:rates)</c>.</summary>
    private static string? TargetOf(Term plain, string? qualifier) => plain switch
    {
        Compound { Name: Compound.ListCell, Arity: 2 } => qualifier,
        Compound { Name: "export" or "use_foreign_library" or "load_foreign_library", Arguments: [var first, ..] } =>
            Unqualify(first, qualifier).Qualifier,
        Compound { Arguments: [var file, ..] }
            when BuiltinCatalog.Has(plain, BuiltinRoles.LoadsFiles) => Unqualify(file, qualifier).Qualifier,
        _ => null,
    };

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
