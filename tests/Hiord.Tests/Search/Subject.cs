using System.Collections;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Search;
using Hiord.Search.Compiled;
using Hiord.Search.Judging;
using Hiord.Search.Violations;
using Hiord.Specs;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Tests.Search;

/// <summary>A loaded program, to run goals, test properties and search in.</summary>
internal sealed class Subject
{
    public const int Steps = 200_000;

    /// <param name="text">The module under test.</param>
    /// <param name="others">Modules that it may import, by their names.</param>
    public Subject(string text, params (string Name, string Text)[] others)
    {
        Project project = TestProject.Load([("subject.pl", text), .. others.Select(other => (other.Name + ".pl", other.Text))]);
        Specification = SpecificationReader.Read(project);
        Assert.Empty(project.Problems.Concat(Specification.Problems).Select(problem => problem.Message));
        Module = project.Modules.Single(module => module.Files.Exists(file => file.Path.EndsWith("subject.pl", StringComparison.Ordinal)));
    }

    public static IReadOnlySet<Target> Everything { get; } = new EveryTarget();

    public Specification Specification { get; }

    public Module Module { get; }

    public ConformanceOracle Oracle { get; init; } = (_, _, _) => Verdict.Maybe;

    /// <summary>An oracle by which the named closures conform strongly or weakly, and no others do.</summary>
    public static ConformanceOracle Conforming(string[] strong, params string[] weak) => (literal, _, _) =>
        Functor.Of(((Compound)literal).Arguments[^1])!.Value.Name is var name && strong.Contains(name) ? Verdict.Yes
        : weak.Contains(name) ? Verdict.Maybe
        : Verdict.No;

    public static string TextAt(Place place) => place.File.Text[place.Span.Start..place.Span.End];

    public Term Parse(string text) =>
        new TermReader(new SourceFile("goal", text + " ."), DialectProfile.Of(Module.Dialect).Syntax.NewReaderOptions()).Next()!.Term!;

    public Predicate Named(string name) => Module.Predicates.Values.Single(predicate => predicate.Functor.Name == name);

    public bool? Holds(string literal) => new PropertyTester(Specification, Oracle).Holds(Parse(literal), Module);

    public IReadOnlyList<Violation> Search(string entry) =>
        new CounterexampleSearch(Specification, Oracle, Steps).Search(Named(entry), Everything);

    /// <summary>Each violation as its kind, the goal for a site or a point, and the query.</summary>
    public string Refutations(string entry) => string.Join(" | ", Search(entry)
        .OrderBy(violation => (violation.Target.Place.Span.Start, violation.Target.Kind))
        .Select(violation => violation.Target.Kind is ConditionKind.Site or ConditionKind.Point
            ? $"{violation.Target.Kind} {TextAt(violation.Target.Place)} by {violation.Query}"
            : $"{violation.Target.Kind} by {violation.Query}"));

    /// <summary>The first answers of a goal as text, and how its run ended.</summary>
    public (List<string> Answers, RunEnding Ending) Run(CodeCache code, string goal, int mostAnswers)
    {
        Machine machine = new(code.Procedures);
        Term term = Parse(goal);
        Value query = machine.Store.Instantiate(Conversion.ToStored(term, _ => null), new Value?[Conversion.SlotCount(term)]);
        List<string> answers = [];
        RunEnding ending = machine.Solve(query, Module, new RunObserver(), Steps, () =>
        {
            answers.Add(Conversion.ToText(machine.Store.Freeze(query, out _)));
            return answers.Count == mostAnswers;
        });
        return (answers, ending);
    }

    private sealed class EveryTarget : IReadOnlySet<Target>
    {
        public int Count => int.MaxValue;

        public bool Contains(Target item) => true;

        public bool IsProperSubsetOf(IEnumerable<Target> other) => false;

        public bool IsProperSupersetOf(IEnumerable<Target> other) => true;

        public bool IsSubsetOf(IEnumerable<Target> other) => false;

        public bool IsSupersetOf(IEnumerable<Target> other) => true;

        public bool Overlaps(IEnumerable<Target> other) => other.Any();

        public bool SetEquals(IEnumerable<Target> other) => false;

        public IEnumerator<Target> GetEnumerator() => throw new NotSupportedException();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
