using Hiord.Platform.Builtins;
using Hiord.Syntax;

namespace Hiord.Specs.Directives;

/// <summary>The fields of <c>Head :: Compat : Pre =&gt; Post + Globals # Comment</c>, as they were written.</summary>
internal sealed class AssertionFields
{
    private AssertionFields(Term head) => Head = head;

    public Term Head { get; private set; }

    public Term? Compat { get; private set; }

    public Term? Pre { get; private set; }

    public Term? Post { get; private set; }

    public Term? Globals { get; private set; }

    /// <param name="body">What follows the assertion's keyword.</param>
    /// <param name="isModule">Tells the <c>m</c> of <c>m:p(X)</c> from a predicate with no arguments.</param>
    public static AssertionFields Split(Term body, Func<string, bool> isModule)
    {
        AssertionFields fields = new(body);
        Term rest = WithoutComment(body);
        Term? head = null;
        if (IsSeparator(rest, "::", out Term left, out Term right))
        {
            (head, rest) = (left, right);
        }

        // The globals hang on the last field, whichever that is.
        bool isLast = true;
        if (IsSeparator(rest, "=>", out left, out right) || (head is not null && IsOperator(rest, "=>", out left, out right)))
        {
            fields.Post = fields.TakeGlobals(right);
            (rest, isLast) = (left, false);
        }
        else if (IsSeparator(rest, "is", out left, out right) && IsGlobals(right))
        {
            fields.Globals = WithoutComment(right);
            (rest, isLast) = (left, false);
        }

        Atom? qualifier = null;
        if (head is null && IsSeparator(rest, ":", out left, out right) && left is Atom name && isModule(name.Name))
        {
            (qualifier, rest) = (name, right);
        }

        if (IsSeparator(rest, ":", out left, out right))
        {
            fields.Pre = isLast ? fields.TakeGlobals(right) : right;
            rest = left;
        }
        else if (isLast)
        {
            rest = fields.TakeGlobals(rest);
        }

        fields.Compat = head is null ? null : rest;
        fields.Head = head ?? (qualifier is null ? rest : new Compound(":", [qualifier, rest], rest.Span));
        return fields;
    }

    /// <summary>The head of an assertion whose fields an unbracketed operator has torn apart: its leftmost operand.</summary>
    public static Term? HeadInside(Term torn)
    {
        if (torn is not Compound { Arity: 2 } whole || !IsLooseOperator(whole.Name))
        {
            return null;
        }

        while (torn is Compound { Arity: 2 } loose && IsLooseOperator(loose.Name))
        {
            torn = loose.Arguments[0];
        }

        Term head = Split(torn, _ => false).Head;
        return head == torn ? null : HeadInside(head) ?? head;
    }

    private static bool IsLooseOperator(string name) =>
        name is "," or ";" or "|" or "->"
        || BuiltinCatalog.NameHas(name, BuiltinRoles.Equality | BuiltinRoles.Disequality | BuiltinRoles.AnyArithmetic);

    private Term TakeGlobals(Term last)
    {
        last = WithoutComment(last);
        if (IsSeparator(last, "is", out Term left, out Term right) && IsGlobals(right))
        {
            Globals = WithoutComment(right);
            return left;
        }

        while (IsSeparator(last, "+", out left, out right) && IsGlobals(right))
        {
            Globals = Globals is null ? right : new Compound(",", [right, Globals], last.Span);
            last = left;
        }

        return last;
    }

    private static Term WithoutComment(Term term) => IsSeparator(term, "#", out Term left, out _) ? left : term;

    // In "X is E" and "is(-num, +num)" the operator is the predicate that the assertion is about.
    private static bool IsSeparator(Term term, string name, out Term left, out Term right) =>
        IsOperator(term, name, out left, out right) && left is not Variable;

    private static bool IsGlobals(Term term) => term is Atom or Compound and not Compound { Arity: 1, Name: "+" or "-" or "?" or "@" };

    private static bool IsOperator(Term term, string name, out Term left, out Term right)
    {
        bool found = term is Compound compound && compound.Is(name, 2);
        (left, right) = found ? (((Compound)term).Arguments[0], ((Compound)term).Arguments[1]) : (term, term);
        return found;
    }
}
