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

    /// <summary>The clauses, directives and lambdas of a module that the check <see cref="Admits"/>.</summary>
    public IEnumerable<CompiledClause> ClausesOf(Module module) => code.FactsOf(module).Clauses.Where(Admits);

    /// <summary>The goals of those clauses that name their predicate.</summary>
    public IEnumerable<Call> CallsIn(Module module) => ClausesOf(module).SelectMany(clause => clause.Primitives).OfType<Call>();

    /// <summary>Whether the check tolerates every doubt about a clause.</summary>
    public bool Admits(CompiledClause clause) =>
        (!clause.Source.IsConditional || Tolerates(Doubt.Conditional)) && (!clause.Source.MayBeRewritten || Tolerates(Doubt.Rewritten));

    /// <summary>Whether the check may take a name that does not resolve in a module to be undefined.</summary>
    public bool SeesAllDefinitions(Module module) => !module.MayDefineMore || Tolerates(Doubt.UnseenDefinitions);

    /// <summary>The predicate or property that a name means in a module.</summary>
    public Predicate? Resolve(Module module, Functor functor) => code.Specification.ResolveProperty(module, functor);

    /// <summary>Every name that a module can call.</summary>
    public IEnumerable<Functor> VisibleIn(Module module) => code.Project.VisibleIn(module).Distinct();

    /// <summary>A module of the project that exports a name.</summary>
    public Module? ExporterOf(Functor functor) =>
        code.Project.Having(functor).FirstOrDefault(module => module.HasModuleDeclaration && module.Exports.ContainsKey(functor));

    /// <summary>The lambda that a generated name stands for.</summary>
    public Lambda? LambdaOf(string name) => code.LambdaOf(name);

    private bool Tolerates(Doubt doubt) => (tolerated & doubt) != 0;
}
