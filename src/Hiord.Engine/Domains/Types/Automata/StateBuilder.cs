using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.Types.Automata;

/// <summary>
/// A state of a tree automaton under construction. It may be empty, redundant or cyclic; <see cref="Minimiser"/>
/// turns it into a type. One that repeats a functor or includes others goes through <see cref="Determiniser"/> first.
/// </summary>
internal sealed class StateBuilder
{
    private List<(Symbol Symbol, StateBuilder[] Arguments)>? alternatives;
    private List<StateBuilder>? includes;

    public StateBuilder()
    {
    }

    public StateBuilder(RegularType finished) => Finished = finished;

    /// <summary>The type that this stands for, once that is known.</summary>
    public RegularType? Finished { get; set; }

    public Scalars Scalars { get; set; } = Scalars.None;

    public OtherCompounds Others { get; set; }

    public KnownProperty[] Known { get; set; } = [];

    public List<(Symbol Symbol, StateBuilder[] Arguments)> Alternatives => alternatives ??= [];

    /// <summary>States whose terms belong to this one as well.</summary>
    public List<StateBuilder> Includes => includes ??= [];

    public TypeLabel Label => new(Scalars, Others, [.. Alternatives.ConvertAll(alternative => alternative.Symbol)], Known);

    /// <summary>A state with a type's label, less its listed functors.</summary>
    public static StateBuilder Like(RegularType type) => new() { Scalars = type.Scalars, Others = type.Others, Known = type.Known };

    public void Add(Symbol symbol, Func<int, StateBuilder> argument)
    {
        StateBuilder[] arguments = new StateBuilder[symbol.Arity];
        Alternatives.Add((symbol, arguments));
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = argument(i);
        }
    }
}
