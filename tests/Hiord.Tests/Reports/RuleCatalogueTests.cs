namespace Hiord.Tests.Reports;

public sealed class RuleCatalogueTests
{
    [Fact]
    public void Each_cause_and_problem_has_a_rule_of_its_own()
    {
        FindingRule[] ofCauses = [.. Enum.GetValues<Cause>().Select(RuleChoice.Of)];
        FindingRule[] ofProblems = [.. Enum.GetValues<Cause>().Select(RuleChoice.Of)];
        Assert.Distinct(ofCauses);
        Assert.Distinct(ofProblems);
        Assert.DoesNotContain(RuleCatalogue.InternalError, ofProblems);
        Assert.Subset(RuleCatalogue.All.ToHashSet(), new HashSet<FindingRule>([.. ofCauses, .. ofProblems]));
    }

    [Fact]
    public void Codes_and_names_are_well_formed_and_unique()
    {
        Assert.Distinct(RuleCatalogue.Spellings);
        Assert.All(RuleCatalogue.All, rule => Assert.Matches(@"^HIO\d{4} [a-z]+(-[a-z]+)+$", $"{rule.Code} {rule.Name}"));
        Assert.Equal(RuleCatalogue.All.OrderBy(rule => rule.Code, StringComparer.Ordinal), RuleCatalogue.All);
    }

    // To bring it in step: hiord explain --markdown > docs/rules.md
    [Fact]
    public void The_rules_page_is_in_step() =>
        Assert.Equal(RuleManual.Page(), File.ReadAllText(Path.Combine(ProjectFolder.Checkout, "docs", "rules.md")));
}
