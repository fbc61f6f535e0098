using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Search.Compiled;
using Hiord.Search.Hashing;

namespace Hiord.Search.Judging;

/// <summary>Decides property formulas about the terms of a run, on a machine that it shares with that run.</summary>
internal sealed class PropertyJudge(CodeCache code, ConformanceOracle oracle)
{
    private readonly Machine machine = new(code.Procedures);
    private readonly Dictionary<(ulong, Module, Module), Verdict> verdicts = [];

    /// <summary>The predicate property literals that the present derivation has accepted.</summary>
    private RunTimeContract? accepted;

    private EntailmentObserver? entailment;

    public Machine Machine => machine;

    public CodeCache Code => code;

    /// <summary>The observer of the query that is running on the machine, if any is.</summary>
    public RunObserver? RunningQuery { get; set; }

    /// <summary>Decides a formula in disjunctive normal form.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="slots">The values of its variables.</param>
    /// <param name="module">Where its names are resolved.</param>
    /// <param name="contracts">Gets the closures of each conjunct that may hold.</param>
    public CheckOutcome Decide(Value[][] formula, Value?[] slots, Module module, List<RunTimeContract?>? contracts = null)
    {
        CheckOutcome best = CheckOutcome.No;
        foreach (Value[] conjunct in formula)
        {
            CheckOutcome worst = CheckOutcome.Yes;
            accepted = null;
            for (int i = 0; i < conjunct.Length && worst != CheckOutcome.No; i++)
            {
                CheckOutcome truth = Decide(machine.Store.Instantiate(conjunct[i], slots), module);
                worst = truth > worst ? truth : worst;
            }

            if (worst != CheckOutcome.No)
            {
                contracts?.Add(accepted);
            }

            best = worst < best ? worst : best;
            if (best == CheckOutcome.Yes && accepted is null)
            {
                break;
            }
        }

        accepted = null;
        return best;
    }

    /// <summary>Whether a literal succeeds trivially: some answer binds nothing.</summary>
    public CheckOutcome Decide(Value literal, Module module)
    {
        RunTimeContract? before = accepted;
        RunTimeContract? found = before;
        CheckOutcome truth = CheckOutcome.No;
        int answers = 0;
        RunEnding ending = machine.Solve(literal, module, entailment ??= new(this), RunTimeCheckLimits.StepsPerLiteral, () =>
        {
            if (machine.Store.FirstGuardedBinding >= 0)
            {
                return ++answers > RunTimeCheckLimits.AnswersPerLiteral;
            }

            // If the literal holds by two different weak closures, neither is recorded: a breach by one would not violate it.
            found = truth == CheckOutcome.No || !IsWeak(accepted, before) ? accepted : before;
            truth = IsWeak(accepted, before) ? CheckOutcome.Maybe : CheckOutcome.Yes;
            return truth == CheckOutcome.Yes;
        });
        accepted = found;
        return truth == CheckOutcome.No && ending != RunEnding.Exhausted ? CheckOutcome.Unknown : truth;
    }

    /// <summary>Whether a literal has any answer; null if that is not known.</summary>
    public bool? IsCompatible(Value literal, Module module)
    {
        // Waiting goals could refuse the bindings, and a test does not wake them.
        if (machine.HasDelayedGoals && machine.Store.Variables(literal).Exists(cell => cell.IsWatched))
        {
            return null;
        }

        RunTimeContract? before = accepted;
        CompatibilityObserver observer = new(this);
        bool isWeak = false;
        RunEnding ending = machine.Solve(literal, module, observer, RunTimeCheckLimits.StepsPerLiteral, () =>
        {
            isWeak = IsWeak(accepted, before);
            return true;
        });
        accepted = before;
        return ending == RunEnding.Stopped && !isWeak ? true : ending == RunEnding.Exhausted && !observer.SawUnbound ? false : null;
    }

    /// <summary>Runs a predicate property literal. One that is only weakly met succeeds, and is remembered.</summary>
    public bool Conforms(SpecifiedProcedure property, Value literal)
    {
        Value[] arguments = ((Structure)literal).Arguments;
        Module module = property.Predicate!.Module;
        Module writer = arguments[^1].Deref().Source?.Module ?? machine.Current.Scope.Context;
        Value closure = machine.Unqualify(arguments[^1], ref writer);
        if (closure is not (AtomValue or Structure))
        {
            return (closure is Opaque && machine.Drop()) || (closure is Cell && machine.Observer is CompatibilityObserver);
        }

        // The parameters name types where the literal was written, and that module sees the property too.
        if (arguments.Length > 1 && literal.Source is { Module.IsLibrary: false } source
            && code.Find(source.Module, property.Functor, true) == property)
        {
            module = source.Module;
        }

        Verdict verdict =
            !StandInName.Is(closure) ? Ask(new Structure(property.Functor.Name, [.. arguments[..^1], closure]), module, writer)
            : closure.IsAtom(StandInName.For(property).Name) ? Verdict.Yes
            : throw new RunDroppedException();
        if (verdict == Verdict.No || (verdict == Verdict.Maybe && machine.Current.Commits))
        {
            return verdict == Verdict.Maybe && machine.Drop();
        }

        RunTimeContract? before = accepted;
        accepted = new RunTimeContract(closure, writer, property.Property!, arguments[..^1], verdict == Verdict.Maybe) { Next = before };
        machine.PushChoice(() =>
        {
            accepted = before;
            return false;
        });
        return true;
    }

    public Verdict Ask(Value literal, Module module, Module writer)
    {
        Value stored = machine.Store.Freeze(literal, out _);
        (ulong, Module, Module) key = (Fingerprint.Of(stored, machine.Store), module, writer);
        return verdicts.TryGetValue(key, out Verdict known) ? known : verdicts[key] = oracle(Conversion.ToTerm(stored), module, writer);
    }

    private static bool IsWeak(RunTimeContract? contracts, RunTimeContract? end)
    {
        for (; contracts is not null && !ReferenceEquals(contracts, end); contracts = contracts.Next)
        {
            if (contracts.IsWeak)
            {
                return true;
            }
        }

        return false;
    }
}
