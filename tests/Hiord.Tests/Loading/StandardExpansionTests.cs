using System.Diagnostics;
using Hiord.Loading.Expansion;
using Hiord.Program;
using static Hiord.Tests.Loading.Loaded;

namespace Hiord.Tests.Loading;

/// <summary>Holds our expansions of the standard libraries against what the installed <c>swipl</c> generates.</summary>
public sealed class StandardExpansionTests
{
    private const string Header = ":- module(a, []).\n";

    /// <summary>Prints the clauses of the module's own predicates.</summary>
    private const string ListAll =
        "forall((current_predicate(N, a:H), \\+ predicate_property(a:H, imported_from(_)), \\+ sub_atom(N, _, _, _, ' '), "
        + "\\+ sub_atom(N, 0, _, _, '$'), clause(a:H, B)), portray_clause((H :- B)))";

    /// <summary>The clauses of the <paramref name="differing"/> predicates say the same in other words, which vary by version.</summary>
    [Theory]
    [InlineData("""
        :- use_module(library(record)).
        :- record point(x:integer=0, y:number, tag=none, data), line(from:record(point)), unit.
        """, "set_from_of_line nb_set_from_of_line set_line_field is_point is_line is_unit")]
    [InlineData("""
        :- use_module(library(arithmetic)).
        :- arithmetic_function(twice/1).
        :- arithmetic_function(answer/0).
        twice(X, Y) :- Y is 2 * X.
        answer(42).
        p(X, Y) :- Y is 1 + twice(twice(X) - answer), ( twice(1) < answer -> q ; \+ X =:= twice(Y) ).
        """, "")]
    [InlineData("""
        :- use_module(library(semweb/rdf_db)).
        :- rdf_register_prefix(ex, 'http://example.org/').
        :- rdf_prefix(here, 'urn:here:').
        :- rdf_meta p(r, o, t, +), q(:), g(r, ?, ?).
        p(ex:a, literal(type(xsd:integer, '1')), f([rdf:type|_], here:x), ex:kept).
        p(owl:b, rdfs:c, _, _) :- p(dc:a, literal(x), g(skos:a), dc:kept), q(p(foaf:a, _, _, _)).
        q(_) :- rdf(S, rdf:type, dcterms:x), rdfs_missing(S, rdf:type), findall(x, rdf_has(void:a, eor:b, serql:c), _).
        g(ex:head) --> g(ex:body).
        """, "")]
    public void GivesTheClausesThatSwiPrologDoes(string text, string differing)
    {
        (Module ours, Module real) = (One(Header + text).In(), One(Header + Swipl(Header + text, ListAll)).In());
        Assert.Equal(Names(real), Names(ours));
        foreach (Predicate predicate in real.Predicates.Values.Where(each => !differing.Split(' ').Contains(each.Functor.Name)))
        {
            Assert.Equal(predicate.Listing(), ours.Predicates[predicate.Functor].Listing());
        }
    }

    [Fact]
    public void PersistencyHasTheSameUpdatersAndTypeChecks()
    {
        const string Text = Header + ":- use_module(library(persistency)).\n:- persistent user(name:atom, data:any, age:nonneg), seen(x).";
        (Module ours, Module real) = (One(Text).In(), One(Header + Swipl(Text, ListAll)).In());
        static string Checks(Predicate predicate) =>
            string.Join(' ', predicate.Listing().Split(' ').Where(goal => goal.StartsWith("must_be(", StringComparison.Ordinal)));
        List<Predicate> updaters = [.. ours.Predicates.Values.Where(each => !each.Has(PredicateTraits.Dynamic))];
        Assert.Equal(8, updaters.Count);
        Assert.All(updaters, each => Assert.Equal(Checks(real.Predicates[each.Functor]), Checks(each)));
    }

    [Fact]
    public void TheLibrariesTakenToLeaveLambdasAloneDoNotLoadYall()
    {
        string libraries = CompiledLambdas.LibrariesWithoutYall.Replace(' ', ',');
        string goal = $"forall((member(L, [{libraries}]), exists_source(library(L))), use_module(library(L), [])), "
            + "(current_module(yall) -> write(loaded) ; write(absent))";
        Assert.Equal("absent", Swipl(Header, goal));
    }

    private static List<string> Names(Module module) => [.. module.Predicates.Keys.Select(key => $"{key}").Order(StringComparer.Ordinal)];

    /// <summary>What a goal prints once a text is loaded.</summary>
    internal static string Swipl(string text, string goal)
    {
        ProcessStartInfo start = new("swipl", ["-f", "none", "-q", "-g", "load_files(a, [stream(user_input)])", "-g", goal, "-t", "halt"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        process.StandardInput.WriteLine(text);
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.Replace("|: ", "", StringComparison.Ordinal);
    }
}
