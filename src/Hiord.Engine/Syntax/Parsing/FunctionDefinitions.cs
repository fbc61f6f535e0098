namespace Hiord.Syntax.Parsing;

/// <summary>
/// Ciao's <c>:=</c> binds tighter than <c>|</c> and <c>?</c>, so that it can stand in a body. At the top of a sentence, however,
/// <c>color := red | green</c> defines <c>color</c> by both alternatives. Regrouping here gives later stages one shape.
/// </summary>
internal static class FunctionDefinitions
{
    public static Term Regroup(Term sentence)
    {
        if (sentence is not Compound { Arity: 2 } compound)
        {
            return sentence;
        }

        if (compound.Name != ":-")
        {
            return Hoist(compound, "|") ?? Hoist(compound, "?") ?? compound;
        }

        Term head = compound.Arguments[0];
        return (Hoist(head, "|") ?? Hoist(head, "?")) is { } definition
            ? new Compound(":-", [definition, compound.Arguments[1]], compound.Span)
            : compound;
    }

    /// <summary>Turns <c>(Head := A) op B</c> into <c>Head := (A op B)</c>; null for any other term.</summary>
    private static Compound? Hoist(Term term, string name)
    {
        if (term is not Compound outer || !outer.Is(name, 2))
        {
            return null;
        }

        Term first = (name == "|" ? Hoist(outer.Arguments[0], "?") : null) ?? outer.Arguments[0];
        if (first is not Compound { Name: ":=", Arguments: [Term head, Term value] } || first.Span.Start != outer.Span.Start)
        {
            return null;
        }

        var alternatives = new Compound(name, [value, outer.Arguments[1]], new Span(value.Span.Start, outer.Span.End));
        return new Compound(":=", [head, alternatives], outer.Span);
    }
}
