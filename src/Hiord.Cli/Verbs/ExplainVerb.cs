using Hiord.Base;
using Hiord.Rules;

namespace Hiord.Cli.Verbs;

/// <summary><c>hiord explain</c>: the rule catalogue.</summary>
internal static class ExplainVerb
{
    private static readonly Option Markdown = new("--markdown", null, "Write Markdown: with no rule, the whole rules page.");

    public static Verb Verb { get; } =
        new("explain", "[RULE...]", "Describe a rule, given its name or code, or list the rules.", [Markdown], Run);

    private static int Run(Invocation invocation)
    {
        bool asMarkdown = invocation.Has(Markdown);
        invocation.Terminal.Out.Text.Write(
            invocation.Operands.Count == 0
                ? asMarkdown
                    ? RuleManual.Page()
                    : RuleManual.List()
                : string.Join(
                    '\n',
                    invocation.Operands.Select(Find).Select(rule => asMarkdown ? RuleManual.Markdown(rule) : RuleManual.Plain(rule))
                )
        );
        return ExitCode.Passed;
    }

    private static FindingRule Find(string name) =>
        RuleCatalogue.Find(name)
        ?? throw new InvalidInputException(
            $"there is no rule `{name}`",
            help: Spelling.Suggestion(name, RuleCatalogue.Spellings) ?? "`hiord explain` lists the rules"
        );
}
