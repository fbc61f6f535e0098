using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Tests.Libraries;

public class VersionTests
{
    private static readonly StandardLibrary Swi = StandardLibrary.For(Dialect.Swi);

    [Theory]
    [InlineData("9", 90000, 99999)]
    [InlineData("9.2", 90200, 90299)]
    [InlineData("9.2.9", 90209, 90209)]
    [InlineData("10", 100000, 109999)]
    public void AVersionStandsForAllThatStartWithIt(string text, int lowest, int highest) =>
        Assert.Equal(new VersionRange(lowest, highest), VersionRange.Parse(text));

    [Theory]
    [InlineData("")]
    [InlineData("8.4")]
    [InlineData("11")]
    [InlineData("9.")]
    [InlineData("9.200")]
    [InlineData("9.2.9.1")]
    [InlineData("latest")]
    public void OtherVersionsAreRefused(string text) => Assert.Null(VersionRange.Parse(text));

    [Theory]
    [InlineData("9.0", "None")]
    [InlineData("9.1", "Some")]
    [InlineData("9", "Some")]
    [InlineData("9.2.9", "All")]
    [InlineData("9.3", "All")]
    [InlineData("10.4", "All")]
    public void ASeriesBetweenTwoIndexedOnesMayHaveWhatEitherHas(string version, string expected) =>
        Assert.Equal(expected, Swi.Versioned.HasLibrary("prolog_coverage", VersionRange.Parse(version)!.Value).ToString());

    [Fact]
    public void WhatOnlySomeBuildsHaveIsNeverCertain()
    {
        (VersionedNames names, VersionRange all) = (Swi.Versioned, VersionRange.Supported);
        Assert.Equal(Availability.All, names.HasLibrary("http/json", all));
        Assert.Equal(Availability.Some, names.HasLibrary("odbc", all));
        Assert.Equal(Availability.None, names.HasLibrary("no_such_library", all));
        Assert.Equal(Availability.All, names.HasBuiltin(new("atom_length", 2), all));
        Assert.Equal(Availability.Some, names.HasBuiltin(new("win_exec", 2), all));
        Assert.Equal(Availability.All, names.HasFlag("occurs_check", all));
        Assert.Equal(Availability.Some, names.HasFlag("unix", all));
        Assert.Equal(Availability.Some, names.HasFlag("windows", all));
        Assert.Equal(Availability.None, names.HasFlag("no_such_flag", all));
        Assert.Equal(Availability.Some, StandardLibrary.For(Dialect.Ciao).Versioned.HasLibrary("lists", all));
    }

    [Fact]
    public void ALibraryIsFoundByEachOfItsPaths()
    {
        Module lists = Swi.Find("lists")!;
        Assert.All(["lists.pl", "swi/library/lists", "autoload/lists"], path => Assert.Same(lists, Swi.Find(path)));
        Assert.Same(Swi.Find("http/json")!, Swi.Find("ext/http/http/json"));
        Assert.Same(Swi.Find("toolbar")!, Swi.Find("pce/prolog/lib/toolbar"));
        Assert.All(["", "$system", "$flags", "lists\tlists"], path => Assert.Null(Swi.Find(path)));
    }

    [Fact]
    public void AHookOfALibraryIsKnownThoughNotExported()
    {
        (Module sandbox, Functor hook) = (Swi.Find("sandbox")!, new("safe_primitive", 1));
        Assert.True(sandbox.Predicates[hook].Has(PredicateTraits.Multifile));
        Assert.DoesNotContain(hook, sandbox.Exports.Keys);
    }

    // A proof must hold in every version, so nothing may be claimed of a name that one of them lacks.
    [Fact]
    public void EveryVersionHasWhatProofsRelyOn()
    {
        VersionRange all = VersionRange.Supported;
        Assert.DoesNotContain(Evaluables.Modelled, function => Swi.Versioned.HasFunction(function, all) != Availability.All);
        IEnumerable<string> partial =
            from each in Described.Reachable(Dialect.Swi)
            let predicate = each.Predicate
            where predicate.Clauses.Count > 0 || predicate.LibraryDeclarations.Count > 0
            let presence = Swi.Versioned.OfPredicate(predicate.Functor) ?? Swi.PresenceOf(predicate.Module, predicate.Functor)
            where all.Offer(presence!.Value.Versions) != Availability.All
            select predicate.ToString();
        Assert.Equal("", string.Join(' ', partial));
    }
}
