using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Builtins;
using Hiord.Program;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary>Allows for the <see cref="LibraryEffects"/> of one call, and for the goals that it is declared to take.</summary>
internal sealed class EffectTransfer(
    UnitProgram program,
    FactStores facts,
    ExceptionFlow exceptions,
    EscapingClosures escaping,
    ClosureCalls closures
)
{
    public void Apply(CallContext context, Predicate callee, LibraryConditions conditions, int[] arguments)
    {
        Evaluation evaluation = context.Evaluation;
        LibraryEffects effects = program.Code.EffectsOf(callee);
        bool isOpaque = callee.Definition.IsOpaque;
        evaluation.Effects |= isOpaque && callee.LibraryDeclarations.Count == 0 ? Effects.ThrowsUnseen : Effects.None;
        if (callee.Functor is { Name: "throw", Arity: 1 })
        {
            exceptions.Throw(context, arguments[0]);
        }
        else if (conditions.NeverReturns && callee.Functor.Name is "halt" or "abort")
        {
            evaluation.Effects |= Effects.Unwinds;
        }

        for (int i = 0; isOpaque && callee.MetaArguments is { } meta && i < meta.Length; i++)
        {
            if (meta[i].Kind is MetaKind.Closure or MetaKind.QuantifiedGoal or MetaKind.GrammarBody)
            {
                bool isDelayed = meta[i] == new MetaArgument(MetaKind.Closure) && effects.HasFlag(LibraryEffects.Delays);
                closures.InvokeWithAnything(context, arguments, i, meta[i], isDelayed);
            }
        }

        if (program.Has(Hazards.UnseenUpdates) && MayRunHook(callee, effects))
        {
            evaluation.MayUpdate(Updates.Anything, program);
        }

        if (effects != LibraryEffects.None)
        {
            ChangeState(context, callee, effects, conditions, arguments);
            PassOn(context, callee, effects, arguments);
        }
    }

    /// <summary>Hooks get the terms that are stored or printed, and <c>error:has_type/2</c> those whose type is tested.</summary>
    private static bool MayRunHook(Predicate callee, LibraryEffects effects) =>
        (effects & LibraryEffects.RunsOtherCode) != 0 || callee.Module.Name == "error";

    private void ChangeState(CallContext context, Predicate callee, LibraryEffects effects, LibraryConditions conditions, int[] arguments)
    {
        (Evaluation evaluation, State state) = (context.Evaluation, context.State);
        evaluation.Effects |= (effects & (LibraryEffects.GetsGlobal | LibraryEffects.Captures)) != 0 ? Effects.ReadsGlobals : Effects.None;
        if (effects.HasFlag(LibraryEffects.Mutates))
        {
            // A built-in overwrites the term that it is given. A library may go down into it.
            bool isBuiltin = conditions.Mutated.Length > 0 && callee.Module.Name == "system";
            bool takesAnyCompound = isBuiltin && !callee.Functor.Name.EndsWith("_dict", StringComparison.Ordinal);
            int[] targets = conditions.Mutated.Length > 0 ? Array.ConvertAll(conditions.Mutated, i => arguments[i]) : arguments;
            RegularType[] types = state.TypesOf(targets);
            if (types is [{ Others: not OtherCompounds.None }] && UpdateTargets.InClause(context.Site) is { } written)
            {
                TypeStore store = state.Space.Store;
                types = [store.Of(store.Symbol(written), [.. Enumerable.Repeat(store.Any, written.Arity)])];
            }

            foreach (RegularType target in types.SelectMany(type => isBuiltin ? [type] : type.Reachable()))
            {
                Mutations more = target.OnlySymbol == state.Space.Store.Qualifier && !isBuiltin ? Mutations.None : Mutations.Of(target);
                evaluation.Mutations = evaluation.Mutations.With(takesAnyCompound ? more.Including(state.Space.Store.Qualifier) : more);
            }
        }

        if (effects.HasFlag(LibraryEffects.CleansUp) && arguments.Length > 0 && !state.IsGround(arguments[^1]))
        {
            evaluation.Effects |= Effects.LeavesCleanUp;
            if (!callee.Definition.IsOpaque)
            {
                // A model runs the clean-up as the goal exits. By the time of a cut, its variables may be bound to anything.
                closures.InvokeWithAnything(context, arguments, arguments.Length - 1, new MetaArgument(MetaKind.Closure), isDelayed: true);
            }
        }

        if (effects.HasFlag(LibraryEffects.Loads))
        {
            facts.Open(context.Near(program));
        }
    }

    private void PassOn(CallContext context, Predicate callee, LibraryEffects effects, int[] arguments)
    {
        if (effects.HasFlag(LibraryEffects.Calls))
        {
            escaping.HandOver(context,
                [.. arguments.Where((_, i) => callee.MetaArguments?[i].Kind is null or MetaKind.Plain or MetaKind.ModuleSensitive)]);
        }
        else if (
            arguments.Length > 1
            && (
                effects.HasFlag(LibraryEffects.CallsOptions)
                || (effects.HasFlag(LibraryEffects.Formats) && FormatDirectives.MayCall(context.State.TypeOf(arguments[^2])))
            )
        )
        {
            escaping.HandOver(context, [arguments[^1]]);
        }

        if ((effects & (LibraryEffects.Stores | LibraryEffects.SetsGlobal)) != 0)
        {
            escaping.Publish(context, arguments);
        }

        if (effects.HasFlag(LibraryEffects.Declares) && arguments.Length > 0)
        {
            escaping.AssertRule(context, arguments[0]);
        }
    }
}
