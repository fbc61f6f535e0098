using Hiord.Program;
using Hiord.Verification.Results;

namespace Hiord.Tools.Inference;

/// <summary>How much a part of an assertion says. A part that is not proved moves one step on.</summary>
internal enum Detail
{
    Full,

    /// <summary>Only standard types; for a closure, a property that does not restrict its calls.</summary>
    Coarse,
    None,
}

/// <summary>The assertions that one predicate is to get, while they are tried and weakened.</summary>
/// <param name="signature">What the analysis found.</param>
/// <param name="isOpen">Whether code outside the project may call it, so that no assertion may restrict its calls.</param>
internal sealed class Proposal(InferredSignature signature, bool isOpen)
{
    public InferredSignature Signature => signature;

    public Predicate Predicate => signature.Predicate;

    public SourceFile File => signature.Place.File;

    public bool IsOpen => isOpen;

    public Detail Pre { get; private set; }

    public Detail Post { get; private set; }

    public Detail Closures { get; private set; } =
        Array.TrueForAll(signature.Context!.Closures, uses => uses is null) ? Detail.None : Detail.Full;

    public bool IsDropped { get; private set; }

    public void Drop() => IsDropped = true;

    public void WeakenClosures()
    {
        IsDropped |= Closures == Detail.None;
        Closures = Next(Closures);
    }

    /// <summary>A closure that does not conform is the likelier cause, so its property goes before any type does.</summary>
    public void WeakenCalls()
    {
        IsDropped |= Pre == Detail.None && Closures == Detail.None;
        (Pre, Closures) = (Closures == Detail.None ? Next(Pre) : Pre, Next(Closures));
    }

    public void WeakenSuccess()
    {
        IsDropped |= Post == Detail.None;
        Post = Next(Post);
    }

    private static Detail Next(Detail detail) => detail == Detail.Full ? Detail.Coarse : Detail.None;
}
