using Hiord.Base;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Specs;
using Hiord.Specs.Assertions;

namespace Hiord.Tests.Specs;

public class SpecificationReaderTests
{
    private const string Clauses = "\np. p(_). p(_,_). p(_,_,_).\n";

    [Theory]
    [InlineData("pred p(X,Y) : int(X) => atm(Y) + is_det # \"c\"", "Pred p(X,Y) : int(X) => atm(Y) + is_det")]
    [InlineData("pred p(X) + (is_det, not_fails) # \"c\"", "Pred p(X) + (is_det, not_fails)")]
    [InlineData("pred p(X) : int(X) is det", "Pred p(X) : int(X) + det")]
    [InlineData("pred p(X) => int(X) is det # \"c\"", "Pred p(X) => int(X) + det")]
    [InlineData("pred p # \"c\"", "Pred p")]
    [InlineData("calls p(X,_) : (int(X) ; atm(X))", "Calls p(X,B) : (int(X) ; atm(X))")]
    [InlineData("success p(X,Y) => ((int(X) ; atm(X)), var(Y))", "Success p(X,Y) => (int(X), var(Y) ; atm(X), var(Y))")]
    [InlineData("comp p(X) : var(X) + fails", "Comp p(X) : var(X) + fails")]
    [InlineData("entry p/2 : {list, ground} * var", "Entry p(A,B) : (list(A), ground(A), var(B))")]
    [InlineData("pred p//1 : list(num) * (int ; atm) * _", "Pred p(A,B,C) : (list(num,A), int(B) ; list(num,A), atm(B))")]
    [InlineData("pred p/1 : list(int) => nosuch", "Pred p(A) : list(int,A) => nosuch(A)")]
    [InlineData("pred p(T,X) : T(X)", "Pred p(T,X) : T(X)")]
    [InlineData("pred p(X) :: list(X) : nonvar(X)", "Pred p(X) : (nonvar(X), compat(list(X))) => compat(list(X))")]
    [InlineData("pred p(X) :: int => num + det", "Pred p(X) : compat(int(X)) => (num(X), compat(int(X))) + det")]
    [InlineData("pred p(+atm, -int, ?)", "Pred p(A,B,C) : atm(A) => int(B)")]
    [InlineData("pred p(+X, -Y:int, out(Z,atm))", "Pred p(X,Y,Z) : (nonvar(X), var(Z)) => (int(Y), ground(Z), atm(Z))")]
    [InlineData("pred p(int)", "Pred p(A) : compat(int(A)) => compat(int(A))")]
    [InlineData("pred p(X,X)", "Pred p(X,B) : (X == B)")]
    [InlineData("success p(a,Y) => int", "Success p(A,Y) : (A = a) => int(Y)")]
    [InlineData("pred p(X,Y) : (X = ~(int), list(~(atm),Y))", "Pred p(X,Y) : (int(X), list(atm,Y))")]
    [InlineData("pred p/1 : ^(pt(int,atm))", "Pred p(A) : (A = pt(B,C), int(B), atm(C))")]
    [InlineData("trust pred p(X) => int(X)", "trusted Pred p(X) => int(X)")]
    [InlineData("true success p(X) => int(X)", "trusted Success p(X) => int(X)")]
    [InlineData("checked calls p(X) : int(X)", "Calls p(X) : int(X)")]
    [InlineData("pred (m:p(X)) : int(X)", "Pred p(X) : int(X)")]
    [InlineData("modedef fresh(A,T) : var(A) => T(A). :- pred p(fresh(list(int)))", "Pred p(A) : var(A) => list(int,A)")]
    [InlineData("modedef +A : ground(A). :- pred p(+X)", "Pred p(X) : ground(X)")]
    [InlineData("regtype p/1", "")]
    public void ShorthandsAreSpelledOut(string directive, string expected)
    {
        Specification specification = Ciao($":- {directive}.{Clauses}");
        Assert.Empty(specification.Problems);
        Assert.Equal(expected, Show(specification));
    }

    [Theory]
    [InlineData("isomodes", "Pred p(A,B) : (atm(A), var(B)) => int(B)")]
    [InlineData("modes", "Pred p(A,B) : (nonvar(A), atm(A)) => (nonvar(B), int(B))")]
    [InlineData("basicmodes", "Pred p(A,B) : (nonvar(A), var(B), compat(atm(A)), compat(int(B))) => (compat(atm(A)), compat(int(B)))")]
    public void ThePackageChoosesWhatAModeMeans(string package, string expected) =>
        Assert.Equal(expected, Show(Ciao($":- use_package({package}). :- pred p(+atm, -int).{Clauses}")));

    [Theory]
    [InlineData("pred p/2 : int * int * int", "int * int * int", "3 types")]
    [InlineData("pred p(X,Y) : int", "int", "which of the 2 arguments")]
    [InlineData("pred p(X,Y) : int(Z)", "Z", "not an argument")]
    [InlineData("pred p(X,Y) : 3", "3", "constant")]
    [InlineData("pred p(X,Y) : X", "X", "variable X")]
    [InlineData("pred p(X,Y) : int(X), int(Y)", "p(X,Y) : int(X), int(Y)", "outside parentheses")]
    [InlineData("pred p(X,Y) : X > 0 => int(Y)", "p(X,Y) : X > 0", "outside parentheses")]
    [InlineData("calls p(X,Y) => int(Y)", "int(Y)", "no post-condition")]
    [InlineData("pred p(X,Y,Z) : int(X)", "p(X,Y,Z)", "p/3, which is not defined")]
    public void AMalformedAssertionTakesTheCallsConditionWithIt(string directive, string culprit, string cause)
    {
        Specification specification = Ciao($":- pred p(X,Y) : atm(X) => atm(Y). :- {directive}.\np(_,_).");
        Diagnostic problem = Assert.Single(specification.Problems);
        Assert.Equal(culprit, Text(problem.Place));
        Assert.Contains(cause, problem.Message);
        Assert.NotNull(problem.Help);
        Assert.Equal("Success p(X,Y) : atm(X) => atm(Y)", Show(specification));
    }

    [Fact]
    public void AMalformedEntryAllowsAnyCall() =>
        Assert.Equal("Entry p(X) : int(X) | Entry p(A)", Show(Ciao(":- entry p(X) : int(X). :- entry p(X) : 3.\np(_).")));

    [Fact]
    public void AFormulaThatMultipliesOutTooFarIsRefused()
    {
        string formula = string.Join(", ", Enumerable.Repeat("(int(X) ; atm(X))", 40));
        Assert.Contains("alternatives", Assert.Single(Ciao($":- pred p(X) : ({formula}).\np(_).").Problems).Message);
    }

    [Fact]
    public void ATrustedAssertionDescribesAForeignPredicate()
    {
        Specification specification = Ciao(":- trust pred clock(T) => int(T).");
        Assert.Equal("trusted Pred clock(T) => int(T)", Show(specification));
        Assert.True(specification.Project.Modules[0].Predicates[new("clock", 1)].Has(PredicateTraits.Foreign));
    }

    [Fact]
    public void ParametersFollowTheArgumentsOfAPredicateProperty()
    {
        Specification specification = Ciao("m(A,B) := { :- pred _(X,Y) : A(X) => B(Y). :- pred ''(Y,X) : B(X). }.");
        PredicateProperty property = Assert.Single(specification.PredicateProperties);
        Assert.Same(property, specification.AsPredicateProperty(property.Predicate));
        Assert.Equal((2, 2), (property.Arity, property.ParameterCount));
        Assert.Equal(
            ["_(X,Y) : A(X) => B(Y)", "_(Y,X) : B(X)"], property.Assertions.Select(assertion => FormulaWriter.Write(null, assertion)));
        Assert.Equal([3, 1], AssertionScope.Occurrences(property.Assertions[1].Pre.Conjuncts[0][0]).Select(variable => variable.Index));
    }

    [Theory]
    [InlineData("m := { :- pred _(X) : int(X). :- pred _(X,Y) : int(X). }.")]
    [InlineData("m := { :- pred _(X) : int(X). :- pred _(X) : 3. }.")]
    [InlineData("m := { :- pred p(X) : int(X). }.")]
    [InlineData("m(a) := { :- pred _(X) : int(X). }.")]
    public void AMalformedPredicatePropertyIsLeftOutWhole(string text)
    {
        Specification specification = Ciao(text);
        Assert.Single(specification.Problems);
        Assert.Empty(specification.PredicateProperties);
    }

    [Theory]
    [InlineData("%! p(+X:list(integer), -Y:atom) is det.",
        "Pred p(X,Y) : list(integer,X) => atom(Y) | Comp p(X,Y) : (list(integer,X), var(Y)) + det")]
    [InlineData("%! p(++X:list(T),\n%!   --Y) is nondet.", "Pred p(X,Y) : (ground(X), list(X), var(Y))")]
    [InlineData("%! p(?X:atom|integer, +Y:prose) % note", "Pred p(X,Y) : (compat(atom(X)) ; compat(integer(X)))")]
    [InlineData("%! p(+X, -Y:integer)", "Pred p(X,Y) | Success p(X,Y) : nonvar(X) => integer(Y)")]
    [InlineData("%! p(+X:atom)// is det.", "Pred p(X,B,C) : atom(X)")]
    [InlineData("%! p(+X:atom)\n%! p(-X)", "Pred p(X) : atom(X) | Pred p(X)")]
    [InlineData("%! p(+X:atom, -Y:atom)\n%! p(X, ...)", "Success p(X,Y) : atom(X) => atom(Y)")]
    [InlineData("%! p(+X:list(atom-integer))", "Pred p(X) : list(pair(atom,integer),X)")]
    [InlineData("%! p(+X:list(pair(prose,atom|float)))", "Pred p(X) : list(pair(term,one_of_types(atom,float)),X)")]
    [InlineData("%! p(+X:between(1,inf), +Y:between(0.0,1.5))", "Pred p(X,Y) : (integer_from(1,X), between(0.0,1.5,Y))")]
    [InlineData("%! p(+X:(list,ground), +Y:stream)", "Pred p(X,Y) : (list(X), ground(X), stream_term(Y))")]
    [InlineData("%% p(+X:atom).\n%% p(+X:float)\n%\n% Prose.", "Pred p(X) : atom(X) | Pred p(X) : float(X)")]
    [InlineData("/** p(+X:atom,\n *     +Y:float).\n *\n * p(+X:float, +Y:atom).\n */", "Pred p(X,Y) : (atom(X), float(Y))")]
    [InlineData("/**\n * p(+X:atom)\n */", "Pred p(X) : atom(X)")]
    [InlineData("%% p(+X:atom) was the old interface", "")]
    [InlineData("%% p(+X:atom).\n%% It is no longer so.", "")]
    [InlineData("%% p(+X:atom) is gone.", "")]
    [InlineData("%% p(a, +X:atom).", "")]
    [InlineData("% Once it was\n%% p(+X:atom).", "")]
    [InlineData("%%%%%%\n%% p(+X:atom).\n%%%%%%", "")]
    [InlineData("%%p(+X:atom).", "")]
    [InlineData("/* p(+X:atom). */ /*** p(+X:atom). */ /** Calls p(+X:atom). */", "")]
    [InlineData("shape(dot). shape(c(R)) :- number(R).\n%! p(+X:shape)", "Pred p(X) : shape(X)")]
    [InlineData("file(F) :- write(F).\n%! p(+X:file, +Y:write) is det.", "")]
    [InlineData("%! p(+X:atom|prose) is det.", "")]
    [InlineData("%! p(+X:list(((( 'oops\n%! ) ] is", "")]
    [InlineData("/*@ :- pred p(X) : int(X). */\n%! p(+X:atom)", "Pred p(X) : int(X)")]
    [InlineData(":- det(p/2).", "Comp p(A,B) + det")]
    public void PlDocLinesSayNoMoreThanTheirAuthorMeant(string text, string expected)
    {
        Specification specification = Read($":- module(m, []).\n{text}{Clauses}");
        Assert.Empty(specification.Problems);
        Assert.Equal(expected, Show(specification));
    }

    [Fact]
    public void AnAssertionAndItsLiteralsKeepTheirPlaces()
    {
        Specification specification = Read("/*@ :- pred p(X) : int(X). */\np(_).");
        Assertion assertion = Assert.Single(specification.AssertionsOf(specification.Project.Modules[0].Predicates[new("p", 1)]));
        Assert.StartsWith(":- pred p(X) : int(X)", Text(assertion.Place));
        Assert.Equal("int(X)", Text(assertion.Place with { Span = assertion.Pre.Conjuncts[0][0].Span }));
    }

    [Theory]
    [InlineData(Dialect.Swi)]
    [InlineData(Dialect.Ciao)]
    [InlineData(Dialect.Iso)]
    public void EveryLibraryDeclarationIsWellFormed(Dialect dialect)
    {
        Specification specification = Read("p.", dialect);
        Module user = specification.Project.Modules[0];
        List<Diagnostic> problems = [];
        int count = specification.Project.VisibleIn(user)
            .Select(functor => specification.Project.Resolve(user, functor))
            .OfType<Predicate>()
            .Sum(predicate => SpecificationReader.ReadLibrary(specification, predicate, problems).Count);
        Assert.Empty(problems.Select(problem => $"{Text(problem.Place)}: {problem.Message}"));
        Assert.True(count > 50);
    }

    private static Specification Ciao(string text) => Read($":- module(m, [], [assertions, regtypes, fsyntax, hiord]).\n{text}\n");

    private static Specification Read(string text, Dialect dialect = Dialect.Auto)
    {
        Project project = TestProject.Load(new LoadOptions { Dialect = dialect }, ("m.pl", text));
        Assert.Empty(project.Problems);
        return SpecificationReader.Read(project);
    }

    private static string Text(Place place) => place.File.Text[place.Span.Start..place.Span.End];

    private static string Show(Specification specification) => string.Join(
        " | ",
        from predicate in specification.Project.Modules[0].Predicates.Values
        from assertion in specification.AssertionsOf(predicate)
        select $"{(assertion.IsTrusted ? "trusted " : "")}{assertion.Kind} {FormulaWriter.Write(predicate.Functor.Name, assertion)}");
}
