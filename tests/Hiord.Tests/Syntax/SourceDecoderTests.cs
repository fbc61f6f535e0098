using System.Text;
using Hiord.Platform.Text;
using static Hiord.Tests.Syntax.Reading;

namespace Hiord.Tests.Syntax;

public class SourceDecoderTests
{
    private const string Program = "% café\np('é\nb', \"c\\\nd\", 0'\n).\n/*@ :- prop q/1. % ü\n*/ q({|s||a\nb|}).";

    [Theory]
    [InlineData("utf-8", "", "\n", "")]
    [InlineData("utf-8", "\uFEFF", "\r\n", "\r\n\u001A")]
    [InlineData("utf-16", "\uFEFF", "\r\n", "")]
    [InlineData("utf-16", "", "\n", "\n")]
    [InlineData("utf-16BE", "\uFEFF", "\r", "")]
    [InlineData("utf-16BE", "", "\n", "")]
    [InlineData("utf-32", "\uFEFF", "\n", "")]
    [InlineData("latin1", "", "\r", "\u001A")]
    public void EveryWayToSaveGivesTheSameTermsAndWritesBackUnchanged(string encoding, string mark, string lineEnd, string ending)
    {
        byte[] bytes = Encoding.GetEncoding(encoding).GetBytes(mark + Program.Replace("\n", lineEnd) + ending);
        SourceFile file = SourceDecoder.Decode("a.pl", bytes);

        Assert.Equal("p(é\nb \"cd\" 10); @:-(prop(/(q 1))); q($quasi_quotation(s \"a\nb\"))", Shapes(All(file.Text)));
        Assert.Equal(bytes, file.Encode(file.Text));
        Assert.Equal(lineEnd, file.LineEnd);
        Assert.Equal("p('é", file.Line(2));
    }

    [Theory]
    [InlineData("a('\u0080\u0081').", "a('€\u0081').")]
    [InlineData(":- encoding(iso_latin_1). a('Ã©').", ":- encoding(iso_latin_1). a('Ã©').")]
    [InlineData("% :- encoding(iso_latin_1).\na('Ã©').", "% :- encoding(iso_latin_1).\na('é').")]
    [InlineData(":- encoding(utf8). a('Ã©').", ":- encoding(utf8). a('é').")]
    [InlineData("", "")]
    public void ChoosesBetweenUtf8AndSingleBytes(string bytesAsLatin1, string expected)
    {
        byte[] bytes = Encoding.Latin1.GetBytes(bytesAsLatin1);
        SourceFile file = SourceDecoder.Decode("a.pl", bytes);
        Assert.Equal(expected, file.Text);
        Assert.Equal(bytes, file.Encode(file.Text));
    }

    [Theory]
    [InlineData("#!/usr/bin/env perl\n", true)]
    [InlineData("use strict;\nmy $x = 1;\nprint \"a\" . $x;\n", true)]
    [InlineData("# helper\nsub f {\n  return 1;\n}\n1;\n", true)]
    [InlineData("# A table.\nreturn <<'END';\n41\n5B\nEND\n", true)]
    [InlineData("+{\n   locale_version => 1.31,\n};\n", true)]
    [InlineData("#!/usr/bin/env swipl\nmain.", false)]
    [InlineData("#!/home/perl/bin/swipl\nmain.", false)]
    [InlineData("/*\nuse strict;\nmy $x;\n*/\nfact(a).", false)]
    [InlineData("script(\"\nuse strict;\n\").", false)]
    [InlineData("p(a b) :-\n  print X;\n  q.", false)]
    [InlineData("p(a b", false)]
    [InlineData("", false)]
    public void TellsPerlFromProlog(string text, bool isPerl) => Assert.Equal(isPerl, SourceDecoder.LooksLikePerl(text));
}
