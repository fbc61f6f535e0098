using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.States;

/// <summary>Relations between terms.</summary>
internal sealed partial class State
{
    public Fact[] Facts { get; private set; } = [];

    /// <summary>A fact is never taken back, so one that a later binding could break is not kept.</summary>
    public void AddFact(KnownProperty property, int[] terms)
    {
        if (!HasFact(property, terms) && (property.IsStable || OpenLeaves(terms).Count == 0))
        {
            Facts = [.. Facts, new Fact(property, Orders.None, terms)];
        }
    }

    public bool HasFact(KnownProperty property, int[] terms) =>
        Array.Exists(Facts, fact => fact.Property == property && AreSame(fact.Nodes, terms));

    /// <summary>Notes how the values of two ground terms compare.</summary>
    public void AddOrder(int left, Orders orders, int right) => Facts = [.. Facts, new Fact(null, orders, [left, right])];

    /// <summary>The outcomes that the noted comparisons leave for two terms.</summary>
    public Orders OrderOf(int left, int right)
    {
        Orders orders = Orders.All;
        foreach (Fact fact in Facts)
        {
            if (fact.Property is null)
            {
                orders &=
                    AreSame(fact.Nodes, [left, right]) ? fact.Orders
                    : AreSame(fact.Nodes, [right, left]) ? Reversed(fact.Orders)
                    : Orders.All;
            }
        }

        return orders;
    }

    /// <summary>Whether two nodes are certainly identical terms.</summary>
    public bool AreSame(int left, int right, int depth = 6)
    {
        (left, right) = (Find(left), Find(right));
        if (left == right || (nodes[left].Type is { IsSingleton: true } type && type == nodes[right].Type))
        {
            return true;
        }

        return depth > 0
            && nodes[left].Symbol is { } symbol
            && symbol == nodes[right].Symbol
            && AreSame(nodes[left].Arguments, nodes[right].Arguments, depth - 1);
    }

    public static Orders Reversed(Orders orders) =>
        (orders & (Orders.Equal | Orders.Unordered))
        | ((orders & Orders.Less) != 0 ? Orders.Greater : Orders.None)
        | ((orders & Orders.Greater) != 0 ? Orders.Less : Orders.None);

    private bool AreSame(ReadOnlySpan<int> left, ReadOnlySpan<int> right, int depth = 6)
    {
        for (int i = 0; i < left.Length; i++)
        {
            if (!AreSame(left[i], right[i], depth))
            {
                return false;
            }
        }

        return true;
    }
}
