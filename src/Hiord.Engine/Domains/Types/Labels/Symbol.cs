using Hiord.Domains.Types.Automata;
using Hiord.Syntax;

namespace Hiord.Domains.Types.Labels;

/// <summary>The functor of a compound term, interned by <see cref="TypeStore"/> so that equality is identity.</summary>
internal sealed class Symbol(Functor functor)
{
    private readonly int hash = functor.GetHashCode();

    public Functor Functor { get; } = functor;

    public string Name => Functor.Name;

    public int Arity => Functor.Arity;

    public bool IsListCell { get; } = functor == Functor.ListCell;

    public bool Is(string name, int arity) => Arity == arity && Name == name;

    public override int GetHashCode() => hash;

    public override string ToString() => Functor.ToString();
}
