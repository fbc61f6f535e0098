using static Hiord.Program.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>Recognises assertions and predicate properties, and keeps them raw for the part that gives them meaning.</summary>
internal static class AssertionDirectives
{
    public static bool IsKind(string word) =>
        word is "pred" or "calls" or "success" or "comp" or "entry" or "prop" or "regtype" or "modedef";

    public static bool IsStatus(string word) => word is "check" or "checked" or "trust" or "true" or "false";

    public static bool Accept(FileReader reader, Term directive)
    {
        bool understandsAssertions = reader.IsAnnotation || reader.Module.Dialect == Dialect.Ciao;
        switch (directive)
        {
            case Compound { Name: "det", Arity: 1 } when reader.Module.Dialect == Dialect.Swi:
                break;
            case Compound { Arity: 1 or 2 } assertion when understandsAssertions && IsKind(assertion.Name):
                if (assertion.Name is "prop" or "regtype" && SubjectOf(assertion.Arguments[^1]) is { } property)
                {
                    reader.Draft.Mentions.Add(new Mention(null, property, PredicateTraits.Property) { Defines = false });
                }

                break;
            case Compound { Arity: 1 } status when understandsAssertions && IsStatus(status.Name):
                break;
            default:
                return false;
        }

        reader.Module.Declarations.Add(reader.AsDeclaration(directive));
        return true;
    }

    /// <summary>Takes in <c>Name := { :- pred ... }</c>; false for any other term.</summary>
    public static bool AcceptPredicateProperty(FileReader reader, Term term)
    {
        if (term is not Compound { Name: ":=", Arguments: [var head, Compound { Arity: > 0 } block] }
            || !(reader.IsAnnotation || reader.Module.Dialect == Dialect.Ciao)
            || Functor.Of(head) is not { } functor
            || block.Name is not ("{}" or Compound.Block) || !Contains(block, part => part is Compound { Name: ":-", Arity: 1 }))
        {
            return false;
        }

        PredicateTraits traits = PredicateTraits.PredicateProperty | (reader.IsAnnotation ? PredicateTraits.Annotation : 0);
        reader.Draft.Mentions.Add(new Mention(null, functor with { Arity = functor.Arity + 1 }, traits));
        reader.Module.Declarations.Add(reader.AsDeclaration(term));
        return true;
    }

    /// <summary>Whether a clause is an assertion with no <c>:-</c>, and no fact such as <c>success(ok)</c>.</summary>
    public static bool LacksItsNeck(SourceFile file, Term clause) =>
        clause is Compound { Arity: 1 or 2 } assertion
        && IsKind(assertion.Name)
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
