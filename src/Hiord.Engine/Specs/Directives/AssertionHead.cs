using Hiord.Base.Budgets.Input;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.Directives;

/// <summary>The head of an assertion.</summary>
/// <param name="Qualifier">The module of <c>m:p(X)</c>.</param>
/// <param name="Name">The predicate's name; empty in an anonymous assertion.</param>
/// <param name="Arguments">The arguments as written; null where the head is <c>name/arity</c>.</param>
/// <param name="Source">The head as written.</param>
internal sealed record AssertionHead(string? Qualifier, string Name, Term?[] Arguments, Term Source)
{
    public Functor Functor => new(Name, Arguments.Length);

    public static AssertionHead Read(Term head)
    {
        switch (head)
        {
            case Compound { Name: ":", Arguments: [Atom module, Atom or Compound] } qualified:
                return Read(qualified.Arguments[1]) with { Qualifier = module.Name };
            case Compound { Name: "/" or "//", Arguments: [Compound { Name: ":", Arguments: [Atom module, Atom name] }, Term arity] } spec:
                return Read(new Compound(spec.Name, [name, arity], head.Span)) with { Qualifier = module.Name };
            case Compound { Name: "/" or "//", Arguments: [Atom or Variable, IntegerTerm arity] } spec:
                if (arity.Value < 0 || arity.Value > SpecificationLimits.Arity)
                {
                    throw new MalformedAssertionException(
                        arity, $"{arity.Value} is not an arity.", $"Write a number from 0 to {SpecificationLimits.Arity}.");
                }

                Term?[] unnamed = new Term?[(int)arity.Value + (spec.Name == "//" ? 2 : 0)];
                return new(null, (spec.Arguments[0] as Atom)?.Name ?? "", unnamed, head);
            case Compound { Name: "call", Arguments: [Variable { Name: "_" }, ..] } anonymous:
                return new(null, "", anonymous.Arguments[1..], head);
            case Variable { Name: "_" }:
                return new(null, "", [], head);
            case Compound compound:
                return new(null, compound.Name, compound.Arguments, head);
            case Atom atom:
                return new(null, atom.Name, [], head);
            default:
                throw new MalformedAssertionException(
                    head, "The assertion does not start with a predicate.", "Write a head such as p(X,Y) or p/2.");
        }
    }
}
