namespace Hiord.Domains;

/// <summary>Turns a deterministic draft into the one interned type with its language.</summary>
internal sealed class Minimiser
{
    private readonly TypeStore store;
    private readonly Dictionary<Draft, int> visitOrder = [];
    private readonly List<Draft> open = [];

    private Minimiser(TypeStore store) => this.store = store;

    public static RegularType Finish(TypeStore store, Draft root)
    {
        if (root.Finished is null)
        {
            List<Draft> drafts = Unfinished(root);
            DropEmptyAlternatives(drafts);
            drafts.ForEach(Normalise);
            new Minimiser(store).Visit(root);
        }

        return root.Finished!;
    }

    private static List<Draft> Unfinished(Draft root)
    {
        List<Draft> found = [root];
        HashSet<Draft> seen = [root];
        for (int i = 0; i < found.Count; i++)
        {
            foreach ((_, Draft[] arguments) in found[i].Alternatives)
            {
                foreach (Draft argument in arguments)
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
    private static void DropEmptyAlternatives(List<Draft> drafts)
    {
        HashSet<Draft> inhabited = [];
        Predicate<Draft> isInhabited = draft => draft.Finished is { } type ? !type.IsEmpty : inhabited.Contains(draft);
        Predicate<(Symbol Symbol, Draft[] Arguments)> isUsable = alternative => Array.TrueForAll(alternative.Arguments, isInhabited);
        for (int before = -1; before != inhabited.Count && inhabited.Count < drafts.Count;)
        {
            before = inhabited.Count;
            for (int i = drafts.Count - 1; i >= 0; i--)
            {
                Draft draft = drafts[i];
                if (draft.Others != OtherCompounds.None || !draft.Scalars.IsEmpty || draft.Alternatives.Exists(isUsable))
                {
                    inhabited.Add(draft);
                }
            }
        }

        drafts.ForEach(draft => draft.Alternatives.RemoveAll(alternative => !isUsable(alternative)));
    }

    private static void Normalise(Draft draft)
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

    private static bool IsGround((Symbol Symbol, Draft[] Arguments) alternative) =>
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
    private int Visit(Draft draft)
    {
        int order = visitOrder[draft] = visitOrder.Count,
            lowest = int.MaxValue,
            start = open.Count;
        open.Add(draft);
        foreach ((_, Draft[] arguments) in draft.Alternatives)
        {
            foreach (Draft argument in arguments)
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
