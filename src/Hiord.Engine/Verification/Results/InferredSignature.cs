using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Verification.Results;

/// <summary>The inferred calls and successes of a predicate as text, with the place of its first clause.</summary>
internal sealed record InferredSignature(Predicate Predicate, Place Place, string Text)
{
    /// <summary>One for each call pattern that is reached.</summary>
    public IReadOnlyList<InferredVariant> Variants { get; init; } = [];

    /// <summary>What else it takes to write the variants as assertions.</summary>
    public TypeContext? Context { get; init; }
}

/// <summary>The types of the arguments on a call, and their alternatives on its success.</summary>
internal sealed record InferredVariant(RegularType[] Call, IReadOnlyList<RegularType[]> Successes);

/// <summary>What it takes to write a predicate's inferred types as assertions, once the analysis is gone.</summary>
/// <param name="Store">Holds the types.</param>
/// <param name="Declared">The project's types that the predicate's module sees, each as it would be passed to <c>list/2</c>.</param>
/// <param name="Closures">For each argument that is called, how each of the closures that it may be is called; else null.</param>
/// <param name="ClosuresConform">Whether every closure that is passed under a predicate property conforms strongly to one.</param>
internal sealed record TypeContext(
    TypeStore Store,
    IReadOnlyList<(RegularType Type, string Name)> Declared,
    IReadOnlyList<ClosureUse>?[] Closures,
    bool ClosuresConform
);

/// <summary>The calls of one closure, without the arguments that it was given.</summary>
/// <param name="Closure">Its name, and how many arguments it was given.</param>
/// <param name="Callee">The predicate that runs.</param>
/// <param name="Variants">The types of the other arguments.</param>
internal sealed record ClosureUse(Functor Closure, Predicate Callee, IReadOnlyList<InferredVariant> Variants)
{
    public int Arity => Callee.Functor.Arity - Closure.Arity;

    /// <summary>The functors of the closures that a type holds, without their module. None where they cannot be listed.</summary>
    public static List<Functor> FunctorsIn(RegularType type)
    {
        type = type.OnlySymbol?.Is(":", 2) == true ? type.Arguments[0][1] : type;
        return type.Others != OtherCompounds.None || type.Scalars.Atoms.IsAll
            ? []
            : [.. type.Scalars.Atoms.Members.Select(name => new Functor(name, 0)), .. type.Symbols.Select(symbol => symbol.Functor)];
    }
}
