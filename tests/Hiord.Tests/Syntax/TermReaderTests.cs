using Hiord.Platform.Dialects;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;
using static Hiord.Tests.Syntax.Reading;

namespace Hiord.Tests.Syntax;

public class TermReaderTests
{
    [Theory]
    [InlineData("p(X,Y,X,_,_) :- q. r(Y).", ":-(p(_0 _1 _0 _2 _3) q); r(_0)")]
    [InlineData("1-2-3. 2^3^4. - 1. -1. a- -1. -(1). -a^2.", "-(-(1 2) 3); ^(2 ^(3 4)); -(1); -1; -(a -1); -(1); -(^(a 2))")]
    [InlineData("f(a:-b, c|d). [a,b|c].", "f(:-(a b) |(c d)); [|](a [|](b c))")]
    [InlineData("[1_000_000, 1 000, 0xFF, 0o17, 0b11, 36'z, 0'a, 0''', 0'\\n].", "[1000000 1000 255 15 3 35 97 39 10]")]
    [InlineData(
        "[123456789012345678901234567890, 2r4, 4r2, 1e3, 1.5e-1, -1.0Inf].",
        "[123456789012345678901234567890 1r2 2 1000f 0.15f -Infinityf]"
    )]
    [InlineData("f(\"a\"\"b\", `ab`, '\\x41\\\\101\\\\u0041\\s\\c  z').", "f(\"a\"b\" [97 98] AAA z)")]
    [InlineData("f([], '[]', [ ], {}, f(), {a,b}).", "f([] '[]' [] {} f() {}(,(a b)))")]
    [InlineData("X = p{a:1,2:Y}.put(Y).b.", "=(_0 $dot($dot($dict(p [-(a 1) -(2 _1)]) put(_1)) b))")]
    [InlineData("p({|html(X)||it's. {a}|}, X).", "p($quasi_quotation(html(_0) \"it's. {a}\") _0)")]
    [InlineData("p(X), X > 0 => q.", "=>(,(p(_0) >(_0 0)) q)")]
    [InlineData("- = a. a = dynamic. f(-, ;). mod mod mod.", "=(- a); =(a dynamic); f(- ;); mod(mod mod)")]
    [InlineData("été(Été, 中文, →).", "été(_0 中文 →)")]
    [InlineData("#!/usr/bin/env swipl\na. /* b /* c. */ d. */ e.% f.\ng.", "a; e; g")]
    [InlineData("a. end_of_file. b c", "a")]
    [InlineData("a = b = c. P(x). a '=' b. '\\z'. p{a:1,a:2}. 1.0e999.", "error; error; error; error; error; error")]
    public void ReadsSwiProlog(string text, string expected) => Assert.Equal(expected, Shapes(All(text)));

    [Theory]
    [InlineData("f(\"ab\", '[]', '.'(a,[]), - 1, a '=' b). /* /* */ c.", "f([97 98] [] [a] -1 =(a b)); c")]
    [InlineData(
        "f(a:-b). f(). 1_000. 1e3. '\\e'. '\\x41'. a{b:c}. P(x). dynamic a.",
        "error; error; error; error; error; error; error; error; error"
    )]
    [InlineData("f('a\nb').\nc.", "error; c")]
    public void ReadsIsoProlog(string text, string expected) => Assert.Equal(expected, Shapes(All(text, Dialect.Iso)));

    [Theory]
    [InlineData("P(X,Y) :- _(X), ''(Y).", ":-(call(_0 _1 _2) ,(call(_3 _1) (_2)))")]
    [InlineData("\"\\^A\\d\\s\\q\\c  a\". \"a\"||T. 0.Inf.", "[1 127 32 113 97]; [|](97 _0); Infinityf")]
    [InlineData("lge := < | > | = .", ":=(lge |(< |(> =)))")]
    [InlineData("lgLGe := < | > | << | >> | = .", ":=(lgLGe |(< |(> |(<< |(>> =)))))")]
    [InlineData("s := - | + | * | ^ | ? | test.", ":=(s |(- |(+ |(* |(^ |(? test))))))")]
    [InlineData("f(X) := X = 0 ? a | ~g :- h.", ":-(:=(f(_0) |(?(=(_0 0) a) ~(g))) h)")]
    [InlineData("(a := b) | c.", "|(:=(a b) c)")]
    [InlineData(
        "n(T) := { :- pred _(X) : T(X). :- pred _(X).}.",
        ":=(n(_0) $block([:-(pred(:(call(_1 _2) call(_0 _2)))) :-(pred(call(_3 _2)))]))"
    )]
    [InlineData(":- trust pred p(+,?A) : a => b + c # \"\".", ":-(pred(trust =>(:(p(+ ?(_0)) a) #(+(b c) []))))")]
    [InlineData(
        ":- prop test/1. :- pred exit + det. f(test-1, pred, [entry/2]).",
        ":-(prop(/(test 1))); :-(pred(+(exit det))); f(-(test 1) pred [/(entry 2)])"
    )]
    [InlineData("pred = a. a.b.[]. .(m). X = M[1].", "=(pred a); [a b]; .(m); =(_0 $postfix_block(_1 [1]))")]
    [InlineData("a <- b. a <- .", "<-(a b); <-(a)")]
    public void ReadsCiao(string text, string expected) =>
        Assert.Equal(expected, Shapes(All(text, Ciao("assertions", "functional", "isomodes", "arrays", "sr/bfall"))));

    [Theory]
    [InlineData(
        "/*@ :- pred p(F) : F(a). */ p(_). /*@ t := a | b.\n u(c).*/",
        "@:-(pred(:(p(_0) call(_0 a)))); p(_0); @:=(t |(a b)); @u(c)"
    )]
    [InlineData("a :- /*@ :- prop q/1. */ b. c.", ":-(a b); @:-(prop(/(q 1))); c")]
    [InlineData(
        "/*@ :- pred p(. :- pred q. */ a. /*@ :- pred r */ /*@ pred s(X). t u */",
        "@error; @:-(pred(q)); a; @error; @pred(s(_0)); @error"
    )]
    [InlineData("/*@@@@@*/ /*@author x */ /*@{*/ /*@ Note: it's odd. */ /*@ todo. */ /*@*/ a.", "a")]
    [InlineData("/*@ color(red). */ pred(a). pred a.", "@color(red); pred(a); error")]
    [InlineData("a b /*@ :- prop q/1. */ c. d.", "error; @:-(prop(/(q 1))); d")]
    [InlineData("/*@ s:={:- pred m:_(X) : int(X).}. */", "@:=(s $block([:-(pred(:(m :(call(_0 _1) int(_1)))))]))")]
    public void ReadsAnnotationsInEveryDialect(string text, string expected) =>
        Assert.All([Dialect.Swi, Dialect.Iso, Dialect.Ciao], dialect => Assert.Equal(expected, Shapes(All(text, dialect))));

    [Theory]
    [InlineData("double_quotes", "codes", "\"a😀\".", "[97 128512]")]
    [InlineData("double_quotes", "chars", "\"ab\".", "[a b]")]
    [InlineData("double_quotes", "atom", "\"ab\".", "ab")]
    [InlineData("back_quotes", "string", "`ab`.", "\"ab\"")]
    [InlineData("back_quotes", "symbol_char", "f(`+).", "f(`+)")]
    [InlineData("character_escapes", "false", "'\\n'.", "\\n")]
    [InlineData("var_prefix", "true", "f(A,_a).", "f(A _0)")]
    [InlineData("rational_syntax", "natural", "1/3.", "1r3")]
    [InlineData("allow_variable_name_as_functor", "true", "F(x).", "F(x)")]
    public void FlagsTakeEffectAtTheNextSentence(string flag, string value, string text, string expected)
    {
        var reader = new TermReader(new SourceFile("a.pl", "first. " + text), SyntaxProfile.Swi.NewReaderOptions());
        reader.Next();
        Assert.True(reader.Options.SetFlag(flag, value));
        Assert.Equal(expected, Shape(reader.Next()!.Term));
    }

    [Fact]
    public void NewOperatorsReachClausesAndAnnotations()
    {
        var reader =
            new TermReader(new SourceFile("a.pl", "/*@ t(a). */ /*@ t(a<>b). */ a<>b[1]. a<>b."), SyntaxProfile.Swi.NewReaderOptions());
        reader.Next();
        reader.Options.Operators.Define(700, "xfx", "<>");
        reader.Options.Operators.Define(100, "yf", "[]");
        Assert.Equal("@t(<>(a b)); <>(a []([1] b))", Shapes([reader.Next()!, reader.Next()!]));
        reader.Options.Operators.Define(0, "xfx", "<>");
        Assert.NotNull(reader.Next()!.Error);
    }

    [Theory]
    [InlineData(1201, "xfx", "a")]
    [InlineData(200, "yfy", "a")]
    [InlineData(200, "xfx", ",")]
    [InlineData(200, "xfx", "|")]
    public void RefusesInvalidOperators(int priority, string type, string name) =>
        Assert.False(SyntaxProfile.Swi.NewOperators().Define(priority, type, name));

    [Fact]
    public void SpansAreBalancedText()
    {
        const string Text = "  p :- (a ; b), \\+ (c), [x, (y)] = -1. ";
        ReadResult result = All(Text)[0];
        Assert.Equal(Text.Trim(), Text[result.Span.Start..result.Span.End]);
        Assert.Equal(
            ["(a ; b), \\+ (c), [x, (y)] = -1", "a ; b", "\\+ (c), [x, (y)] = -1", "\\+ (c)", "[x, (y)] = -1", "[x, (y)]", "(y)"],
            Terms.Subterms(result.Term!).OfType<Compound>().Skip(1).Select(term => Text[term.Span.Start..term.Span.End])
        );
    }

    [Fact]
    public void CollectsPlDocRuns()
    {
        var file = new SourceFile("a.pl", "%! p(F(X)) is det\r\n%! p(a).\r\n% text\r\n%! q.\r\np. %! trailing\n");
        var reader = new TermReader(file, SyntaxProfile.Swi.NewReaderOptions());
        reader.Next();
        Assert.Null(reader.Next());
        Assert.Equal(["%! p(F(X)) is det\r\n%! p(a).", "%! q."], reader.PlDocComments.Select(file.Slice));
    }
}
