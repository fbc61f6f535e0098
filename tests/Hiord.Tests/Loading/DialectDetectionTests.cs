using Hiord.Program;
using static Hiord.Tests.Loading.Loaded;

namespace Hiord.Tests.Loading;

public class DialectDetectionTests
{
    private const string ForScryer = ":- use_module(library(dcgs)).";
    private const string ForSwi = ":- use_module(library(readutil)).";

    [Theory]
    [InlineData(ForScryer, Dialect.Scryer)]
    [InlineData(":- use_module(library(clpz)). :- use_module(library(lsts)).", Dialect.Scryer)]
    [InlineData(":- use_module(library(between)). :- use_module(library(lists)).", Dialect.Scryer)]
    [InlineData("#!/usr/bin/env scryer-prolog\np.", Dialect.Scryer)]
    [InlineData(":- use_module(library(between)). :- use_module(library(avl)).", Dialect.Swi)]
    [InlineData(":- expects_dialect(sicstus). :- use_module(library(between)).", Dialect.Swi)]
    [InlineData(":- use_module(library(lambda)). :- use_module(library(reif)).", Dialect.Swi)]
    [InlineData(ForScryer + " " + ForSwi, Dialect.Swi)]
    [InlineData(":- if(current_prolog_flag(dialect, scryer)). " + ForScryer + " :- endif.", Dialect.Swi)]
    [InlineData(":- module(a, [], []). :- use_module(library(format)).", Dialect.Ciao)]
    [InlineData(":- module(_, []).", Dialect.Swi)]
    [InlineData(":- module(_, []). :- use_module(library(lists)).", Dialect.Swi)]
    [InlineData(":- module(_, _).", Dialect.Ciao)]
    [InlineData(":- module(_, []). :- use_module(engine(io_basic)).", Dialect.Ciao)]
    [InlineData(":- module(_, []). :- use_module(library(hiordlib)).", Dialect.Ciao)]
    [InlineData(":- module(a, [op(1150, fx, [show, pred])]). :- pred p(int).", Dialect.Swi)]
    [InlineData(":- module(a, [op(1150, fx, show), pred/1]). :- pred p(int).", Dialect.Ciao)]
    [InlineData(":- use_module(library(scasp)). :- pred p(X) :: 'it holds'.", Dialect.Swi)]
    public void AFileShowsItsDialect(string text, Dialect expected) => Assert.Equal(expected, One(text).In().Dialect);

    [Theory]
    [InlineData("b.pl", ForScryer, "p.", Dialect.Scryer)]
    [InlineData("lib/b.pl", ForScryer, "p.", Dialect.Scryer)]
    [InlineData("b.pl", ForScryer, ForSwi, Dialect.Swi)]
    [InlineData("dcgs.pl", ":- module(dcgs, []).", ForScryer, Dialect.Swi)]
    [InlineData("b.pl", ":- module(b, [op(1150, fx, pred)]).", ":- use_module(b). :- pred p(int).", Dialect.Swi)]
    [InlineData("b.pl", ":- module(b, [op(1150, fx, pred)]).", ":- pred p(int).", Dialect.Ciao)]
    [InlineData("b.pl", ":- module(b, [op(1150, fx, pred)]).", ":- use_module(b). :- success p(int).", Dialect.Ciao)]
    [InlineData("b.pl", ":- module(b, [], []). :- use_module(a).", ":- module(_, []).", Dialect.Ciao)]
    public void AnotherFileMayDecide(string other, string otherText, string text, Dialect expected) =>
        Assert.Equal(expected, TestProject.Load(("a.pl", text), (other, otherText)).In().Dialect);

    [Fact]
    public void TheNearestFolderThatShowsADialectDecides()
    {
        Project project = TestProject.Load(
            ("one/a.pl", ForScryer + " :- use_module('../two/shared')."), ("one/b.pl", "b."),
            ("two/c.pl", ForSwi), ("two/d.pl", "d."), ("two/shared.pl", ":- module(shared, [])."));
        Assert.Equal(Dialect.Scryer, project.In("one/b.pl").Dialect);
        Assert.Equal(Dialect.Scryer, project.In("two/shared.pl").Dialect);
        Assert.Equal(Dialect.Swi, project.In("two/d.pl").Dialect);
    }

    [Fact]
    public void OneExampleDoesNotDecideForALargeProject()
    {
        Project project = TestProject.Load([("examples/s.pl", ForScryer), .. Enumerable.Range(0, 12).Select(i => ($"m{i}.pl", "p."))]);
        Assert.Equal(Dialect.Swi, project.In("m0.pl").Dialect);
    }

    [Fact]
    public void TheSystemsOwnLibraryIsOfItsDialectAndMayDefineBuiltIns()
    {
        Project project = TestProject.Load(
            ("builtins.pl", ":- module(builtins, [(=)/2, (',')/2]). X = X. (A, B) :- '$call'(A), '$call'(B)."),
            ("iso_ext.pl", ":- module(iso_ext, [])."),
            ("a.pl", ":- module(a, []). :- use_module(library(iso_ext))."));
        Assert.Equal(Dialect.Scryer, project.In("builtins.pl").Dialect);
        Assert.Empty(project.Problems);
        Assert.True(project.Get("=/2", "builtins.pl").Module.IsLibrary);
    }
}
