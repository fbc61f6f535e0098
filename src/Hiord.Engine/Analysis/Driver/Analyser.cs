using System.Numerics;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer;
using Hiord.Analysis.Transfer.Branching;
using Hiord.Analysis.Transfer.Calls;
using Hiord.Analysis.Transfer.Clauses;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Driver;

/// <summary>
/// A goal-dependent, multivariant abstract interpreter: the paper's first-order analysis. It joins the fixpoint to the transfer
/// functions; each side sees only one of its interfaces. A unit has one for its entries, and others for side questions.
/// </summary>
internal sealed class Analyser : INodeEvaluator, ICallDispatcher
{
    private readonly UnknownFunctorCalls unknownGoals;
    private readonly ClosureCalls closures;
    private readonly PredicateCalls predicates;

    /// <param name="unit">The unit that it works for.</param>
    /// <param name="seesAllEntries">Whether it runs every entry of the unit, and so every assert. Only then is a private database
    /// known.</param>
    public Analyser(Unit unit, bool seesAllEntries)
    {
        Unit = unit;
        (UnitProgram program, UnitDomain domain) = (unit.Program, unit.Domain);
        Table = new CallTable(program, domain, unit.Budget, unit.Imports);
        Solver = new Solver(domain, unit.Budget, this);
        Merger = new StateMerger(domain, unit.Budget);
        Guards = new GuardFactory(program, domain, unit.Arithmetic, unit.Budget);
        Database = new FactStores(program, domain, unit.Imports, Solver, seesAllEntries);
        Conformers = new ConformerStores(program, domain, Solver, seesAllEntries);
        Exceptions = new ExceptionFlow(program, domain, unit.Budget, Solver);
        EscapedCalls escaped = new(program, domain, unit.Conditions, Table, Solver, this);
        unknownGoals = new UnknownFunctorCalls(program, domain, unit.Budget, Table, this, Database, escaped);
        ConformerCalls conformerCalls = new(program, domain, unit.Conditions, this, Conformers, escaped, unknownGoals);
        EscapingClosures escaping = new(domain, unit.Conditions, this, escaped, unknownGoals, conformerCalls);
        BuiltinTransfer builtins = new(program, domain, unit.Arithmetic, unit.Conditions);
        FreenessAcrossCalls freeness = new(unit.Budget, Table, Solver);
        GrammarCalls grammars = new(program, domain, this, unknownGoals, escaping);
        closures = new ClosureCalls(
            program,
            domain,
            unit.Conditions,
            this,
            new PropertyConditions(unit.Conditions, Conformers),
            unknownGoals,
            conformerCalls,
            escaping,
            grammars
        );
        LibraryCalls libraries = new(
            program,
            domain,
            unit.Conditions,
            this,
            Conformers,
            new EffectTransfer(program, Database, Exceptions, escaping, closures),
            builtins,
            grammars
        );
        predicates = new PredicateCalls(
            program,
            domain,
            unit.Conditions,
            unit.Budget,
            Table,
            Solver,
            Database,
            Conformers,
            escaping,
            freeness,
            libraries
        );
        DatabaseTransfer database = new(domain, this, Database, escaping);
        Primitives = new PrimitiveGoals(program, unit.Conditions, unit.Budget, this, Conformers, database);
        Bodies = new BodyAnalysis(
            domain,
            unit.Arithmetic,
            unit.Budget,
            Table,
            Solver,
            Merger,
            Guards,
            Conformers,
            Exceptions,
            Primitives
        );
        Clauses = new ClauseAnalysis(
            program,
            domain,
            unit.Conditions,
            unit.Budget,
            Merger,
            Guards,
            Database,
            Conformers,
            escaping,
            Bodies
        );
    }

    public Unit Unit { get; }

    public CallTable Table { get; }

    public Solver Solver { get; }

    public StateMerger Merger { get; }

    public GuardFactory Guards { get; }

    public FactStores Database { get; }

    public ConformerStores Conformers { get; }

    public ExceptionFlow Exceptions { get; }

    public PrimitiveGoals Primitives { get; }

    public BodyAnalysis Bodies { get; }

    public ClauseAnalysis Clauses { get; }

    /// <summary>The nodes whose evaluation met a fault of the engine. They were taken to do anything.</summary>
    public Dictionary<Predicate, Exception> Faults { get; } = [];

    /// <summary>Solves one call pattern completely. It must not be asked while an evaluation of this analyser is under way.</summary>
    public CallNode Solve(Predicate predicate, Pattern pattern, BigInteger active = default, bool isLogical = false)
    {
        CallNode node = Table.Find(new CallKey(predicate, pattern, active, isLogical), caller: null);
        Solver.Require(node);
        Solver.Finish();
        return node;
    }

    public void Invoke(CallContext context, Predicate? callee, int[] arguments) => predicates.Invoke(context, callee, arguments);

    public void RunAsserted(CallContext context, Predicate callee, int[] arguments, bool assumesCalls) =>
        predicates.RunAsserted(context, callee, arguments, assumesCalls);

    void ICallDispatcher.InvokeClosure(CallContext context, int closure, int[] extra) => closures.Invoke(context, closure, extra);

    void ICallDispatcher.Run(CallContext context, Predicate callee, int[] arguments) =>
        predicates.Run(context, callee, arguments, active: 0);

    Evaluation INodeEvaluator.Evaluate(CallNode node)
    {
        Evaluation evaluation = new(node, Unit.CheckerFor(node));
        ReachedLimits outside = Unit.Lattice.Reached;
        Unit.Lattice.Reached = ReachedLimits.None;
        try
        {
            if (!unknownGoals.Evaluate(evaluation) && !Database.IsStore(node) && node != Exceptions.Store)
            {
                Clauses.Evaluate(evaluation);
            }
        }
        catch (Exception fault) when (fault is not (OutOfMemoryException or OperationCanceledException))
        {
            Faults.TryAdd(node.Predicate, fault);
            evaluation.Effects |= Effects.Stops | Effects.CallsUnknownGoal;
            evaluation.Exits.Clear();
            evaluation.Exits.Add(Pattern.Top(Unit.Store, node.Key.Pattern.Roots.Length));
        }

        (evaluation.Limits, Unit.Lattice.Reached) = (Unit.Lattice.Reached, outside);
        return evaluation;
    }
}
