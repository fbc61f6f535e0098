using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Verification.Linting;

/// <summary>
/// All that a lint check may read of one unit: its clauses, name resolution and the results of the analysis. Names are looked up
/// through the project that the cache watches, so a cached diagnostic is renewed when an answer changes.
/// </summary>
internal sealed class LintContext(ProgramCode code, IReadOnlyList<Module> modules, AnalysisResults analysis, Doubt tolerated)
{
    /// <summary>The modules to check: one, or several that import each other.</summary>
    public IReadOnlyList<Module> Modules => modules;

    public AnalysisResults Analysis => analysis;

    /// <summary>The clauses, directives and lambdas of a module that the check admits.</summary>
    public IEnumerable<CompiledClause> ClausesOf(Module module) => code.FactsOf(module).Clauses.Where(Admits);

    /// <summary>The goals of those clauses that name their predicate, and that the check admits.</summary>
    public IEnumerable<Call> CallsIn(Module module) =>
        ClausesOf(module).SelectMany(clause => clause.Primitives).OfType<Call>().Where(call => Admits(call.Site));

    /// <summary>Whether the check tolerates every doubt about a clause as a whole.</summary>
    public bool Admits(CompiledClause clause) => (DoubtsAbout(clause.Source) & ~tolerated) == 0;

    /// <summary>Whether the check tolerates every doubt about a goal.</summary>
    public bool Admits(Site site) => (DoubtsAt(site) & ~tolerated) == 0;

    /// <summary>The doubts about a goal, for a check that asks more of a finding where there are some.</summary>
    public static Doubt DoubtsAt(Site site) =>
        site.Owner?.Source is not { } clause
            ? Doubt.None
            : DoubtsAbout(clause)
                | (
                    clause.DoubtfulGoals.Any(goal =>
                        goal.Start < goal.End && goal.Start < site.Place.Span.End && site.Place.Span.Start < goal.End
                    )
                        ? Doubt.Rewritten
                        : 0
                );

    /// <summary>The modules of the project that define or export a name.</summary>
    public IReadOnlyList<Module> Having(Functor functor) => code.Project.Having(functor);

    /// <summary>Whether <c>Name:Goal</c> may mean something, although no module of that name is in sight.</summary>
    public bool MayHave(Module from, string name, Functor goal) =>
        code.Project.Named(name).Count > 0
        || Having(goal with { Name = $"{name}:{goal.Name}" }).Count > 0
        || (code.Project.FindModule(from, "user") is { } user && code.Project.Resolve(user, goal) is not null);

    /// <summary>The predicate or property that a name means in a module.</summary>
    public Predicate? Resolve(Module module, Functor functor) => code.Specification.ResolveProperty(module, functor);

    public IReadOnlyList<Assertion> AssertionsOf(Predicate predicate) => code.Specification.AssertionsOf(predicate);

    /// <summary>Every name that a module can call.</summary>
    public IEnumerable<Functor> VisibleIn(Module module) => code.Project.VisibleIn(module).Distinct();

    /// <summary>A module of the project that exports a name.</summary>
    public Module? ExporterOf(Functor functor) =>
        code.Project.Having(functor).FirstOrDefault(module => module.HasModuleDeclaration && module.Exports.ContainsKey(functor));

    /// <summary>The lambda that a generated name stands for.</summary>
    public Lambda? LambdaOf(string name) => code.LambdaOf(name);

    private static Doubt DoubtsAbout(Clause clause) =>
        (clause.IsConditional ? Doubt.Conditional : 0)
        | (clause.Branch?.Probe is null ? 0 : Doubt.OtherSystem)
        | (clause.RewrittenBy is null ? 0 : Doubt.Rewritten)
        | (clause.DoubtfulGoals.Count == 0 ? 0 : Doubt.RewrittenNeighbour);
}
