using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Expansion.Hooks.Calling;
using Hiord.Loading.Expansion.Hooks.Finding;
using Hiord.Loading.Expansion.Links;
using Hiord.Loading.Running;
using Hiord.Loading.Running.State;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Hooks;

/// <summary>
/// A hook for other modules acts on the files that are loaded after it. Where the project does not fix that order, a file is read in
/// the likely way: with the hook if what loads the file has loaded the hook, and else without. No proof may then rest on a clause that
/// the other order would change.
/// </summary>
internal sealed class UnorderedHooks(LoadGraph graph, HookRegistry registry, MetaCalls metaCalls)
{
    private const string What = "may or may not be loaded before some files that it would change";
    private const string Remedy = "load its module at the top of each file that needs it";

    /// <summary>How much of each module had been read when each hook came into force there.</summary>
    private readonly Dictionary<(ModuleBuilder, ExpansionHook), TextCount> inForceFrom = [];
    private readonly List<(ExpansionHook Hook, ModuleBuilder Builder, Place Place, Term Input, bool LoadsItself)> applied = [];

    public void NoteInForce(ModuleBuilder builder, List<ExpansionHook> hooks) => hooks.ForEach(hook =>
        inForceFrom.TryAdd((builder, hook), TextCount.Of(builder)));

    public void NoteApplied(ExpansionHook hook, LoadContext context, Term input) =>
        applied.Add((hook, context.Builder, context.Place, input, graph.LoadedBy(context.Builder).Contains(hook.Definer)));

    public void Mark(List<ModuleBuilder> builders, HookTrial trial, LoadTimeRunner runner)
    {
        graph.Complete(builders);
        MarkApplied(trial);
        List<ExpansionHook> lent = registry.All.FindAll(hook => hook.IsLent || hook.IsAssertedLater || hook.OfGoals);
        foreach (ModuleBuilder builder in builders.Where(each => each.Profile.HasExpansionHooks))
        {
            List<ExpansionHook> missed = lent.FindAll(hook => hook.Definer.Module.Dialect == builder.Module.Dialect
                && (hook.IsLent || hook.Owner != builder.Module.Name || hook.Definer == builder)
                && inForceFrom.GetValueOrDefault((builder, hook), new TextCount(1, 0, 0)) != default
                && !graph.IsAlwaysBefore(hook, builder));
            if (missed.Count > 0)
            {
                new Missed(this, builder, missed, trial, runner).Mark();
            }
        }

        // Whether the order is fixed depends on all that load a hook, so a partial load needs them all.
        foreach (ModuleBuilder loader in registry.All.Where(hook => hook.IsLent).SelectMany(hook => graph.LoadersOf(hook.Definer)))
        {
            loader.Parts.IsAmbient = true;
        }
    }

    private static Span Nowhere(Clause clause) => new(clause.Place.Span.Start, clause.Place.Span.Start);

    private void MarkApplied(HookTrial trial)
    {
        foreach (var inModule in applied.GroupBy(each => each.Builder))
        {
            ModuleBuilder builder = inModule.Key;
            Dictionary<Place, BlindSpot> doubtful = [];
            foreach ((ExpansionHook hook, _, Place place, Term input, bool loadsItself) in inModule)
            {
                if (hook.Definer != builder)
                {
                    hook.Definer.Parts.IsAmbient = true;
                    foreach (ModuleBuilder loader in loadsItself ? [] : graph.LoadersOf(builder))
                    {
                        loader.Parts.IsAmbient = true;
                    }
                }

                if (registry.AreRetracted || !graph.IsAlwaysAfter(hook, builder, loadsItself))
                {
                    BlindSpot spot = doubtful[place] = trial.SpotOf(hook, What, Remedy);
                    trial.Effects.MayCall(builder, hook, input);
                    if (!hook.OfGoals && input is not Compound { Name: ":-", Arity: 1 })
                    {
                        trial.Effects.MayLoad(builder, hook, input, spot, isLikely: false);
                    }
                }
            }

            ClauseEdits.ReplaceClauses(builder, clause =>
                doubtful.TryGetValue(clause.Place, out BlindSpot? spot)
                    ? ClauseEdits.MarkGoal(builder, clause, null, Nowhere(clause), spot) : clause);
        }
    }

    private readonly record struct TextCount(int Mentions, int Directives, int Declarations)
    {
        public static TextCount Of(ModuleBuilder builder) =>
            new(builder.Mentions.Count, builder.Parts.Directives.Count, builder.Parts.OtherDeclarations.Count);
    }

    /// <summary>Tries the hooks that were not in force on the text of one module.</summary>
    private sealed class Missed(UnorderedHooks outer, ModuleBuilder builder, List<ExpansionHook> hooks, HookTrial trial,
        LoadTimeRunner runner)
    {
        private readonly HookIndex ofTerms = new(hooks.Where(hook => !hook.OfGoals && IsFor(hook, builder.Module, null)));
        private readonly HookIndex ofGoals = new(hooks.Where(hook => hook.OfGoals));

        public void Mark()
        {
            runner.CatchUp(builder);
            for (int i = 0, count = builder.Mentions.Count; i < count; i++)
            {
                if (builder.Mentions[i] is { Clause: { IsAnnotation: false } clause, Written: { } written } mention)
                {
                    mention.Clause = Try(clause, written, from => i < from.Mentions);
                }
            }

            foreach (RefusedHead refused in builder.RefusedHeads.ToList())
            {
                Declaration each = refused.Written;
                if (TryAlone(each.Term, each.VariableCount, each.Place, _ => false) is { Spot: { } spot })
                {
                    builder.RefusedHeads.Remove(refused);
                    builder.SkipText(each.Place, spot);
                }
            }

            List<Clause> directives = builder.Parts.Directives;
            for (int i = 0; i < directives.Count; i++)
            {
                directives[i] = Try(directives[i], GoalTerms.Make(":-", directives[i].Body.Span, directives[i].Body),
                    from => i < from.Directives);
            }

            for (int i = 0; i < builder.Parts.OtherDeclarations.Count; i++)
            {
                Declaration each = builder.Parts.OtherDeclarations[i];
                TryAlone(GoalTerms.Make(":-", each.Term.Span, each.Term), each.VariableCount, each.Place, from => i < from.Declarations);
            }

            foreach (string boundary in builder.Module.IsTestUnit ? [] : (string[])["begin_of_file", "end_of_file"])
            {
                TryAlone(new Atom(boundary), 0, new Place(builder.Module.Files[0], default), _ => boundary == "begin_of_file");
            }
        }

        private static bool IsFor(ExpansionHook hook, Module module, string? qualifier) => hook.IsGlobal
            || hook.Owner == (qualifier ?? module.Name) || (qualifier is null && module.IsTestUnit && hook.Owner == module.Parent!.Name);

        private ExpansionAnswer? TryAlone(Term term, int variables, Place place, Predicate<TextCount> isBefore)
        {
            Clause standIn = new([], new Atom("true"), variables, builder.Module, place);
            return TryOn(ofTerms, term, null, standIn, new VariableSupply(variables), isBefore, standsAlone: term is Compound);
        }

        private Clause Try(Clause clause, Term written, Predicate<TextCount> isBefore)
        {
            VariableSupply variables = new(clause.VariableCount);
            if (TryOn(ofTerms, written, null, clause, variables, isBefore) is { Spot: { } spot } answer)
            {
                clause = answer.IsLikelyAsWritten
                    ? ClauseEdits.MarkGoal(builder, clause, null, Nowhere(clause), spot)
                    : ClauseEdits.MarkRewritten(builder, clause, null, spot);
            }

            void Visit(Term goal, string? qualifier)
            {
                (qualifier, goal) = Unqualify(goal, qualifier);
                if (TryOn(ofGoals, goal, qualifier, clause, variables, isBefore) is { Spot: { } cause } taken)
                {
                    // A built-in means something without the hook. A goal of the project's own was probably written for it.
                    bool isAsWritten = taken.IsLikelyAsWritten || GoalTerms.IsControl(goal)
                        || runner.Program.Resolve(builder.Module, Functor.Of(goal)!.Value) is { Module.IsLibrary: true };
                    Span span = isAsWritten ? Nowhere(clause) : goal.Span;
                    clause = clause.DoubtfulGoals.Contains(span) ? clause : ClauseEdits.MarkGoal(builder, clause, null, span, cause);
                }

                foreach (Term inner in outer.GoalsIn(runner, builder, goal, qualifier, variables))
                {
                    Visit(inner, qualifier);
                }
            }

            if (!ofGoals.IsEmpty && clause.Body is not Atom { Name: "true" })
            {
                Visit(clause.Body, null);
            }

            return clause;
        }

        private ExpansionAnswer? TryOn(
            HookIndex index,
            Term input,
            string? qualifier,
            Clause clause,
            VariableSupply variables,
            Predicate<TextCount> isBefore,
            bool standsAlone = false)
        {
            ExpansionAnswer? unknown = null;
            foreach (ExpansionHook hook in Functor.Of(input) is null ? [] : index.For(input))
            {
                if (!IsFor(hook, builder.Module, qualifier) || !MayUnify(hook.Pattern, input)
                    || (outer.inForceFrom.TryGetValue((builder, hook), out TextCount from) && !isBefore(from)))
                {
                    continue;
                }

                HookCall call = trial.CallAt(new LoadPoint(builder, clause.Place, clause.Place.File, clause.Branch, input), variables,
                    qualifier);
                if ((hook.Pattern is not Variable || trial.MayTake(hook, Functor.Of(input)!.Value, call.Point))
                    && trial.Runner.Run(hook, input, call, isTrial: true) is { Answers.Count: > 0 } result)
                {
                    hook.Definer.Parts.IsAmbient |= hook.Definer != builder;
                    ExpansionAnswer next = trial.Doubt(hook, input, call, result, trial.SpotOf(hook, What, Remedy), standsAlone);
                    unknown = unknown is { IsLikelyAsWritten: false } ? unknown : next;
                }
            }

            return unknown;
        }
    }

    /// <summary>The goals directly inside a control construct or a call of a meta-predicate.</summary>
    private IEnumerable<Term> GoalsIn(LoadTimeRunner runner, ModuleBuilder builder, Term goal, string? qualifier, VariableSupply variables)
    {
        MetaArgument[] meta = goal is Compound call ? metaCalls.Of(runner, builder, call, qualifier).Arguments : [];
        for (int i = 0; i < meta.Length; i++)
        {
            Term inner = ArgumentsOf(goal)[i];
            while (meta[i].Kind == MetaKind.QuantifiedGoal && inner is Compound { Name: "^", Arguments: [_, var quantified] })
            {
                inner = quantified;
            }

            if (meta[i].Kind is MetaKind.Closure or MetaKind.QuantifiedGoal && inner is Atom or Compound)
            {
                Term[] extra = [.. Enumerable.Range(0, meta[i].ExtraArguments).Select(_ => variables.Next(inner.Span))];
                yield return extra.Length == 0 ? inner : GoalTerms.Extend(inner, inner.Span, extra);
            }
        }
    }
}
