using System.Reflection;
using Hiord.Base;
using Hiord.Rules;
using Hiord.Rules.Common;
using Hiord.Tests.Cli;

namespace Hiord.Tests.Rules;

public sealed class RuleCatalogueTests
{
    [Fact]
    public void Each_cause_is_claimed_by_exactly_one_rule()
    {
        List<Cause> raised =
        [
            .. typeof(Cause).GetProperties(BindingFlags.Public | BindingFlags.Static).Select(cause => (Cause)cause.GetValue(null)!),
        ];
        Assert.Contains(Cause.InputRefused, raised);
        Assert.Distinct(raised);
        Assert.All(raised, cause => Assert.Single(RuleCatalogue.Rules, rule => rule.Causes.Contains(cause)));
        Assert.Distinct(RuleCatalogue.Rules.SelectMany(rule => rule.Causes));
    }

    [Fact]
    public void Each_kind_of_condition_is_guarded_by_exactly_one_rule()
    {
        foreach (AssertionOrigin origin in Enum.GetValues<AssertionOrigin>())
        {
            Assert.All(Enum.GetValues<ConditionKind>(), kind => Assert.Single(RuleCatalogue.Rules, rule => rule.Guards(origin, kind)));
        }
    }

    [Fact]
    public void Every_rule_is_in_the_list() =>
        Assert.Equal(
            typeof(Rule).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Rule)) && !type.IsAbstract).ToHashSet(),
            RuleCatalogue.Rules.Select(rule => rule.GetType()).ToHashSet()
        );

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
