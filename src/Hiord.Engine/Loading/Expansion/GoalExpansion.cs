using Hiord.Base.Budgets.Input;
using Hiord.Loading.Expansion.Links;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion;

/// <summary>Expands the goals of one body until no link takes any, through control constructs and meta-arguments.</summary>
internal sealed class GoalExpansion(List<IExpansionLink> links, MetaCalls metaCalls)
{
    /// <summary>The goals whose expansions are being expanded in their turn.</summary>
    private readonly List<Term> open = [];
    private int expansions;

    /// <summary>The clauses of the predicates that stand for closures whose expansion is no closure.</summary>
    public List<Term> Wrappers { get; } = [];

    public static BlindSpot Endless(Place place) =>
        new(BlindSpotKind.Limit, place, "the expansion of this clause does not end", "look for a hook that takes its own output");

    public Term Expand(ExpansionSite site, Term goal)
    {
        // A long conjunction needs no deep stack.
        List<(Compound Original, Term First)>? spine = null;
        Term? result;
        while ((result = Replace(site, goal)) is null && goal is Compound { Name: ",", Arguments: [var first, var rest] } both)
        {
            (spine ??= []).Add((both, Expand(site, first)));
            goal = rest;
        }

        result ??= goal is Compound call ? ExpandArguments(site, call) : goal;
        for (int i = (spine?.Count ?? 0) - 1; i >= 0; i--)
        {
            result = With(spine![i].Original, spine[i].First, result);
        }

        return result;
    }

    private static Compound With(Compound original, params Term[] arguments) =>
        arguments.SequenceEqual(original.Arguments) ? original : new Compound(original.Name, arguments, original.Span);

    /// <summary>What the links make of a goal as a whole; null where only its arguments remain to be expanded.</summary>
    private Term? Replace(ExpansionSite site, Term goal)
    {
        if (goal is Compound { Name: ":", Arguments: [Atom module, var inner] } qualified)
        {
            return With(qualified, module,
                Expand(site with { Qualifier = module.Name == site.Context.Module.Name ? null : module.Name }, inner));
        }

        // A goal that is met again inside its own expansion stays as it is.
        if (goal is not (Atom or Compound) || (open.Count > 0 && open.Exists(each => Terms.AreIdentical(each, goal))))
        {
            return null;
        }

        foreach (IExpansionLink link in links)
        {
            ExpansionAnswer answer = link.ExpandGoal(site, goal);
            if (answer.Spot is { } spot)
            {
                site.Context.DoubtGoal(answer.IsLikelyAsWritten ? null : goal.Span, spot);
                if (!answer.IsLikelyAsWritten)
                {
                    return goal;
                }
            }
            else if (answer.Terms is [var replacement] && !Terms.AreIdentical(replacement, goal))
            {
                return ExpandAgain(site, goal, replacement);
            }
        }

        return null;
    }

    private Term ExpandAgain(ExpansionSite site, Term goal, Term replacement)
    {
        if (open.Count >= LoadingLimits.ExpansionDepth || ++expansions > LoadingLimits.ExpansionsInClause)
        {
            site.Context.DoubtGoal(goal.Span, Endless(site.Context.Place));
            return goal;
        }

        open.Add(goal);
        Term result = Expand(site, replacement);
        open.RemoveAt(open.Count - 1);
        return result;
    }

    private Compound ExpandArguments(ExpansionSite site, Compound call)
    {
        (MetaArgument[] meta, bool isPerhapsSkipped) = metaCalls.Of(site.Context.Runner, site.Context.Builder, call, site.Qualifier);
        if (meta.Length == 0)
        {
            return call;
        }

        site = isPerhapsSkipped ? site with { IsPerhapsSkipped = true } : site;
        Term[] arguments = [.. call.Arguments];
        for (int i = 0; i < meta.Length; i++)
        {
            arguments[i] = meta[i] switch
            {
                (MetaKind.Closure, 0) => Expand(site, arguments[i]),
                (MetaKind.Closure, int extra) when arguments[i] is Atom or Compound => ExpandClosure(site, arguments[i], extra),
                (MetaKind.QuantifiedGoal, _) => ExpandQuantified(site, arguments[i]),
                _ => arguments[i],
            };
        }

        // An expansion must not turn a disjunction into an if-then-else.
        if (call is { Name: ";", Arguments: [not Compound { Name: "->", Arity: 2 } and var left, _] }
            && arguments[0] is Compound { Name: "->", Arity: 2 })
        {
            arguments[0] = Make(",", left.Span, arguments[0], new Atom("true", EndOf(left.Span)));
        }

        return With(call, arguments);
    }

    /// <summary>The variables that an expansion brings into the goal of <c>bagof/3</c> must not group its answers.</summary>
    private Term ExpandQuantified(ExpansionSite site, Term goal)
    {
        if (goal is Compound { Name: "^", Arguments: [var bound, var inner] } quantified)
        {
            return With(quantified, bound, ExpandQuantified(site, inner));
        }

        Term expanded = Expand(site, goal);
        Term[] added = expanded == goal
            ? [] : [.. Terms.Variables(expanded).ExceptBy(Terms.Variables(goal).Select(each => each.Index), each => each.Index)];
        return added.Length == 0 ? expanded : Make("^", goal.Span, Make("v", goal.Span, added), expanded);
    }

    private Term ExpandClosure(ExpansionSite site, Term closure, int count)
    {
        if (Unqualify(closure).Plain is not (Atom or Compound { Name: not ":" }))
        {
            return closure;
        }

        Term[] extra = [.. Enumerable.Range(0, count).Select(_ => site.Variables.Next(closure.Span))];
        Term goal = Extend(closure, closure.Span, extra);
        Term expanded = Expand(site, goal);
        if (expanded == goal)
        {
            return closure;
        }

        if (Shorten(expanded, extra) is { } shortened)
        {
            return shortened;
        }

        Term[] shared = [.. Terms.Variables(closure)];
        string name = $"__aux_wrapper_{site.Context.Builder.Mentions.Count}_{Wrappers.Count}";
        Term body = site.Qualifier is { } module ? Make(":", closure.Span, new Atom(module, closure.Span), expanded) : expanded;
        Wrappers.Add(Make(":-", closure.Span, Make(name, closure.Span, [.. shared, .. extra]), body));
        Term wrapper = shared.Length == 0 ? new Atom(name, closure.Span) : Make(name, closure.Span, shared);
        return site.Qualifier is null ? wrapper : Make(":", closure.Span, new Atom(site.Context.Module.Name, closure.Span), wrapper);
    }

    /// <summary>The closure that gives a goal when it is called with some variables; null if there is none.</summary>
    private static Term? Shorten(Term goal, Term[] extra)
    {
        if (goal is Compound { Name: ":", Arguments: [var module, var inner] })
        {
            return Shorten(inner, extra) is { } closure ? Make(":", goal.Span, module, closure) : null;
        }

        int given = ArgumentsOf(goal).Length - extra.Length;
        if (goal is not Compound call || given < 0
            || !call.Arguments[given..].Zip(extra).All(pair => Terms.AreIdentical(pair.First, pair.Second)))
        {
            return null;
        }

        return given == 0 ? new Atom(call.Name, goal.Span) : Make(call.Name, goal.Span, call.Arguments[..given]);
    }
}
