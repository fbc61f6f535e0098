using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.Types.Automata;

/// <summary>Turns a deterministic draft into the one interned type with its language.</summary>
internal sealed class Minimiser
{
    private readonly TypeStore store;
    private readonly Dictionary<StateBuilder, int> visitOrder = [];
    private readonly List<StateBuilder> open = [];

    private Minimiser(TypeStore store) => this.store = store;

    public static RegularType Finish(TypeStore store, StateBuilder root)
    {
        if (root.Finished is null)
        {
            List<StateBuilder> drafts = Unfinished(root);
            DropEmptyAlternatives(drafts);
            drafts.ForEach(Normalise);
            new Minimiser(store).Visit(root);
        }

        return root.Finished!;
    }

    private static List<StateBuilder> Unfinished(StateBuilder root)
    {
        List<StateBuilder> found = [root];
        HashSet<StateBuilder> seen = [root];
        for (int i = 0; i < found.Count; i++)
        {
            foreach ((_, StateBuilder[] arguments) in found[i].Alternatives)
            {
                foreach (StateBuilder argument in arguments)
                {
                    if (argument.Finished is null && seen.Add(argument))
                    {
                        found.Add(argument);
                    }
                }
            }
        }

        return found;
    }

    /// <summary>Terms are finite, so a state is inhabited only if a least fixpoint says so.</summary>
    private static void DropEmptyAlternatives(List<StateBuilder> drafts)
    {
        HashSet<StateBuilder> inhabited = [];
        Predicate<StateBuilder> isInhabited = draft => draft.Finished is { } type ? !type.IsEmpty : inhabited.Contains(draft);
        Predicate<(Symbol Symbol, StateBuilder[] Arguments)> isUsable = alternative => Array.TrueForAll(alternative.Arguments, isInhabited);
        for (int before = -1; before != inhabited.Count && inhabited.Count < drafts.Count;)
        {
            before = inhabited.Count;
            for (int i = drafts.Count - 1; i >= 0; i--)
            {
                StateBuilder draft = drafts[i];
                if (draft.Others != OtherCompounds.None || !draft.Scalars.IsEmpty || draft.Alternatives.Exists(isUsable))
                {
                    inhabited.Add(draft);
                }
            }
        }

        drafts.ForEach(draft => draft.Alternatives.RemoveAll(alternative => !isUsable(alternative)));
    }

    private static void Normalise(StateBuilder draft)
    {
        if (draft.Others == OtherCompounds.None)
        {
            if (draft.Alternatives.Count > 1)
            {
                draft.Alternatives.Sort((left, right) => left.Symbol.Functor.CompareTo(right.Symbol.Functor));
            }
        }
        else if (draft.Alternatives.Count > 0)
        {
            draft.Others =
                draft.Others == OtherCompounds.Ground && draft.Alternatives.TrueForAll(IsGround) ? draft.Others : OtherCompounds.All;
            draft.Alternatives.Clear();
        }
    }

    private static bool IsGround((Symbol Symbol, StateBuilder[] Arguments) alternative) =>
        alternative.Arguments.All(argument =>
            argument.Finished?.IsGround
            ?? Unfinished(argument)
                .TrueForAll(draft =>
                    !draft.Scalars.Has(ScalarKinds.Variable)
                    && draft.Others != OtherCompounds.All
                    && draft.Alternatives.TrueForAll(below => Array.TrueForAll(below.Arguments, next => next.Finished?.IsGround ?? true))
                )
        );

    /// <summary>Tarjan's algorithm: each strongly connected component is finished after all that it refers to.</summary>
    private int Visit(StateBuilder draft)
    {
        int order = visitOrder[draft] = visitOrder.Count,
            lowest = int.MaxValue,
            start = open.Count;
        open.Add(draft);
        foreach ((_, StateBuilder[] arguments) in draft.Alternatives)
        {
            foreach (StateBuilder argument in arguments)
            {
                if (argument.Finished is null)
                {
                    lowest = Math.Min(lowest, visitOrder.TryGetValue(argument, out int seen) ? seen : Visit(argument));
                }
            }
        }

        if (lowest < order)
        {
            return lowest;
        }

        if (lowest == order)
        {
            new CycleMinimiser(store, open[start..]).Finish();
        }
        else
        {
            draft.Finished = store.Of(
                draft.Label,
                [.. draft.Alternatives.ConvertAll(row => Array.ConvertAll(row.Arguments, next => next.Finished!))]
            );
        }

        open.RemoveRange(start, open.Count - start);
        return int.MaxValue;
    }
}
