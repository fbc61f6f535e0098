using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Directives;

/// <summary>Recognises assertions and predicate properties, and keeps them raw for the part that gives them meaning.</summary>
internal static class AssertionDirectives
{
    public static bool Accept(LoadContext context, Term directive)
    {
        bool understandsAssertions = context.IsAnnotation || context.Profile.HasAssertionDirectives;
        switch (directive)
        {
            case Compound { Name: "det", Arity: 1 } when context.Profile.HasDetDeclarations:
                break;
            case Compound { Arity: 1 or 2 } assertion when understandsAssertions && AssertionWords.IsKind(assertion.Name):
                if (assertion.Name is "prop" or "regtype" && SubjectOf(assertion.Arguments[^1]) is { } property)
                {
                    context.Builder.Mentions.Add(new Mention(null, property, PredicateTraits.Property) { Defines = false });
                }

                break;
            case Compound { Arity: 1 } status when understandsAssertions && AssertionWords.IsStatus(status.Name):
                break;
            default:
                return false;
        }

        context.Parts.Declarations.Add(context.AsDeclaration(directive));
        return true;
    }

    /// <summary>Takes in a predicate property, and reports an assertion that lacks its <c>:-</c>; false for any other clause.</summary>
    public static bool AcceptClause(LoadContext context, Term clause)
    {
        if (AcceptPredicateProperty(context, clause))
        {
            return true;
        }

        if (context.IsAnnotation && LacksNeck(context.File, clause))
        {
            context.Report(Cause.MalformedAssertion, clause.Span, "An assertion is a directive.", "Write :- in front of it.");
            return true;
        }

        return false;
    }

    /// <summary>Takes in <c>Name := { :- pred ... }</c>; false for any other term.</summary>
    private static bool AcceptPredicateProperty(LoadContext context, Term term)
    {
        if (term is not Compound { Name: ":=", Arguments: [var head, Compound { Arity: > 0 } block] }
            || !(context.IsAnnotation || context.Profile.HasAssertionDirectives)
            || Functor.Of(head) is not { } functor
            || block.Name is not ("{}" or Compound.Block) || !Contains(block, part => part is Compound { Name: ":-", Arity: 1 }))
        {
            return false;
        }

        PredicateTraits traits = PredicateTraits.PredicateProperty | (context.IsAnnotation ? PredicateTraits.Annotation : 0);
        context.Builder.Mentions.Add(new Mention(null, functor with { Arity = functor.Arity + 1 }, traits));
        context.Parts.Declarations.Add(context.AsDeclaration(term));
        return true;
    }

    /// <summary>Whether a clause is an assertion with no <c>:-</c>, and no fact such as <c>success(ok)</c>.</summary>
    private static bool LacksNeck(SourceFile file, Term clause) =>
        clause is Compound { Arity: 1 or 2 } assertion
        && AssertionWords.IsKind(assertion.Name)
        && !file.Text.AsSpan(clause.Span.Start).StartsWith(assertion.Name + "(");

    private static Functor? SubjectOf(Term assertion)
    {
        while (assertion is Compound { Name: "#" or "+" or "=>" or ":" or "::" or "is", Arguments: [var left, _] })
        {
            assertion = left;
        }

        return Indicator(assertion) ?? Functor.Of(assertion);
    }
}
