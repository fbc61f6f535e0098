using static Hiord.Program.Forms.GoalTerms;

namespace Hiord.Loading.Expansion;

/// <summary>Expands the goals of one body until no link takes any, through control constructs and meta-arguments.</summary>
internal sealed class GoalExpansion(List<IExpansionLink> links)
{
    private readonly List<Term> open = [];

    public Term Expand(ExpansionSite site, Term goal)
    {
        if (goal is Compound { Name: ":", Arguments: [Atom module, var inner] } qualified)
        {
            string? qualifier = module.Name == site.Context.Module.Name ? null : module.Name;
            return With(qualified, [module, Expand(site with { Qualifier = qualifier }, inner)]);
        }

        if (goal is not (Atom or Compound))
        {
            return goal;
        }

        // A goal that is met again inside its own expansion stays as it is.
        foreach (IExpansionLink link in open.Exists(each => Terms.AreIdentical(each, goal)) ? [] : links)
        {
            ExpansionAnswer answer = link.ExpandGoal(site, goal);
            if (answer.Outcome == ExpansionOutcome.Unknown)
            {
                site.Context.DoubtGoal(goal.Span, answer.Spot!);
                return goal;
            }

            if (answer.Terms is [var replacement] && !Terms.AreIdentical(replacement, goal))
            {
                open.Add(goal);
                Term result = Expand(site, replacement);
                open.RemoveAt(open.Count - 1);
                return result;
            }
        }

        if (goal is not Compound call)
        {
            return goal;
        }

        if (IsControl(call))
        {
            return With(call, Array.ConvertAll(call.Arguments, each => Expand(site, each)));
        }

        return LoadedProject.Standard(site.Context.Module.Dialect, new Functor(call.Name, call.Arity))?.MetaArguments is { } meta
            ? With(call, [.. call.Arguments.Select((each, i) => meta[i] is (MetaKind.Closure, 0) ? Expand(site, each) : each)])
            : goal;
    }

    private static Compound With(Compound original, Term[] arguments) =>
        arguments.SequenceEqual(original.Arguments) ? original : new Compound(original.Name, arguments, original.Span);
}
