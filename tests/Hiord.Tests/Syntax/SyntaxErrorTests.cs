using Hiord.Syntax;
using Hiord.Syntax.Parsing;
using static Hiord.Tests.Syntax.Reading;

namespace Hiord.Tests.Syntax;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("p(a)\nq(b).", ")", "expected a full stop after `)`", "end the clause")]
    [InlineData("p :- q\n  r.", "r", "found `r`", "a comma may be missing after `q`")]
    [InlineData("p :- q, .", ".", "expected a term after `,`", "remove the comma")]
    [InlineData("p :- q(a.", "(", "this `(` is never closed", "add `)`")]
    [InlineData("p([a)).", ")", "expected `]`, found `)`", "`[`")]
    [InlineData("p :- q).", ")", "closes nothing", "remove it")]
    [InlineData("p :- q (a).", "q (", "a space separates `q`", "remove the space")]
    [InlineData("p :- G(a).", "G", "cannot take arguments", "call(G, ...)")]
    [InlineData("p :- X <= 1.", "<=", "found `<=`", "`=<`")]
    [InlineData("p :- X #= 1.", "#=", "found `#=`", "clpfd")]
    [InlineData("p :- X =-1.", "=-", "found `=-`", "space between")]
    [InlineData("p :- X = \\+ a.", "=", "`=` and `\\+` clash", "around `\\+ a`")]
    [InlineData("p([a|b,c]).", ",", "after the tail of a list", "only one term")]
    [InlineData("p('C:\\dir').", "\\d", "not an escape sequence", "`\\\\`")]
    [InlineData("p :- write('hello), nl.", "'", "never closed", "closing '")]
    [InlineData("p :- write(\"hello), nl.\nq(\"a\").", "\"", "never closed", "closing \"")]
    [InlineData("p :- \u0001.", "\u0001", "U+0001", "encoding")]
    [InlineData("p --> \\+{q}.", "}", "key of a dict", "space before")]
    public void NamesPlaceCauseAndRemedyThenResumes(string text, string at, string message, string hint)
    {
        List<ReadResult> results = All(text + "\nnext('x').");
        SyntaxError error = results[0].Error!;
        Assert.Equal(at, text[error.Span.Start..error.Span.End]);
        Assert.Contains(message, error.Message);
        Assert.Contains(hint, error.Hint);
        Assert.False(error.IsLimit);
        Assert.Single(results, result => result.Error is not null);
        Assert.Equal("next(x)", Shape(results[^1].Term));
    }

    [Theory]
    [InlineData("p(a, f(b,c), [d,e]) :- q r.", "p/3")]
    [InlineData("p(a)\nq(b,c) :- r.", "p/1 q/2")]
    [InlineData("  p(a)\n  q(b,c) :- r.", "p/1 q/2")]
    [InlineData("p(a) q(b,c).", "p/1 q/2")]
    [InlineData("p :- a\n  q(b) :- r.", "p/0 q/1")]
    [InlineData("p(a b).", "p/")]
    [InlineData("p(a,,b).", "p/")]
    [InlineData("p(a, :- b c.", "p/")]
    [InlineData("m:g(X) --> [a] b.", "g//1")]
    [InlineData("X = Y :- a b.", "=/2")]
    [InlineData(":- dynamic p/1\np(a).", "p/1")]
    [InlineData("p :- write('50% off), nl.\nq('a').", "p/0 q/1")]
    [InlineData("p(1) :- a /* open.\nq(b).\nr :- s.", "p/1 q/1 r/0")]
    public void GuessesTheHeadsThatWereLost(string text, string expected) => Assert.Equal(
        expected,
        string.Join(' ', Assert.Single(All(text)).Heads.Select(head => $"{head.Name}{(head.IsGrammarRule ? "//" : "/")}{head.Arity}")));

    [Fact]
    public void GivesTheSkippedTextAndItsNames()
    {
        ReadResult result = All("a. p(X) :- q 'r s'(X), q. b.")[1];
        Assert.Equal(new Span(3, 25), result.Span);
        Assert.Equal(["p", ":-", "q", "r s"], result.Names);
    }

    [Theory]
    [InlineData("t := { :- pred _(X) a b. :- pred _(X).\n}.\nnext.")]
    [InlineData("t := { :- pred _(X).\nnext.")]
    [InlineData(":- doc(a b, \"One.\nTwo.\n\").\nnext.")]
    public void OneFaultInABlockOrALongStringIsOneError(string text) =>
        Assert.Equal("error; next", Shapes(All(text, Ciao("assertions", "fsyntax"))));
}
