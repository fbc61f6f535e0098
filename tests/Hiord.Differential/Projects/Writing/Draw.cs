using Hiord.Differential.Generation;

namespace Hiord.Differential.Projects.Writing;

/// <summary>
/// The dice of one part of a project. Each part has its own, so that leaving one feature out does not change the others. That is what
/// lets a failing project shrink.
/// </summary>
internal sealed class Draw(int id, IReadOnlySet<int> omitted, List<UsedFeature> used)
{
    private readonly Dice dice = new(id);

    public bool Percent(int chance) => dice.Percent(chance);

    public int Between(int least, int most) => dice.Between(least, most);

    public T Pick<T>(params IReadOnlyList<T> choices) => dice.Pick(choices);

    public Draw Part() => new(dice.Below(int.MaxValue), omitted, used);

    /// <summary>Writes one of the features, with the given chance. Otherwise, or where it is left out, writes the plain thing.</summary>
    public T Choose<T>(int chance, Func<Draw, T> plain, params IReadOnlyList<(string Name, Func<Draw, T> Write)> features)
    {
        int partId = dice.Below(int.MaxValue);
        Draw part = new(partId, omitted, used);
        (string name, Func<Draw, T> write) = Pick(features);
        if (!Percent(chance) || omitted.Contains(partId))
        {
            return plain(part);
        }

        used.Add(new UsedFeature(partId, name));
        return write(part);
    }
}

internal sealed record UsedFeature(int Id, string Name);
