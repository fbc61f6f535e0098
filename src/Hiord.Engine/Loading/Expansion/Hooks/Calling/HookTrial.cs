using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Hooks.Finding;
using Hiord.Loading.Expansion.Links;
using Hiord.Loading.Running;
using Hiord.Loading.Running.State;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Hooks.Calling;

/// <summary>Runs hooks, and turns a result that is not exact into an unknown answer with the marks that go with it.</summary>
internal sealed class HookTrial
{
    private readonly LoadTimeRunner loadTime;
    private readonly Dictionary<(ExpansionHook, ModuleBuilder, Functor?), bool> takesAnything = [];
    private readonly Dictionary<ExpansionHook, BlindSpot> spots = [];
    private readonly Dictionary<(ExpansionHook, Functor), bool> mayTake = [];
    private HookTerms? terms;

    public HookTrial(LoadTimeRunner loadTime)
    {
        this.loadTime = loadTime;
        Runner = new HookRunner(loadTime);
        Effects = new HookEffects(Runner);
    }

    public HookRunner Runner { get; }

    public HookEffects Effects { get; }

    /// <summary>All goals of one clause share their variables, so they share one conversion.</summary>
    public HookCall CallAt(LoadPoint point, VariableSupply variables, string? qualifier)
    {
        terms = terms?.Variables == variables ? terms : new HookTerms(loadTime.Machine.Store, point.Builder.Module, point.Place, variables);
        return new HookCall(point, terms, qualifier);
    }

    /// <summary>
    /// Whether a hook may take some term with a functor, anywhere. One run then answers for all goals of a predicate, which most hooks
    /// with a variable in their head refuse by name. The answer is kept, so it may be asked only once all files are read.
    /// </summary>
    public bool MayTake(ExpansionHook hook, Functor functor, LoadPoint point)
    {
        if (!mayTake.TryGetValue((hook, functor), out bool known))
        {
            Term[] arguments = [.. Enumerable.Range(0, functor.Arity).Select(_ => new Atom(Conversion.UnknownTerm))];
            Term probe = functor.Arity == 0 ? new Atom(functor.Name) : new Compound(functor.Name, arguments);
            HookTerms alone = new(loadTime.Machine.Store, point.Builder.Module, point.Place, new VariableSupply(0));
            HookCall call = new(point, alone, null) { IsAnywhere = true };
            mayTake[(hook, functor)] = known = Runner.Run(hook, probe, call, isTrial: true).Answers.Count > 0;
        }

        return known;
    }

    /// <summary>One hook is one blind spot, with the first reason that was met.</summary>
    public BlindSpot SpotOf(ExpansionHook hook, string what, string remedy) =>
        spots.TryGetValue(hook, out BlindSpot? known) ? known : spots[hook] = hook.Spot(what, remedy);

    /// <summary>Marks what a hook may give for a term or goal.</summary>
    /// <param name="hook">The hook.</param>
    /// <param name="input">The term or goal.</param>
    /// <param name="call">Where it stands.</param>
    /// <param name="result">What the hook may do with it.</param>
    /// <param name="spot">Why that is not certain.</param>
    /// <param name="standsAlone">Whether the input is known to mean something without the hook.</param>
    public ExpansionAnswer Doubt(ExpansionHook hook, Term input, HookCall call, HookResult result, BlindSpot spot, bool standsAlone = false)
    {
        ModuleBuilder builder = call.Point.Builder;
        bool isLikely = !standsAlone && !TakesAnything(hook, input, call);
        foreach (Term answer in result.Answers)
        {
            if (hook.OfGoals)
            {
                Effects.MayCall(builder, hook, answer);
            }
            else
            {
                Effects.MayLoad(builder, hook, answer, spot, isLikely);
            }
        }

        if (result.MayGiveOthers && hook.OfGoals)
        {
            Effects.MayCall(builder, hook, new Atom(Conversion.UnknownTerm));
        }

        if (result.MayDefine || (result.MayGiveOthers && !hook.OfGoals))
        {
            Effects.MayLoadAnything(builder, hook, spot, isLikely: false);
        }

        bool keepsBody = !hook.OfGoals && result.Answers.TrueForAll(answer => KeepsBody(input, answer));
        return ExpansionAnswer.Unknown(spot) with { IsLikelyAsWritten = !isLikely || keepsBody };
    }

    /// <summary>Whether an answer runs the body of a rule as it was written, whatever it does to the head or adds around it.</summary>
    private static bool KeepsBody(Term input, Term answer) =>
        input is Compound { Name: ":-" or "-->" or "=>", Arguments: [_, var body] } rule
        && (answer is Atom { Name: Atom.EmptyList } || HookEffects.Sentences(answer).Any(each =>
            Unqualify(each).Plain is Compound { Arguments: [_, var kept] } other && other.Name == rule.Name
            && Terms.Conjuncts(kept).Contains(Terms.Conjuncts(body)[0])));

    /// <summary>
    /// Whether the hook might also take a term that no program holds. Then what cannot be run is its test of whether a term is for it,
    /// and most terms are not.
    /// <code>
    /// user:goal_expansion(G, X) :- rdf_macro(G, X).   % rdf_macro/2 is in a library that is absent
    /// </code>
    /// </summary>
    private bool TakesAnything(ExpansionHook hook, Term input, HookCall call)
    {
        Functor? neck = !hook.OfGoals && input is Compound { Name: ":-" or "-->" or "=>" } ? Functor.Of(input) : null;
        if (!takesAnything.TryGetValue((hook, call.Point.Builder, neck), out bool known))
        {
            Term stranger = new Compound("stranger\uFDD1", [new Atom("stranger\uFDD1")]);
            Term probe = neck is { } rule ? new Compound(rule.Name, [.. Enumerable.Repeat(stranger, rule.Arity)]) : stranger;
            takesAnything[(hook, call.Point.Builder, neck)] = known = MayUnify(hook.Pattern, probe)
                && Runner.Run(hook, probe, call, isTrial: true).Answers.Count > 0;
        }

        return known;
    }
}
