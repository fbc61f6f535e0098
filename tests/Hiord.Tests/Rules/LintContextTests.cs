using Hiord.Base;
using Hiord.Specs;
using Hiord.Specs.Assertions;
using Hiord.Tests.Cli;
using Hiord.Verification.Linting;
using Hiord.Verification.Scheduling;

namespace Hiord.Tests.Rules;

public sealed class LintContextTests
{
    private const string Program = """
        :- module(m, [p/1, q/1]).
        p(X) :- X = X, gone(X).
        :- if(getenv(mode, _)).
        q(X) :- X = X, gone(X).
        :- endif.
        """;

    [Fact]
    public void A_new_rule_needs_nothing_but_its_own_file()
    {
        SelfUnificationRule rule = new();
        Diagnostic found = Assert.Single(Lint(rule.Example.Files().Single().Text, rule));
        Assert.Equal((rule.Cause, "`X = X` does nothing", "copy/2"), (found.Cause, found.Message, found.Enclosing));
    }

    [Fact]
    public void A_rule_sees_a_doubtful_clause_only_if_it_tolerates_the_doubt()
    {
        Assert.Equal(["p/1", "q/1"], Lint(Program, new SelfUnificationRule()).Select(found => found.Enclosing));
        Assert.Equal(["p/1"], Lint(Program, new Intolerant(new SelfUnificationRule())).Select(found => found.Enclosing));
    }

    [Fact]
    public void The_recipe_shows_the_rule_that_is_tested_here()
    {
        string source = Read("tests/Hiord.Tests/Rules/SelfUnificationRule.cs");
        Assert.Contains(source[source.IndexOf("internal sealed", StringComparison.Ordinal)..], Read("docs/contributing/adding-a-rule.md"));

        static string Read(string path) => File.ReadAllText(Path.Combine(ProjectFolder.Checkout, path)).ReplaceLineEndings("\n");
    }

    private static IReadOnlyList<Diagnostic> Lint(string program, ILintCheck rule) =>
        LargeStack.Run(() =>
        {
            Specification specification = SpecificationReader.Read(TestProject.Load(("m.pl", program)));
            return ProjectVerifier.Verify(specification, new VerifierSettings { Checks = [rule] }).Diagnostics;
        });

    private sealed class Intolerant(ILintCheck check) : ILintCheck
    {
        public Doubt Tolerates => Doubt.None;

        public IEnumerable<Diagnostic> Check(LintContext context) => check.Check(context);
    }
}
