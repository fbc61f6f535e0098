using System.Collections;

namespace Hiord.Base;

/// <summary>A list whose items are made when one is first asked for. Any thread may read it.</summary>
internal sealed class LazyList<T>(int count, Func<List<T>> make) : IReadOnlyList<T>
{
    private readonly Lazy<List<T>> items = new(make);

    public int Count => count;

    public T this[int index] => items.Value[index];

    public IEnumerator<T> GetEnumerator() => items.Value.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
