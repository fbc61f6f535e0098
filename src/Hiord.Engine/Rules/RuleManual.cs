using System.Text;
using Hiord.Base;

namespace Hiord.Rules;

/// <summary>The catalogue as prose: for <c>hiord explain</c>, for SARIF's help, and as the rules page.</summary>
internal static class RuleManual
{
    public static string List() =>
        string.Concat(
            RuleCatalogue.All.Select(rule => $"{rule.Code}  {rule.Name,-22} {OutputWords.Of(rule.DefaultLevel),-8} {rule.Summary}\n")
        );

    public static string Plain(FindingRule rule)
    {
        StringBuilder text = new($"{rule.Code} {rule.Name} ({OutputWords.Of(rule.DefaultLevel)})\n\n");
        text.Append(rule.Summary).Append('\n').Append(rule.Description).Append("\n\n");
        foreach ((string name, string content) in RuleCatalogue.Of(rule).Example?.Files() ?? [])
        {
            text.Append(name).Append(":\n\n    ").Append(content.ReplaceLineEndings("\n    ")).Append("\n\n");
        }

        return text.Append("What to do: ").Append(rule.Help).Append('\n').ToString();
    }

    public static string Markdown(FindingRule rule)
    {
        StringBuilder text = new($"{rule.Summary} {rule.Description}\n\n");
        foreach ((string name, string content) in RuleCatalogue.Of(rule).Example?.Files() ?? [])
        {
            string language = Path.GetExtension(name) switch
            {
                ".pl" => "prolog",
                ".yml" => "yaml",
                _ => "json",
            };
            text.Append(language == "prolog" ? "" : $"With `{name}`:\n\n");
            text.Append("```").Append(language).Append('\n').Append(content.ReplaceLineEndings("\n")).Append("\n```\n\n");
        }

        return text.Append("**What to do.** ").Append(rule.Help).Append('\n').ToString();
    }

    /// <summary>The text of <c>docs/rules.md</c>.</summary>
    public static string Page() =>
        """
            # Rules

            <!-- Written by `hiord explain --markdown`. Edit the files under src/Hiord.Engine/Rules instead. -->

            Each finding has one of these rules. `hiord explain RULE` prints the same text. Errors fail the gate, warnings fail it with
            `fail-on: warning`, and notes show with `--notes`. The [configuration](guide/configuration.md) sets other levels,
            by name or by code.

            | code | name | level | reports |
            |---|---|---|---|

            """.ReplaceLineEndings("\n")
        + string.Concat(
            RuleCatalogue.All.Select(rule =>
                $"| [{rule.Code}]({Product.HelpLink("", rule)}) | `{rule.Name}` | {OutputWords.Of(rule.DefaultLevel)} | {rule.Summary} |\n"
            )
        )
        + string.Concat(
            RuleCatalogue.All.Select(rule =>
                $"\n## {rule.Code}\n\n**`{rule.Name}`**, {OutputWords.Of(rule.DefaultLevel)}. {Markdown(rule)}"
            )
        );
}
