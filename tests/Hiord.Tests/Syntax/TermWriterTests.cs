using Hiord.Platform.Dialects;
using Hiord.Platform.Text;
using Hiord.Syntax;
using Hiord.Syntax.Writing;
using static Hiord.Tests.Syntax.Reading;

namespace Hiord.Tests.Syntax;

public class TermWriterTests
{
    [Theory]
    [InlineData("p(X,_) :- q(X),\\+ r ; s")]
    [InlineData("f(a+b*c,(a+b)*c,1-(2-3),a- -1,-a,-(1),-(1^2),(a :- b),X is 1 mod 2)")]
    [InlineData("f('A','it\\'s\\n',[],'[]',\"s\",[a,b|T],{a,b},f(),1r3,1.0e22,-1.0Inf)")]
    [InlineData("f(-,[-],(-) = (+),\\+ (a,b))")]
    [InlineData("X = p{a:1,b: -1}.put(Y).b")]
    [InlineData("p({|html(X)||<b>it's</b>|})")]
    public void WritesAsPeopleDo(string text) =>
        Assert.Equal(text, TermWriter.Write(One(text + " .", SyntaxProfile.Swi.NewReaderOptions())));

    [Fact]
    public void ObeysItsOptions()
    {
        Term term = One("f(X,[a,b],m:g,(dynamic) = é,_).", SyntaxProfile.Swi.NewReaderOptions());
        Assert.Equal("f(X, [a, b], m:g, (dynamic) = é, _)", TermWriter.Write(term, new WriterOptions { SpaceAfterComma = true }));
        Assert.Equal("f(X,[a,...", TermWriter.Write(term, new WriterOptions { MaxLength = 10 }));
        Assert.Equal(
            "f(V0,[a,b],:(m,g),(dynamic) = 'é',V1)",
            TermWriter.Write(term, new WriterOptions { Portable = true, VariableName = variable => $"V{variable.Index}" }));
    }

    [Fact]
    public void KeepsVariablesApartAndTogether()
    {
        Variable[] variables = [new("X", 0), new("X", 1), new("_", 2), new("_", 2), new("_", 3), new("no name", 4)];
        Assert.Equal("f(X,X_1,_G2,_G2,_,_G4)", TermWriter.Write(new Compound("f", [.. variables])));
    }

    [Fact]
    public void WritesBlocks()
    {
        const string Text = "t := { :- pred call(_,X):int(X). a. }";
        Assert.Equal(Text, TermWriter.Write(One(Text + ".", Ciao("assertions", "fsyntax")), SyntaxProfile.NewAssertionOperators()));
    }

    [Theory]
    [InlineData(Dialect.Swi, false)]
    [InlineData(Dialect.Ciao, false)]
    [InlineData(Dialect.Iso, false)]
    [InlineData(Dialect.Swi, true)]
    [InlineData(Dialect.Ciao, true)]
    [InlineData(Dialect.Iso, true)]
    public void RandomTermsReadBack(Dialect dialect, bool portable)
    {
        var random = new Random(7);
        ReaderOptions options = dialect == Dialect.Ciao
            ? Ciao("assertions", "fsyntax", "modes")
            : DialectProfile.Of(dialect).Syntax.NewReaderOptions();
        for (int i = 0; i < (SwiProlog.IsFullRun ? 200_000 : 3_000); i++)
        {
            Term term = RandomText.Term(random, 1 + (i % 4));
            var layout = new WriterOptions { Operators = options.Operators, Portable = portable, SpaceAfterComma = i % 3 == 0 };
            string text = TermWriter.WithFullStop(TermWriter.Write(term, layout));
            Term read = One(text, options);
            Assert.True(Terms.AreIdentical(term, read), $"{Shape(term)} was written as {text} and read as {Shape(read)}");
        }
    }
}
