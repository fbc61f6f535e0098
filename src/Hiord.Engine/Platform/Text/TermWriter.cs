using Hiord.Platform.Dialects;
using Hiord.Syntax;
using Hiord.Syntax.Writing;

namespace Hiord.Platform.Text;

/// <summary>Writes terms for messages and generated code: in SWI-Prolog's syntax, unless the options ask for another.</summary>
internal static class TermWriter
{
    private static readonly OperatorTable DefaultOperators = SyntaxProfile.Swi.NewOperators();
    private static readonly OperatorTable PortableOperators = SyntaxProfile.NewPortableOperators();
    private static readonly OperatorTable AssertionOperators = SyntaxProfile.NewAssertionOperators();

    public static string Write(Term term, OperatorTable? operators = null) => Write(term, new WriterOptions { Operators = operators });

    public static string Write(Term term, WriterOptions options) =>
        TermFormatter.Format(term, options, options.Portable ? PortableSyntax(options.Operators) : SyntaxOf(options.Operators));

    /// <summary>A written term with its full stop, which a space keeps from joining a last symbol.</summary>
    public static string WithFullStop(string sentence) =>
        sentence + (Characters.ClassOf(sentence[^1]) == CharacterClass.Symbol ? " ." : ".");

    /// <summary>An atom, in quotes if it needs them.</summary>
    public static string WriteAtom(string name) => Literals.Atom(name);

    private static OutputSyntax SyntaxOf(OperatorTable? inForce)
    {
        OperatorTable operators = inForce ?? DefaultOperators;
        return new OutputSyntax(operators, operators.Features.SpecialFloats, IsOperatorElsewhere: null);
    }

    private static OutputSyntax PortableSyntax(OperatorTable? inForce) => new(
        PortableOperators,
        (inForce ?? PortableOperators).Features.SpecialFloats,
        name => IsOperatorOfAnySystem(name) || inForce?.IsOperator(name) == true);

    // Ciao's default packages add `data` and `concurrent`. Libraries add many operators of symbol characters, so all such atoms count.
    private static bool IsOperatorOfAnySystem(string name) =>
        DefaultOperators.IsOperator(name)
        || AssertionOperators.IsOperator(name)
        || name is "data" or "concurrent"
        || (name.Length > 0 && Characters.ClassOf(name[0]) == CharacterClass.Symbol);
}
