using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Analysis.Conditions;

/// <summary>A success or comp assertion of a library. Its type variables carry element types from the call to the answer.</summary>
internal sealed class LibrarySuccessCondition
{
    private readonly RegularType[]? markedPre;
    private readonly CompiledFormula post;

    public LibrarySuccessCondition(Assertion assertion, CompiledFormula pre, CompiledFormula post, TypeLattice lattice)
    {
        (Assertion, Pre, this.post) = (assertion, pre, post);
        Reads = PositionsOf("reads");
        if (pre.Conjuncts.Concat(post.Conjuncts).SelectMany(conjunct => conjunct.Types).SelectMany(KnownIn).Any(IsOrHoldsTypeVariable))
        {
            // Under a property that is carried by name, a type variable could match terms that no walk over the shape finds.
            bool isUsable =
                pre.Conjuncts is [Conjunct only]
                && only.Types.SelectMany(KnownIn).All(IsTypeVariable)
                && post.Conjuncts.SelectMany(conjunct => conjunct.Types).SelectMany(KnownIn).All(IsTypeVariable);
            markedPre = isUsable ? pre.Conjuncts[0].Types : null;
            Pre = isUsable ? Substitute(lattice, pre, _ => lattice.Store.Any) : new CompiledFormula([], null);
        }
    }

    public Assertion Assertion { get; }

    public CompiledFormula Pre { get; }

    public bool HasPost => !post.IsTrue;

    /// <summary>The arguments that the call leaves as they are.</summary>
    public int[] Reads { get; }

    public bool Has(string global) => Assertion.Globals.Any(term => Functor.Of(term)?.Name == global);

    public int[] PositionsOf(string global) =>
        [
            .. Assertion
                .Globals.OfType<Compound>()
                .Where(term => term.Is(global, 1))
                .Select(term => term.Arguments[0])
                .OfType<Variable>()
                .Select(variable => variable.Index),
        ];

    /// <summary>The post-condition for a call that satisfies the pre-condition.</summary>
    public CompiledFormula PostFor(State state, int[] arguments)
    {
        if (markedPre is null)
        {
            return post;
        }

        TypeLattice lattice = state.Space.Lattice;
        Dictionary<KnownProperty, RegularType> bindings = markedPre
            .SelectMany(KnownIn)
            .Distinct()
            .ToDictionary(known => known, _ => lattice.Store.Empty);
        HashSet<(RegularType, RegularType)> seen = [];
        for (int i = 0; i < arguments.Length; i++)
        {
            Bind(state.TypeOf(arguments[i]), markedPre[i]);
        }

        // The call may bind the elements that it passes on.
        return Substitute(lattice, post, variable =>
            lattice.Close(state.Space.Widening.Bound(bindings.GetValueOrDefault(variable, lattice.Store.Any)))
        );

        void Bind(RegularType actual, RegularType marked)
        {
            if (marked.CarriesKnown && seen.Add((actual, marked)))
            {
                Array.ForEach(marked.Known, variable => bindings[variable] = lattice.Join(bindings[variable], actual));
                for (int i = 0; i < marked.Symbols.Length; i++)
                {
                    foreach (
                        (RegularType part, RegularType markedPart) in (lattice.ArgumentsOf(actual, marked.Symbols[i]) ?? []).Zip(
                            marked.Arguments[i]
                        )
                    )
                    {
                        Bind(part, markedPart);
                    }
                }
            }
        }
    }

    private static IEnumerable<KnownProperty> KnownIn(RegularType type) =>
        type.CarriesKnown ? type.Reachable().SelectMany(part => part.Known) : [];

    private static bool IsTypeVariable(KnownProperty known) => known is DeclaredProperty { Kind: PropertyKind.TypeVariable };

    private static bool IsOrHoldsTypeVariable(KnownProperty known) =>
        known.Key.Contains(PropertyLiteral.TypeVariablePrefix, StringComparison.Ordinal);

    private static CompiledFormula Substitute(TypeLattice lattice, CompiledFormula marked, Func<KnownProperty, RegularType> binding) =>
        marked with
        {
            Conjuncts = Array.ConvertAll(marked.Conjuncts, conjunct =>
                conjunct with
                {
                    Types = Array.ConvertAll(conjunct.Types, type =>
                        !type.CarriesKnown ? type : lattice.Map(type, state => !state.CarriesKnown ? new StateBuilder(state)
                                : state.Known is [KnownProperty variable, ..] ? new StateBuilder(binding(variable))
                                : StateBuilder.Like(state))
                    ),
                }
            ),
        };
}
