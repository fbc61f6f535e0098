using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Building;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Targets;
using Hiord.Verification.Results;

namespace Hiord.Tools.Instrumentation.Context;

/// <summary>What the writers of one instrumented program share.</summary>
internal sealed class InstrumentationContext
{
    /// <summary>Generated variables are numbered from far above those of any clause that is read.</summary>
    private int variables = 1 << 24;

    public InstrumentationContext(Specification specification, Outcome outcome, TargetSystem system, InstrumentOptions options)
    {
        (Specification, System, Options) = (specification, system, options);
        Survey = new(Project);
        Plan = new(specification, outcome, Survey, options.CheckEverything, crossesBorders: Target != InstrumentTarget.Ciao);
        Outputs = OutputFile.Divide(Project, system);
        MetaArguments = new(specification, Target);
        Names = new(system, Plan);
        Names.RenameClashes(Project, Survey, Problems);
    }

    public Specification Specification { get; }

    public Project Project => Specification.Project;

    public TargetSystem System { get; }

    public InstrumentTarget Target => System.Target;

    public InstrumentOptions Options { get; }

    public ProgramSurvey Survey { get; }

    public CheckPlan Plan { get; }

    public IReadOnlyList<OutputFile> Outputs { get; }

    public TargetNames Names { get; }

    public TargetMetaArguments MetaArguments { get; }

    public TranslationProblems Problems { get; } = new();

    /// <summary>Whether some check remembers closures, so that each call of an unknown closure has to look for its watchers.</summary>
    public bool RemembersClosures { get; set; }

    public Variable Fresh(string name) => new(name, variables++);

    public Term[] Fresh(IEnumerable<string> names) => [.. names.Select(Fresh)];

    public Term[] Fresh(int count) => Fresh(Enumerable.Range(1, count).Select(i => $"A{i}"));

    /// <summary>A goal or closure of one module as another must write it.</summary>
    public Term Qualify(Module owner, Term goal) =>
        Target == InstrumentTarget.Swi ? Goals.Make(":", new Atom(Names.Of(owner)), goal) : goal;

    /// <summary>The term <c>File:Line</c> that a violation names.</summary>
    public Term Where(Place place) =>
        Goals.Make(":", new Atom(Options.ShowPath(place.File.Path)), new IntegerTerm(place.File.Position(place.Span.Start).Line));

    /// <summary>
    /// A <c>=&gt;</c> rule as a plain clause: <c>p(a) =&gt; q.</c> becomes <c>p(A) :- subsumes_term([a],[A]), [a] = [A], !, q.</c>
    /// </summary>
    public Clause WithExplicitMatch(Clause clause)
    {
        Term[] actual = Fresh(clause.Arguments.Length);
        (Term pattern, Term call) = (Terms.MakeList(clause.Arguments), Terms.MakeList(actual));
        return clause with
        {
            Arguments = actual,
            Body = Goals.And(Goals.Make("subsumes_term", pattern, call), Goals.Make("=", pattern, call), clause.Body),
            IsSingleSided = false,
        };
    }
}
