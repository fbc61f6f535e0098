using Hiord.Base;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Program.Forms;
using static Hiord.Tests.Loading.Loaded;

namespace Hiord.Tests.Loading;

/// <summary>Whatever may add, change or remove clauses unseen must show in a predicate's traits, and nothing else may.</summary>
public class TraitTests
{
    private const string Swi = ":- module(a, []).\n";
    private const string Ciao = ":- module(a, [], []).\n";

    [Theory]
    [InlineData(Swi + "p(1).", "None")]
    [InlineData(Swi + ":- dynamic((q/0, [a:p/1])).", "Dynamic")]
    [InlineData(Swi + ":- dynamic p/1 as incremental.", "Dynamic")]
    [InlineData(Swi + "q :- forall(r(X), assertz((p(X) :- r(X)))).", "Dynamic")]
    [InlineData(Swi + ":- dynamic p/1. q(F) :- consult(F).", "Dynamic, Incomplete")]
    [InlineData(Swi + ":- discontiguous p/1.", "None")]
    [InlineData(Swi + ":- public p/1. p(1).", "Hook")]
    [InlineData(Swi + ":- table p/1. p(1).", "Tabled")]
    [InlineData(Swi + ":- table p(min). p(1).", "Tabled")]
    [InlineData(Swi + ":- table p(lattice(j/3)). p(1).", "Incomplete, Tabled")]
    [InlineData(Swi + ":- use_module(library(persistency)). :- persistent p(x:atom).", "Dynamic, Incomplete")]
    [InlineData(Swi + ":- use_module(library(chr)). :- chr_constraint p/1.\nr @ p(X) \\ p(X) <=> true.\np(_) ==> true.",
        "Foreign, Blocked")]
    [InlineData(":- module(a, [p/1]). :- use_foreign_library(foreign(x)).", "Foreign")]
    [InlineData(Swi + ":- if(current_prolog_flag(windows, true)). p(1). :- else. p(2). :- endif.", "Conditional")]
    [InlineData(Swi + ":- if(exists_source(x)). :- use_module(x). :- else. p(2). :- endif.", "Incomplete, Conditional")]
    [InlineData(Swi + ":- if(odd). p(a b). :- endif. p(1).", "Incomplete, LostClause")]
    [InlineData(Swi + "term_expansion(p(x), p(y)). p(x).", "None")]
    [InlineData(Swi + "term_expansion(q(x), q(y)). p(x). q(x).", "None")]
    [InlineData(Swi + "term_expansion(go, C) :- make(C). make(p(X)) :- getenv(a, X). p(1). go.", "Incomplete")]
    [InlineData(Swi + "term_expansion(go(N), C) :- getenv(N, F), C =.. [F, 2]. p(1). go(x).", "Incomplete")]
    [InlineData(Swi + "mine(q, r). term_expansion(In, Out) :- mine(In, Out). p(1).", "None")]
    [InlineData(Swi + "term_expansion(In, Out) :- recorded(In, Out). p(1).", "Incomplete")]
    [InlineData(Swi + "goal_expansion(twice(X, Y), Y is 2 * X) :- getenv(a, _). p(Y) :- once(twice(1, Y)).", "Incomplete")]
    [InlineData(Swi + "goal_expansion(twice(X, Y), Y is 2 * X). p(Y) :- Y = 1.", "None")]
    [InlineData(Swi + "p({|x||text|}).", "Incomplete")]
    [InlineData(Swi + "/*@ :- prop p/1. */", "Foreign, Property")]
    [InlineData(Ciao + ":- data p/1.", "Dynamic")]
    [InlineData(Ciao + ":- impl_defined([p/1]).", "Foreign")]
    [InlineData(Ciao + ":- true prop p(X) + is_det # \"text\". p(1).", "Property")]
    [InlineData(Ciao + ":- use_package(block). :- block p(-). p(1).", "Blocked")]
    [InlineData(Ciao + ":- use_package(lazy). p(1).", "Incomplete")]
    [InlineData(Ciao + ":- add_sentence_trans(m:t/3, 100). p(1).", "Incomplete")]
    [InlineData(Ciao + ":- use_package(argnames). :- argnames r(x). p(r${x => 1}).", "Incomplete")]
    public void QuietlyMarks(string text, string expected)
    {
        Project project = One(text);
        Assert.Empty(project.Problems);
        Assert.Equal(expected, project.Get("p/1").Traits.ToString());
    }

    [Theory]
    [InlineData("p(1). p(2) :- q(.\nother.")]
    [InlineData("p(1).\nq(0)\np(2).\nother.")]
    [InlineData("r :- p(1).\np(q b, c.\nother.")]
    [InlineData("p(X) :- q(X) r.\nother.")]
    [InlineData("p(1). :- dynamic p/1 q/2.\nother.")]
    public void ALostClauseIsReportedAndDoubted(string text)
    {
        Project project = One(Swi + text);
        Assert.Equal(Cause.SyntaxError, Assert.Single(project.Problems).Cause);
        Assert.True(project.Get("p/1").Has(PredicateTraits.Incomplete));
        Assert.Equal(PredicateTraits.None, project.Get("other/0").Traits);
        Assert.Contains("q", project.In().NamesInUnreadText);
    }

    [Theory]
    [InlineData("current_prolog_flag(dialect, swi)", "p(1).")]
    [InlineData("current_prolog_flag(bounded, true)", "p(2).")]
    [InlineData("(current_prolog_flag(version, V), V >= 80000)", "p(1).")]
    [InlineData("(current_prolog_flag(version, V), V >= 90100)", "p(1). p(2).")]
    [InlineData("\\+ current_predicate(atom_length/2)", "p(2).")]
    [InlineData("current_predicate(mine/2)", "p(1). p(2).")]
    [InlineData("exists_source(library(lists))", "p(1).")]
    [InlineData("exists_source(library(pce))", "p(1). p(2).")]
    [InlineData("current_predicate(win_shell/2)", "p(1). p(2).")]
    [InlineData("(odd, fail)", "p(2).")]
    public void DecidesTheConditionsThatItCan(string condition, string expected)
    {
        Predicate predicate =
            One($":- if({condition}). p(1). :- elif(true). p(2). :- else. :- if(true). p(3). :- endif. :- endif.").Get("p/1");
        Assert.Equal(expected, predicate.Listing());
        Assert.All(predicate.Clauses, clause => Assert.Equal(predicate.Clauses.Count > 1, clause.IsConditional));
    }

    [Theory]
    [InlineData(":- if(true). p.", "SyntaxError")]
    [InlineData(":- endif.", "SyntaxError")]
    [InlineData("length(_, 0).", "RefusedClause")]
    [InlineData("p :- q. r, s.", "SyntaxError")]
    [InlineData("X :- p(X).", "SyntaxError")]
    [InlineData("append(_, _, _). succ(_, _).", "")]
    [InlineData(":- use_module(gone). p(a foo b). q(a <~> b).", "UnresolvedModule")]
    [InlineData(":- use_module(gone). p :- q(1) r(2).", "UnresolvedModule SyntaxError")]
    [InlineData("ops :- op(700, xfx, foo). :- ops. p(a foo b).", "")]
    [InlineData("/*@ :- dynamic(p/1). */", "MalformedAssertion")]
    [InlineData("t(a). /*@ :- regtype t/1. t := b. */", "MalformedAssertion")]
    [InlineData(":- use_package(unheard_of). p(a foo b).", "UnresolvedModule")]
    public void Reports(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', One(text).Problems.Select(problem => problem.Cause)));

    [Fact]
    public void AnUnresolvedImportDefinesOnlyWhatItLists()
    {
        Assert.True(One(Swi + ":- use_module(gone).").In().MayDefineMore);
        Project project = One(Swi + ":- use_module(gone, [p/1]).");
        Assert.False(project.In().MayDefineMore);
        Assert.Equal(PredicateTraits.Foreign, project.Get("p/1").Traits);
    }

    [Fact]
    public void AGlobalExpansionIsAppliedInItsLoadersAndDoubtedElsewhere()
    {
        Project project = TestProject.Load(
            ("a.pl", Swi + ":- use_module(x). p(1) :- macro."),
            ("b.pl", ":- module(b, []). p(1) :- macro."),
            ("x.pl", ":- module(x, []). user:goal_expansion(macro, true)."));
        Assert.Equal("p(1).", project.Get("p/1").Listing());
        Assert.False(project.Get("p/1").Clauses[0].MayBeRewritten);
        Assert.Equal("p(1) :- macro.", project.Get("p/1", "b.pl").Listing());
        Assert.True(project.Get("p/1", "b.pl").Clauses[0].MayBeRewritten);
    }

    [Fact]
    public void ASecondFileMayWipeAPredicate() => Assert.Equal(
        PredicateTraits.Conditional, TestProject.Load(("a.pl", "p(1). :- [b]."), ("b.pl", "p(2).")).Get("p/1").Traits);

    [Fact]
    public void AnAnnotationDoesNotStandForTheLibraryPredicateThatCodeCalls() =>
        Assert.True(One(Swi + "/*@ :- prop last/2. last(a, b). */ p :- last([1], _).").Get("last/2").Has(PredicateTraits.Incomplete));

    [Fact]
    public void AClauseForALibraryReplacesItsDefinition() =>
        Assert.True(One(Swi + "lists:last(_, _). p :- last([], _).").Get("last/2").Has(PredicateTraits.Incomplete));

    [Fact]
    public void KeepsGoalsAndDeclarationsApart()
    {
        Module module =
            One(Swi + ":- initialization(go, main). :- dynamic(d/0), go. :- license(mit). :- det(go/0). record(_). :- record(x). go.").In();
        Assert.Equal(["go", "go", "record"], module.Directives.Select(clause => TermShapes.NameOf(clause.Body)));
        Assert.Equal(["initialization", "dynamic", "license"],
            module.OtherDeclarations.Select(each => TermShapes.NameOf(each.Term)));
        Assert.Single(module.Declarations);
    }

    [Theory]
    [InlineData(Swi + ":- meta_predicate p(2, ^, //, :, +).", "Closure2 QuantifiedGoal0 GrammarBody0 ModuleSensitive0 Plain0")]
    [InlineData(Ciao + ":- meta_predicate p(goal, pred(2), fact, list(pred(1)), ?).",
        "Closure0 Closure2 ModuleSensitive0 ModuleSensitive0 Plain0")]
    public void ReadsMetaArguments(string text, string expected) => Assert.Equal(
        expected, string.Join(' ',
            One(text + " p(_, _, _, _, _).").Get("p/5").MetaArguments!.Select(each => $"{each.Kind}{each.ExtraArguments}")));

    [Fact]
    public void DamagedProjectsStillLoad()
    {
        string[] pieces =
        [
            ":- module(a, [p/1, op(200, xfy, z)]).", ":- module(", ":- module(_, _, [functional]).", ":- use_module(b, except(X)).",
                ":- include(b).",
            ":- [a, b|_].", ":- if(x).", ":- else.", ":- endif.", ":- begin_tests(u).", ":- end_tests(u).", "test(x, X) :- X.",
                "p(X) --> X, 1.",
            "1 --> a.", "p := X | ~X.", "X := 1.", "b:p(1).", "X:p.", ":- X.", ":- dynamic X, 1/2.", ":- table p(_, X) as Y.",
                "p(A.b) => A.",
            "term_expansion(X, X).", "user:goal_expansion(_:_, a).", "/*@ t := { :- pred _. }. */", "/*@ :- prop 1. X. */", "'", "\"",
                "0'", "/*",
            ":- record(1).", ":- reexport(a, [p/1 as q]).", ":- use_package(b).", ":- use_module('').", ":- meta_predicate p(addmodule).",
                "p().",
            ":- use_module(b, f()).", "q :- assert(_:p(1)), assert(m:x), retract(user:y).", ":- use_module(library(_)).", ":- module('",
        ];
        Random random = new(7);
        string Text() => string.Join('\n', Enumerable.Range(0, random.Next(7)).Select(_ => pieces[random.Next(pieces.Length)]));
        for (int i = 0; i < 250; i++)
        {
            (string a, string b) = (Text(), Text());
            Exception? fault = Record.Exception(() => Assert.All(
                TestProject.Load(new LoadOptions { Dialect = (Dialect)(i % 4), Jobs = 1 }, ("a.pl", a), ("b.pl", b)).Modules
                    .SelectMany(module => module.Predicates.Values),
                predicate => Assert.All(predicate.Clauses, clause => Assert.Equal(predicate.Functor.Arity, clause.Arguments.Length))));
            Assert.True(fault is null, $"{a}\n--\n{b}\n{fault}");
        }
    }
}
