using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Base.Budgets.Proofs;
using Hiord.Program;
using Hiord.Verification.Linting;
using Hiord.Verification.Messages;
using Hiord.Verification.Results;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Scheduling;

/// <summary>
/// Line 8 of the paper's Algorithm 1 for one unit: analyse from the entries, then hold the assertions against the result.
/// </summary>
internal sealed class UnitVerifier
{
    private readonly VerifierSettings settings;
    private readonly Unit unit;
    private readonly Analyser analyser;
    private readonly EntryPass entries;
    private readonly PropertyRunner runner;

    public UnitVerifier(SharedAnalysis shared, IReadOnlyList<Module> modules, VerifierSettings settings, Func<Module, bool> isFinished)
    {
        this.settings = settings;
        unit = new Unit(shared, modules, EffortFor(shared, modules), isFinished, owner => new PropertyRunner(owner));
        runner = (PropertyRunner)unit.Domain.Properties.Runner;
        analyser = new Analyser(unit, seesAllEntries: true);
        entries = new EntryPass(analyser, unit.CheckerIn(unit.Program.Home));
    }

    private IEnumerable<Predicate> Predicates =>
        unit
            .Modules.SelectMany(module => module.Predicates.Values)
            .Where(predicate => !predicate.Has(PredicateTraits.PredicateProperty | PredicateTraits.Annotation));

    public UnitResult Verify()
    {
        CallGraph graph = Analyse();
        EvidenceCollector collector = new(graph, unit.Lattice);
        collector.Collect(entries.Root);
        List<Predicate> outgrown = [.. analyser.Database.Outgrown];
        List<CallNode> own = graph.Nodes.FindAll(node => !node.Predicate.Module.IsLibrary && unit.Modules.Contains(node.Predicate.Module));
        List<Predicate> merged = [.. analyser.Table.Merged];
        DecideGlobals(graph, collector);
        Refuter refuter = new(analyser, runner, collector, graph, settings.Limits);
        refuter.ConfirmDoubtful();
        refuter.Refute(entries.Root, IsEntry);

        Explainer explainer = new(unit, runner, graph);
        foreach (Evidence evidence in collector.Evidence.Values.Where(evidence => evidence.Witness is not null))
        {
            (evidence.Explanation, evidence.Witness) = (explainer.Explain(evidence, merged), null);
        }

        AnalysisResults results = new(analyser, collector, explainer.Types);
        List<Diagnostic> diagnostics =
        [
            .. new CertainErrors(unit)
                .In(new LintContext(unit.Code, unit.Modules, results, CertainErrors.Tolerates))
                .Select(explainer.Certain),
            .. settings.Checks.SelectMany(check => check.Check(new LintContext(unit.Code, unit.Modules, results, check.Tolerates))),
            .. analyser.Faults.Select(fault => EngineDiagnostics.Fault(fault.Key, unit.Modules[0], fault.Value)),
            .. unit.Budget.ExhaustedAt is { Clauses: [Clause first, ..] }
                ? [EngineDiagnostics.Exhausted(first.Place, unit.Modules[0])]
                : Array.Empty<Diagnostic>(),
        ];
        List<InferredSignature> inferred = settings.DescribePredicates ? SignatureWriter.Signatures(own, unit, explainer.Types) : [];
        return new UnitResult(
            [.. collector.Evidence.Values],
            collector.OpenCalls,
            diagnostics,
            inferred,
            [.. analyser.Faults.Keys],
            outgrown
        )
        {
            Solution = new(SolutionOf(own)),
        };
    }

    private static Effort EffortFor(SharedAnalysis shared, IReadOnlyList<Module> modules) =>
        modules.Concat(modules.SelectMany(module => module.Dependencies)).Any(module => module.HasAssertions)
        || IsSmall(shared.Code, modules)
        || modules.Any(module => shared.Code.FactsOf(module).Clauses.Exists(clause => clause.Primitives.Exists(goal => goal is PointCheck)))
            ? Effort.Thorough(shared.Limits)
            : Effort.Quick(shared.Limits);

    private static bool IsSmall(ProgramCode code, IReadOnlyList<Module> modules)
    {
        List<Module> reached = [.. modules];
        int clauses = 0;
        for (int i = 0; i < reached.Count && clauses <= FixpointLimits.SmallModule; i++)
        {
            clauses += code.FactsOf(reached[i]).Clauses.Count + 1;
            reached.AddRange(reached[i].Dependencies.Where(imported => !imported.IsLibrary && !reached.Contains(imported)).ToList());
        }

        return clauses <= FixpointLimits.SmallModule;
    }

    private CallGraph Analyse()
    {
        foreach (Predicate predicate in Predicates)
        {
            // Declared types steer widening, so all of them are known before the first clause is analysed.
            unit.Conditions.Of(predicate);
            if (predicate.Has(PredicateTraits.Dynamic))
            {
                analyser.Database.StoreOf(predicate);
            }
        }

        foreach (
            Predicate predicate in unit.Modules.SelectMany(module => unit.Code.FactsOf(module).Directives).Concat(Predicates.Where(IsEntry))
        )
        {
            entries.Enter(predicate);
        }

        foreach (Module module in unit.Modules.Where(module => module.NamesInUnreadText.Count > 0))
        {
            foreach (
                Predicate named in module
                    .Predicates.Values.Concat(module.Imports.Values)
                    .Where(predicate =>
                        !predicate.Module.IsLibrary
                        && !predicate.Has(PredicateTraits.Property | PredicateTraits.PredicateProperty)
                        && module.NamesInUnreadText.Contains(predicate.Functor.Name)
                    )
            )
            {
                entries.EnterUnchecked(named);
            }
        }

        HashSet<Predicate> recovered = [];
        CallGraph graph = Solve(recovered);

        // An asserted predicate that no entry reaches is verified under its own pre-condition.
        HashSet<Predicate> reached = [.. graph.Nodes.Select(node => node.Predicate)];
        List<Predicate> unreached =
        [
            .. Predicates.Where(predicate => unit.Conditions.Of(predicate) != AssertionConditions.None && !reached.Contains(predicate)),
        ];
        unreached.ForEach(entries.Enter);
        return unreached.Count == 0 ? graph : Solve(recovered);
    }

    /// <summary>Where the engine failed on a predicate, what that predicate calls is taken to be called with anything.</summary>
    private CallGraph Solve(HashSet<Predicate> recovered)
    {
        for (entries.Finish(); analyser.Faults.Keys.FirstOrDefault(recovered.Add) is { } faulty; entries.Finish())
        {
            IEnumerable<Predicate> called = unit
                .Code.ClausesOf(faulty)
                .SelectMany(clause => clause.Primitives)
                .OfType<Call>()
                .Select(call => call.Callee)
                .OfType<Predicate>();
            foreach (
                Predicate callee in called
                    .Concat(unit.Modules.SelectMany(unit.Program.Facts.GoalCandidates))
                    .Where(callee => !callee.Module.IsLibrary)
                    .Distinct()
            )
            {
                entries.EnterUnchecked(callee);
            }

            unit.Modules.ToList().ForEach(analyser.Database.Open);
        }

        return new CallGraph(entries.Root);
    }

    private bool IsEntry(Predicate predicate)
    {
        if (predicate.Has(PredicateTraits.Hook | PredicateTraits.Multifile) || unit.Conditions.Of(predicate).Entries.Length > 0)
        {
            return true;
        }

        return settings.Entries.Count > 0
            ? settings.Entries.Contains(predicate.ToString()) || settings.Entries.Contains($"{predicate.Module.Name}:{predicate}")
            : predicate.IsExported && !IsOnlySpecification(predicate);
    }

    /// <summary>A property that calls none of the program's own predicates is run only where a clause calls it.</summary>
    private bool IsOnlySpecification(Predicate predicate) =>
        predicate.Has(PredicateTraits.Property)
        && !unit
            .Code.ClausesOf(predicate)
            .SelectMany(clause => clause.Primitives)
            .Any(goal => goal is Call { Callee: { Module.IsLibrary: false } callee } && !callee.Has(PredicateTraits.Property));

    /// <summary>
    /// It may ask for call patterns that the entries did not. The nodes that they did reach are fixed first, so that it cannot change them.
    /// </summary>
    private void DecideGlobals(CallGraph graph, EvidenceCollector collector)
    {
        foreach (CallNode node in graph.Nodes.Concat(analyser.Database.Stores.ToList()).Append(analyser.Exceptions.Store))
        {
            node.IsFinal = true;
        }

        analyser.Conformers.Close();
        new GlobalConditions(analyser).Decide(graph, collector);
    }

    /// <summary>
    /// Later units get only the call patterns and successes, and of those only what does not depend on the caller's module.
    /// </summary>
    private Solution SolutionOf(List<CallNode> own)
    {
        IEnumerable<CallNode> calls = own.Where(node =>
            (node.Effects & Effects.CallsUnknownGoal) == 0
            && node is { Key: { IsLogical: false, HasWatchedVariable: false }, Predicate.Functor.Name: not ":-" }
            && unit.Program.Facts.IsImported(node.Predicate.Module)
            && unit.Code.LambdaOf(node.Predicate.Functor.Name)?.IsMoved(node.Predicate) != true
            && !OutsideClosure.IsIn(node.Key.Pattern)
            && !analyser.Conformers.AreInSuccessOf(node)
        );
        IEnumerable<CallNode> stores = Predicates
            .Where(predicate => predicate.Has(PredicateTraits.Dynamic))
            .Select(analyser.Database.StoreOf)
            .OfType<CallNode>();
        return new Solution([.. calls.Select(Detached)], [.. stores.Select(Detached)]);

        // Another unit does not see the exceptions that this one gathered.
        static CallNode Detached(CallNode node) =>
            CallNode.Final(
                node.Key,
                node.Success,
                node.Effects.HasFlag(Effects.Throws) ? node.Effects | Effects.ThrowsUnseen : node.Effects,
                node.Mutations
            );
    }
}
