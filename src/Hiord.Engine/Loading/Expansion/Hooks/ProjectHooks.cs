using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Expansion.Hooks.Calling;
using Hiord.Loading.Expansion.Hooks.Finding;
using Hiord.Loading.Expansion.Links;
using Hiord.Loading.Running;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Hooks;

/// <summary>
/// The project's own <c>term_expansion</c> and <c>goal_expansion</c> clauses. As in SWI-Prolog, a term goes to the hooks of the module
/// that is being read, then to those of the modules that it inherits from, and each of them is one link of the chain.
/// </summary>
internal sealed class ProjectHooks
{
    private readonly Dictionary<(string Owner, bool OfGoals), HookIndex> inForce = [];
    private readonly UnorderedHooks unordered;
    private (ModuleBuilder? Builder, int Imports, int Hooks, int Files) seenAt;
    private List<ExpansionHook> loaded = [];
    private HookTrial? trial;

    public ProjectHooks(MetaCalls metaCalls)
    {
        Registry = new HookRegistry(Graph);
        unordered = new UnorderedHooks(Graph, Registry, metaCalls);
    }

    public LoadGraph Graph { get; } = new();

    public HookRegistry Registry { get; }

    public IEnumerable<IExpansionLink> Links =>
    [
        new Link(this, site => site.Qualifier ?? site.Context.Module.Name, isInherited: false),
        new Link(this, site => site is { Qualifier: null, Context.Module.IsTestUnit: true }
            ? site.Context.Module.Parent!.Name : null, isInherited: false),
        new Link(this, _ => "user", isInherited: true),
        new Link(this, _ => "system", isInherited: true),
    ];

    /// <summary>Finds the hooks that are in force for the next term of a module.</summary>
    public void CatchUp(ModuleBuilder builder)
    {
        Registry.CatchUp(builder);
        (ModuleBuilder, int, int, int) now = (builder, builder.Imports.Count, Registry.Version, Graph.Version);
        if (Registry.All.Count > 0 && now != seenAt)
        {
            HashSet<ModuleBuilder> definers = Graph.LoadedSoFar(builder);
            (seenAt, loaded) = (now, Registry.All.FindAll(hook => !hook.IsAssertedLater && definers.Contains(hook.Definer)));
            inForce.Clear();
            unordered.NoteInForce(builder, loaded);
        }
    }

    /// <summary>Called once all files are read.</summary>
    public void Complete(List<ModuleBuilder> builders, LoadTimeRunner runner)
    {
        if (Registry.All.Count > 0)
        {
            trial ??= new HookTrial(runner);
            unordered.Mark(builders, trial, runner);
            trial.Effects.Complete();
        }
    }

    private static bool IsCertain(ExpansionHook hook, LoadContext context) =>
        !hook.MayBeAbsent && !hook.Clause.IsSingleSided && Branch.Implies(context.Branch, hook.Clause.Branch);

    private ExpansionAnswer Expand(ExpansionSite site, string owner, Term input, bool ofGoals)
    {
        if (!inForce.TryGetValue((owner, ofGoals), out HookIndex? index))
        {
            // The predicate with four arguments is tried first.
            inForce[(owner, ofGoals)] = index = new HookIndex(
                loaded.Where(hook => hook.Owner == owner && hook.OfGoals == ofGoals).OrderByDescending(hook => hook.Functor.Arity));
        }

        LoadContext context = site.Context;
        ExpansionAnswer? unknown = null;
        (int CutOff, int MayBeCutOff) arity = default;
        foreach (ExpansionHook hook in index.For(input))
        {
            if (hook.Functor.Arity == arity.CutOff || !MayUnify(hook.Pattern, input)
                || Branch.AreRivals(context.Branch, hook.Clause.Branch))
            {
                continue;
            }

            trial ??= new HookTrial(context.Runner);
            HookCall call = trial.CallAt(context.Point, site.Variables, site.Qualifier);
            HookResult result = Run(hook, input, call);
            bool isSure = IsCertain(hook, context);
            if (result.Answers.Count > 0)
            {
                string? doubt = result.Doubt
                    ?? (!isSure ? "stands under a condition that is not decided"
                        : hook.Functor.Arity == arity.MayBeCutOff || unknown is not null ? "follows a clause that cannot be run"
                        : result.MayBindSource ? "binds a variable of the clause that it expands"
                        : site.IsPerhapsSkipped ? "meets a goal in a lambda or an autoloaded meta-predicate, where it may not be applied"
                        : null);
                if (doubt is null)
                {
                    unordered.NoteApplied(hook, context, input);
                    return ExpansionAnswer.Expanded(ofGoals ? result.Answers : [.. HookEffects.Sentences(result.Answers[0])]);
                }

                BlindSpot spot = trial.SpotOf(hook, doubt, "let it match only what it rewrites, or write that code out");
                ExpansionAnswer next = trial.Doubt(hook, input, call, result, spot);
                unknown = unknown is { IsLikelyAsWritten: false } ? unknown : next;
            }

            if (isSure && !result.MayPass)
            {
                if (!result.MayCutOff)
                {
                    break;
                }

                arity.CutOff = hook.Functor.Arity;
            }
            else if (result.MayCutOff)
            {
                arity.MayBeCutOff = hook.Functor.Arity;
            }
        }

        return unknown ?? ExpansionAnswer.NotMine;
    }

    /// <summary>A clause that an expansion may have rewritten is not the hook that runs.</summary>
    private HookResult Run(ExpansionHook hook, Term input, HookCall call)
    {
        HookResult result = trial!.Runner.Run(hook, input, call);
        if (hook.Clause.MayBeRewritten && (result.Answers.Count > 0 || hook.Pattern is not Variable))
        {
            result.Answers.AddRange(result.Answers.Count == 0 ? [new Atom(Conversion.UnknownTerm, input.Span)] : []);
            (result.MayPass, result.Doubt) = (true, result.Doubt ?? "may itself be rewritten by another");
        }

        return result;
    }

    private sealed class Link(ProjectHooks hooks, Func<ExpansionSite, string?> ownerAt, bool isInherited) : IExpansionLink
    {
        public bool SeesItsOwnOutput(ExpansionSite site) => site.Context.Profile.KeepsTermExpansionInUser;

        public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term) => Expand(site, term, ofGoals: false);

        public ExpansionAnswer ExpandGoal(ExpansionSite site, Term goal) => Expand(site, goal, ofGoals: true);

        private ExpansionAnswer Expand(ExpansionSite site, Term input, bool ofGoals) =>
            hooks.loaded.Count > 0 && ownerAt(site) is { } owner && (isInherited || owner is not ("user" or "system"))
                ? hooks.Expand(site, owner, input, ofGoals)
                : ExpansionAnswer.NotMine;
    }
}
