using Hiord.Rules;
using Hiord.Rules.Reading;
using Hiord.Rules.Running;
using Hiord.Tests.Cli;

namespace Hiord.Tests.Rules;

public sealed class RuleExampleTests
{
    public static TheoryData<string> Examples =>
        [.. RuleCatalogue.Rules.Where(rule => rule.Example is not null).Select(rule => rule.Descriptor.Name)];

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_example_of_a_rule_shows_it_and_no_other_error(string name)
    {
        FindingRule rule = RuleCatalogue.Find(name)!;
        using ProjectFolder workspace = new([.. RuleCatalogue.Of(rule).Example!.Files()]);
        CheckResult result = Verifier.Check(new CheckOptions { WorkingDirectory = workspace.Root });
        Assert.Contains(name, result.Findings.Select(finding => finding.Rule.Name));
        Assert.DoesNotContain(result.Findings, finding => finding.Level == FindingLevel.Error && finding.Rule != rule);
    }

    [Fact]
    public void Only_what_no_program_text_brings_about_has_no_example() =>
        Assert.Equal(
            [UnreadableFileRule.Declared, InternalErrorRule.Declared],
            RuleCatalogue.Rules.Where(rule => rule.Example is null).Select(rule => rule.Descriptor)
        );
}
