using Hiord.Analysis.Compilation;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Conformance;
using Hiord.Conformance.Extensions;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Syntax;
using Hiord.Verification.Messages;
using Hiord.Verification.Results;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Scheduling;

/// <summary>Stands around the verification of one unit, on that unit's thread.</summary>
internal delegate UnitResult UnitWatcher(IReadOnlyList<Module> modules, Func<UnitResult> verify);

/// <summary>The way into verification.</summary>
internal static class ProjectVerifier
{
    public static Outcome Verify(Specification specification, VerifierSettings settings)
    {
        ProgramCode code = Compile(specification, settings);
        UnitPlan plan = new(specification.Project, isClosed: settings.Entries.Count > 0);
        return new OutcomeBuilder(code, Analyse(code, plan, settings, (_, verify) => verify())).Build();
    }

    /// <summary>The results of the units of a plan, in its order.</summary>
    public static List<UnitResult> Analyse(ProgramCode code, UnitPlan plan, VerifierSettings settings, UnitWatcher watcher)
    {
        HashSet<Predicate> openDynamics = [];
        while (true)
        {
            List<UnitResult> results = VerifyUnits(
                new SharedAnalysis(code, settings.Limits) { OpenDynamics = openDynamics },
                plan,
                settings,
                watcher
            );

            // A module has relied on a private database that another turns out to fill. That is rare, and all is done again.
            int before = openDynamics.Count;
            openDynamics.UnionWith(results.SelectMany(result => result.Outgrown));
            if (openDynamics.Count == before)
            {
                return results;
            }
        }
    }

    /// <summary>A row for each predicate property with no parameters and each predicate of its arity in a module that sees it.</summary>
    public static IReadOnlyList<PredicateConformance> ConformanceTable(Specification specification, VerifierSettings settings)
    {
        SharedAnalysis shared = new(Compile(specification, settings), settings.Limits);
        List<Module> modules = [.. specification.Project.Modules.Where(module => module.IsVerified)];
        List<PredicateConformance>[] rows = new List<PredicateConformance>[modules.Count];
        LargeStack.ForEach(modules.Count, settings.Jobs, i => rows[i] = [.. Rows(shared, modules[i])]);
        return [.. rows.SelectMany(row => row)];
    }

    public static ProgramCode Compile(Specification specification, VerifierSettings settings)
    {
        ProgramCode code = new(specification);
        IReadOnlyList<Module> modules = specification.Project.Modules;
        LargeStack.ForEach(modules.Count, settings.Jobs, i => code.FactsOf(modules[i]));
        return code;
    }

    private static List<UnitResult> VerifyUnits(SharedAnalysis shared, UnitPlan plan, VerifierSettings settings, UnitWatcher watcher)
    {
        List<UnitResult> all = [];
        int done = 0,
            total = plan.Levels.SelectMany(level => level).Sum(modules => modules.Count);
        foreach ((int level, List<IReadOnlyList<Module>> units) in plan.Levels.Index())
        {
            // The largest go first, so that no thread is left with one of them at the end.
            UnitResult[] results = new UnitResult[units.Count];
            int[] order =
            [
                .. Enumerable
                    .Range(0, units.Count)
                    .OrderByDescending(i => units[i].Sum(module => shared.Code.FactsOf(module).Clauses.Count)),
            ];
            LargeStack.ForEach(units.Count, settings.Jobs, next =>
            {
                results[order[next]] = watcher(units[order[next]], () =>
                    VerifyUnit(shared, units[order[next]], settings, module => plan.IsBelow(module, level))
                );
                shared.Publish(units[order[next]], results[order[next]].Solution);
                settings.Progress?.Invoke(Interlocked.Add(ref done, units[order[next]].Count), total);
            });
            all.AddRange(results);
        }

        return all;
    }

    private static UnitResult VerifyUnit(
        SharedAnalysis shared,
        IReadOnlyList<Module> modules,
        VerifierSettings settings,
        Func<Module, bool> isFinished
    )
    {
        try
        {
            return new UnitVerifier(shared, modules, settings, isFinished).Verify();
        }
        catch (Exception fault) when (fault is not (OutOfMemoryException or OperationCanceledException))
        {
            // Nothing is known of what these modules do, so nothing is proved of them, nor of the calls that they may make.
            IEnumerable<Predicate> imported = modules.SelectMany(module => module.Imports.Values).Distinct();
            return new UnitResult(
                [],
                imported.ToDictionary(predicate => predicate, _ => "an internal error stopped the analysis of a module that imports it"),
                [EngineDiagnostics.Fault(null, modules[0], fault)],
                [],
                [
                    .. modules.SelectMany(module =>
                        shared.Code.FactsOf(module).Clauses.Select(clause => clause.Predicate).Concat(module.Predicates.Values)
                    ),
                ],
                []
            );
        }
    }

    private static IEnumerable<PredicateConformance> Rows(SharedAnalysis shared, Module module)
    {
        Specification specification = shared.Code.Specification;
        Unit? unit = null;
        foreach (
            PredicateProperty property in specification.PredicateProperties.Where(property =>
                property.ParameterCount == 0 && specification.ResolveProperty(module, property.Predicate.Functor) == property.Predicate
            )
        )
        {
            unit ??= new Unit(shared, [module], Effort.Thorough(shared.Limits), _ => false, owner => new PropertyRunner(owner));
            PropertyLiteral literal = shared.Code.Resolver.Resolve(
                new Compound(property.Predicate.Functor.Name, [new Variable("X", 0)]),
                module,
                out _
            );
            DeclaredProperty declared = unit.Domain.Properties.Declare(literal, PropertyKind.PredicateProperty);
            foreach (
                Predicate predicate in module.Predicates.Values.Where(predicate =>
                    predicate.Functor.Arity == property.Arity && !predicate.Has(PredicateTraits.PredicateProperty)
                )
            )
            {
                ConformanceResult result = ((PropertyRunner)unit.Domain.Properties.Runner).Fixpoint.Of(
                    new Candidate(predicate, unit.Store.AtomOf(predicate.Functor.Name)),
                    declared,
                    module
                );
                yield return new PredicateConformance(predicate, property, result.Verdict, result.Calls, result.Success);
            }
        }
    }
}
