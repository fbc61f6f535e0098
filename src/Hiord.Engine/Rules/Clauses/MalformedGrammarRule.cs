using Hiord.Base;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Clauses;

internal sealed class MalformedGrammarRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3125", "malformed-grammar-rule", FindingLevel.Warning,
        "A grammar rule cannot be translated to a clause.",
        "Its body holds a number, or a list of terminals that does not end in `[]`. The system prints an error and goes on without "
            + "the rule.",
        "Put terminals in a proper list, such as `[a, b]` or `[0'a]`.");

    public override RuleExample Example => new(
        """
        ends --> [a|b].
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        where clause.IsCompiled && !text.Module.Packages.Contains("fsyntax")
        let rule = Unqualify(clause.Sentence.Term).Plain as Compound
        where rule?.Is("-->", 2) == true
        from part in Elements(rule.Arguments[1])
        let help = Remedy(part)
        where help is not null
        select At(clause, part, $"`{clause.TextOf(part)}` is neither a non-terminal nor a list of terminals", help);

    private static IEnumerable<Term> Elements(Term body) => Terms.Conjuncts(body).SelectMany(part =>
        part is Compound { Name: ";" or "|" or "->" or "*->", Arity: 2 } or Compound { Name: "\\+", Arity: 1 }
            ? ArgumentsOf(part).SelectMany(Elements)
            : [part]);

    private static string? Remedy(Term element)
    {
        bool isList = Terms.ListPrefix(element, out Term tail).Count > 0;
        return tail switch
        {
            Variable or Atom { Name: Atom.EmptyList } => null,
            _ when isList => "write a comma for the bar",
            IntegerTerm or FloatTerm or RationalTerm => "put it in a list",
            _ => null,
        };
    }
}
