using Hiord.Platform.Text;
using Hiord.Syntax;

namespace Hiord.Specs.Assertions;

/// <summary>Writes formulas and literals as a user would, with the assertion's own variable names.</summary>
internal static class FormulaWriter
{
    /// <summary>The formula with no outer parentheses: <c>int(X), var(Y) ; atm(X)</c>.</summary>
    public static string Write(Formula formula) =>
        formula.IsTrue ? "true" : string.Join(" ; ", formula.Conjuncts.Select(conjunct => string.Join(", ", conjunct.Select(Write))));

    /// <summary>The formula with other names for the first variables, such as the arguments of a goal.</summary>
    public static string Write(Formula formula, IReadOnlyList<Term> arguments) => Write(new Formula(
        [.. formula.Conjuncts.Select(conjunct => conjunct.Select(literal => Instantiate(literal, arguments)).ToArray())]));

    public static string Write(Term literal) => literal switch
    {
        Compound { Name: "call", Arguments: [Variable type, _, ..] } applied =>
            $"{type.Name}({string.Join(",", applied.Arguments[1..].Select(argument => TermWriter.Write(argument)))})",
        Compound { Name: ";" or "->", Arity: 2 } => $"({TermWriter.Write(literal)})",
        _ => TermWriter.Write(literal),
    };

    /// <summary>The assertion as it could follow its keyword: <c>p(X,Y) : int(X) =&gt; int(Y) + is_det</c>.</summary>
    /// <param name="name">The predicate's name; null for an anonymous assertion.</param>
    /// <param name="assertion">The assertion.</param>
    public static string Write(string? name, Assertion assertion)
    {
        string arguments = assertion.Arity == 0 ? "" : $"({string.Join(",", assertion.VariableNames.Take(assertion.Arity))})";
        string head = (name is null ? "_" : TermWriter.Write(new Atom(name))) + arguments;
        return head + Field(" : ", assertion.Pre) + Field(" => ", assertion.Post) + Field(" + ", new([assertion.Globals]));
    }

    /// <summary>Whether a formula can stand as a field of an assertion with no parentheses.</summary>
    public static bool IsPlain(Formula formula) =>
        formula.Conjuncts is [[Term only]] && Functor.Of(only) is { Name: [>= 'a' and <= 'z', ..] and not "is" };

    private static string Field(string separator, Formula formula) =>
        formula.IsTrue ? "" : separator + (IsPlain(formula) ? Write(formula) : $"({Write(formula)})");

    private static Term Instantiate(Term literal, IReadOnlyList<Term> arguments) =>
        Terms.Substitute(literal, variable => variable.Index < arguments.Count ? arguments[variable.Index] : variable);
}
