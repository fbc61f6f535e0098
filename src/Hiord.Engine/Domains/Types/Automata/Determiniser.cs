using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.Types.Automata;

/// <summary>
/// The subset construction for top-down tree automata. Alternatives with one functor are merged argument by
/// argument, so the result may hold more terms than the draft: <c>f(a,a) | f(b,b)</c> gains <c>f(a,b)</c>.
/// </summary>
internal sealed class Determiniser(TypeStore store, int mostStates)
{
    private readonly Dictionary<RegularType, StateBuilder> finished = [];
    private readonly Dictionary<StateBuilder, int> numbers = [];
    private readonly Dictionary<int[], StateBuilder> subsets = new(SequenceComparer.Instance);

    /// <summary>Whether the result is known to hold no more terms than the draft.</summary>
    public bool IsExact { get; private set; } = true;

    /// <summary>The draft for an interned type. Using one draft for one type lets more unions be seen as exact.</summary>
    public StateBuilder Of(RegularType type) =>
        finished.TryGetValue(type, out StateBuilder? draft) ? draft : finished[type] = new StateBuilder(type);

    public RegularType Finish(StateBuilder root) => Minimiser.Finish(store, Union([root]));

    private StateBuilder Union(IEnumerable<StateBuilder> drafts)
    {
        List<StateBuilder> members = Closure(drafts);
        if (members is [{ Finished: not null } only])
        {
            return only;
        }

        int[] key =
        [
            .. members.ConvertAll(member => numbers.TryGetValue(member, out int number) ? number : numbers[member] = numbers.Count),
        ];
        Array.Sort(key);
        if (subsets.TryGetValue(key, out StateBuilder? union))
        {
            return union;
        }

        if (subsets.Count >= mostStates)
        {
            IsExact = false;
            return Of(store.Any);
        }

        union = subsets[key] = new StateBuilder();
        Fill(union, members.ConvertAll(Opened));
        return union;
    }

    private void Fill(StateBuilder union, List<StateBuilder> members)
    {
        union.Known = members.Count == 0 ? [] : members[0].Known;
        foreach (StateBuilder member in members)
        {
            IsExact &= TypeLabel.AreSame(union.Known, member.Known);
            union.Known = KnownProperty.Common(union.Known, member.Known);
            union.Scalars = union.Scalars.Join(member.Scalars);
            union.Others = member.Others > union.Others ? member.Others : union.Others;
        }

        if (union.Others == OtherCompounds.All)
        {
            return;
        }

        foreach (
            IGrouping<Symbol, StateBuilder[]> rows in members
                .SelectMany(member => member.Alternatives)
                .GroupBy(row => row.Symbol, row => row.Arguments)
        )
        {
            int differing = 0;
            union.Add(rows.Key, i =>
            {
                StateBuilder[] column = [.. rows.Select(row => row[i]).Distinct()];
                differing += column.Length > 1 ? 1 : 0;
                return Union(column);
            });
            IsExact &= differing <= 1 && union.Others == OtherCompounds.None;
        }
    }

    /// <summary>The drafts with all that they include, less those that hold nothing themselves.</summary>
    private static List<StateBuilder> Closure(IEnumerable<StateBuilder> drafts)
    {
        List<StateBuilder> members = [.. drafts];
        HashSet<StateBuilder> seen = [.. members];
        for (int i = 0; i < members.Count; i++)
        {
            members.AddRange(members[i].Includes.FindAll(seen.Add));
        }

        members.RemoveAll(member =>
            member.Finished?.IsEmpty ?? (member.Alternatives.Count == 0 && member.Others == OtherCompounds.None && member.Scalars.IsEmpty)
        );
        return members;
    }

    private StateBuilder Opened(StateBuilder draft)
    {
        if (draft.Finished is not { } type)
        {
            return draft;
        }

        StateBuilder opened = StateBuilder.Like(type);
        for (int i = 0; i < type.Symbols.Length; i++)
        {
            opened.Alternatives.Add((type.Symbols[i], Array.ConvertAll(type.Arguments[i], Of)));
        }

        return opened;
    }
}
