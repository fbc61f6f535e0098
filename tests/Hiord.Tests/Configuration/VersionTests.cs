using Hiord.Gate.Configuration;
using Hiord.Rules;
using Hiord.Rules.Lint;
using Hiord.Workspace.Files;

namespace Hiord.Tests.Configuration;

/// <summary>A rule that is added after the first release never makes a stored gate fail.</summary>
public class VersionTests
{
    private static readonly FindingRule Later = new("HIO7999", "later", FindingLevel.Warning, "", "", "");

    [Theory]
    [InlineData("")]
    [InlineData("version: 1")]
    public void UnderVersion1ALaterRuleIsANote(string configuration) =>
        Assert.Equal(FindingLevel.Note, Read(configuration).LevelOf(Later, "a.pl")?.Level);

    [Fact]
    public void UnderVersion2AndWithNoConfigurationALaterRuleKeepsItsLevel()
    {
        Assert.Null(Read("version: 2").LevelOf(Later, "a.pl"));
        Assert.Null(new ProjectSettings(TestProject.Root).LevelOf(Later, "a.pl"));
    }

    [Fact]
    public void ALaterRuleThatVersion1NamesHasTheLevelGiven()
    {
        ProjectSettings settings = Read("version: 1") with { Rules = [new RuleLevel(Later, FindingLevel.Error)] };
        Assert.Equal(FindingLevel.Error, settings.LevelOf(Later, "a.pl")?.Level);
    }

    [Fact]
    public void AFirstRuleKeepsItsLevelUnderVersion1() => Assert.Null(Read("version: 1").LevelOf(UndefinedPredicateRule.Declared, "a.pl"));

    [Fact]
    public void NoLaterRuleIsAnError() =>
        Assert.DoesNotContain(
            RuleCatalogue.Rules,
            rule => !FirstRelease.Has(rule.Descriptor) && rule.Causes.Any(cause => rule.LevelOf(cause) == FindingLevel.Error));

    private static ProjectSettings Read(string text) =>
        ConfigurationReader.Read(new SourceFile(TestProject.PathOf("hiord.yml"), text), Disk.Probe);
}
