using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Tools.Instrumentation.Building;

/// <summary>Builds the goals of generated code, leaving out what is plainly <c>true</c>.</summary>
internal static class Goals
{
    public static Atom True { get; } = new("true");

    public static Atom Fail { get; } = new("fail");

    public static Atom Nil { get; } = new(Atom.EmptyList);

    public static Term Make(string name, params Term[] arguments) => arguments.Length == 0 ? new Atom(name) : new Compound(name, arguments);

    public static bool IsTrue(Term goal) => goal is Atom { Name: "true" };

    public static Term And(params IEnumerable<Term> goals) =>
        Terms.MakeConjunction([.. goals.SelectMany(Terms.Conjuncts).Where(goal => !IsTrue(goal))]);

    /// <summary>The disjunction of tests that bind nothing.</summary>
    public static Term AnyOf(IEnumerable<Term> tests)
    {
        List<Term> all = [.. tests.Where(test => test is not Atom { Name: "fail" })];
        return all.Count == 0 ? Fail : all.Any(IsTrue)
            ? True
            : all[..^1].AsEnumerable().Reverse().Aggregate(all[^1], (rest, test) => If(test, True, rest));
    }

    public static Term If(Term test, Term then, Term otherwise) =>
        IsTrue(test) ? then : test is Atom { Name: "fail" } ? otherwise : Make(";", Make("->", test, then), otherwise);

    public static Term Indicator(Functor functor) => Make("/", new Atom(functor.Name), new IntegerTerm(functor.Arity));

    /// <summary>A formula as a violation shows it.</summary>
    public static Atom Quoted(Formula formula) => new(FormulaWriter.Write(formula));

    /// <summary>The calls condition of some assertions.</summary>
    public static Formula AnyPre(IEnumerable<Assertion> assertions) =>
        new([.. assertions.SelectMany(assertion => assertion.Pre.Conjuncts)]);

    public static Term Rule(Term head, Term body) => IsTrue(body) ? head : Make(":-", head, body);

    public static Term Directive(string name, params Term[] arguments) => Make(":-", Make(name, arguments));
}
