using Hiord.Tests.Cli;

namespace Hiord.Tests.Verdicts;

/// <summary>Shows that each kind of marker can hold and can fail.</summary>
public class MarkerTests
{
    private const string Proved = "p(1). /*@ :- pred p(X) => int(X). */";
    private const string Refuted = "p(1). p(a). /*@ :- pred p(X) : var(X) => int(X). */";
    private const string Open = "p(X) :- nb_getval(k, X). /*@ :- pred p(X) => int(X). */";
    private const string Conforming = "p(1). /*@ q := { :- pred _(X) : int(X). }. :- pred p(X) : int(X). */";
    private const string Undefined = "u :- missing.";

    [Theory]
    [InlineData(Proved + " %~ success checked; quiet")]
    [InlineData(Refuted + " %~ success false; counterexample")]
    [InlineData(Refuted + " %~ flagged")]
    [InlineData(Open + " %~ success false (today check)")]
    [InlineData(Conforming + " %~ conforms p/1 q yes calls=yes success=yes")]
    [InlineData(Undefined + " %~ finding undefined-predicate; says missing/0; quiet")]
    [InlineData(Undefined + " %~ flagged")]
    public void ARightMarkerHolds(string text) => Assert.Empty(Faults(("p.pl", text)));

    [Theory]
    [InlineData(Proved, "expects nothing")]
    [InlineData(Proved + " %~ success checked|check", "accepts one result")]
    [InlineData(Proved + " %~ success false (today checked)", "no marker")]
    [InlineData(Proved + " %~ sucess checked", "no marker")]
    [InlineData(Proved + " %~ success checked (today check)", "a gain")]
    [InlineData(Proved + " %~ success false (today check)", "checked contradicts")]
    [InlineData(Proved + " %~ success check", "checked contradicts")]
    [InlineData(Proved + " %~ point checked", "no such condition")]
    [InlineData(Proved + " %~ counterexample", "no condition here has one")]
    [InlineData(Proved + " %~ finding syntax-error", "no such finding")]
    [InlineData(Proved + " %~ flagged", "no error or warning")]
    [InlineData(Open + " %~ success false", "a loss")]
    [InlineData(Open + "\n%~ quiet", "false alarm open-success")]
    [InlineData(Refuted + " %~ success checked (today check)", "false contradicts")]
    [InlineData(Refuted + " %~ counterexample", "unexpected success false")]
    [InlineData(Conforming + " %~ conforms p/1 q no", "yes contradicts")]
    [InlineData(Conforming + " %~ conforms p/1 q yes calls=maybe", "it has calls=yes")]
    [InlineData(Conforming + " %~ conforms p/1 r yes", "no such row")]
    [InlineData(Undefined + " %~ finding undefined-predicate; says absent/0", "the findings here say")]
    [InlineData(Undefined + "\n" + Proved + " %~ success checked", "p.pl:1: unexpected undefined-predicate")]
    public void AWrongMarkerFails(string text, string fault) => Assert.Contains(fault, Assert.Single(Faults(("p.pl", text))));

    [Fact]
    public void AFolderBringsItsConfiguration() =>
        Assert.Empty(Faults(("p.pl", Refuted + " %~ success false (today check)"), ("hiord.yml", "limits: { search-steps: 0 }")));

    private static List<string> Faults(params (string Name, string Text)[] files)
    {
        using ProjectFolder folder = new(files);
        return new MarkedProgram(folder.Root).Faults();
    }
}
