using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Running.State;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives.Computed;

/// <summary>What is no longer known of a module because of the directives that ran in it, or could not be run.</summary>
internal static class DirectiveEffects
{
    /// <summary>Gives up what a declaration with unknown arguments could change, and nothing else.</summary>
    public static void Lose(LoadContext context, Compound goal, Module caller, BlindSpot spot)
    {
        // A helper that declares on behalf of its caller gets the module with the argument, or from the load context.
        Term subject = goal.Arguments[0];
        (string? qualifier, Term plain) = Unqualify(subject);
        LoadTimeProgram program = context.Runner.Program;
        Module module = qualifier is not null ? program.FindModule(caller, qualifier)
            : plain is Variable or Compound { Name: ":" } || DeclaringGoals.ChangesSyntax(goal) ? context.Module
            : caller;
        if (program.BuilderOf(module) is not { } builder)
        {
            return;
        }

        context.Parts.IsAmbient |= builder != context.Builder;
        switch (goal.Name)
        {
            case "op":
                builder.MayLackOperators = true;
                break;
            case "set_prolog_flag" or "push_prolog_flag" or "create_prolog_flag":
                string flag = plain is Atom { Name: not Conversion.UnknownTerm } named ? named.Name : "double_quotes";
                context.Runner.State.SetFlag(module, flag, null);
                builder.ConditionalSyntax.DoubtFlag(flag);
                break;
            case "export":
                builder.ExportsAll = true;
                break;
            case "import" or "use_foreign_library" or "load_foreign_library":
                builder.MayDefineAnything(spot);
                break;
            case "dynamic" or "thread_local":
                Declare(builder, plain, PredicateTraits.Dynamic, spot);
                builder.MayDefineAnything(spot);
                break;
            case "multifile":
                Declare(builder, plain, PredicateTraits.Multifile, spot);
                break;
            case "table" or "meta_predicate" or "module_transparent":
                Declare(builder, plain, PredicateTraits.Incomplete, spot);
                break;
            case "compile_aux_clauses":
                (Terms.TryList(plain) ?? [plain]).ForEach(clause => Declare(builder, clause, PredicateTraits.Incomplete, spot));
                builder.MayDefineAnything(spot);
                break;
            default:
                builder.MayLackOperators |= DeclaringGoals.FilesOf(goal) is not null && caller == context.Module;
                break;
        }
    }

    /// <summary>Marks the predicates of a module once all files are read.</summary>
    public static void Apply(ModuleBuilder builder, LoadTimeProgram program)
    {
        foreach ((string name, Compound goal, Place place) in builder.DeclaredElsewhere)
        {
            foreach (ModuleBuilder target in program.BuildersNamed(name))
            {
                target.Parts.IsAmbient = true;
                target.ExportList.AddRange(Items(goal.Arguments[0]).Select(item => QualifiedIndicator(item).Functor).OfType<Functor>());
                target.MayDefineAnything(goal.Name == "export" ? [] : [StandardBlindSpots.Foreign(place)]);
            }
        }

        List<Mention> mentions = builder.Mentions;
        for (int i = 0; i < mentions.Count && builder.CalledByDirectives.Count > 0; i++)
        {
            // The directive's call did not have this clause, so no proof may count on its being there.
            //     known(a).  :- known(b).  known(_).
            if (mentions[i] is { Clause.IsAnnotation: false } late
                && i >= builder.CalledByDirectives.GetValueOrDefault(late.Functor, int.MaxValue))
            {
                mentions[i] = late with { Traits = late.Traits | PredicateTraits.Conditional };
            }
        }

        foreach ((PredicateTraits traits, BlindSpot spot) in builder.UnknownDeclarations)
        {
            mentions.ForEach(mention => builder.MarkUncertain(mention.Functor.Name, spot, traits));
        }
    }

    /// <summary>
    /// Marks the predicates that an indicator, a head or a clause may name: those of one name if that is known, else all.
    /// </summary>
    private static void Declare(ModuleBuilder builder, Term subject, PredicateTraits traits, BlindSpot spot)
    {
        while (subject is Compound { Name: ":" or "/" or "//" or ":-" or "-->" or "as", Arguments: [var left, var right] } outer)
        {
            subject = outer.Name == ":" ? right : left;
        }

        if (subject is Compound { Name: "," or Compound.ListCell, Arity: 2 })
        {
            Items(subject).ForEach(item => Declare(builder, item, traits, spot));
        }
        else if (NameOf(subject) is { } name and not (Conversion.UnknownTerm or ":-"))
        {
            builder.MarkUncertain(name, spot, traits);
        }
        else
        {
            builder.UnknownDeclarations.Add((traits, spot));
        }
    }
}
