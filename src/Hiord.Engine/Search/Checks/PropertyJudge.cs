namespace Hiord.Search.Checks;

/// <summary>What a check of a formula found. A later member is worse.</summary>
internal enum CheckOutcome
{
    Yes,

    /// <summary>It holds if some closure that conforms only weakly does conform.</summary>
    Maybe,
    Unknown,
    No,
}

/// <summary>A closure that was passed under a predicate property, as a link in a list of such.</summary>
/// <param name="Closure">The closure, without qualifiers. It is recognised by identity when it is called.</param>
/// <param name="Writer">Where its name is resolved.</param>
/// <param name="Property">The property.</param>
/// <param name="Parameters">The property's type parameters.</param>
/// <param name="IsWeak">Whether its conformance is only <see cref="Verdict.Maybe"/>.</param>
internal sealed record RunTimeContract(Value Closure, Module Writer, PredicateProperty Property, Value[] Parameters, bool IsWeak)
{
    /// <summary>What is violated if the closure breaks the property's post-condition: the goal that passed it.</summary>
    public CheckFailure? Passing { get; init; }

    public RunTimeContract? Next { get; init; }

    public static IEnumerable<RunTimeContract> Links(RunTimeContract? contracts)
    {
        for (; contracts is not null; contracts = contracts.Next)
        {
            yield return contracts;
        }
    }
}

/// <summary>Decides property formulas about the terms of a run.</summary>
internal sealed class PropertyJudge(Machine machine, ConformanceOracle oracle)
{
    /// <summary>The budget of one literal.</summary>
    private const int StepsPerLiteral = 20_000;

    /// <summary>How many answers that bind the literal are passed over before giving up on one that does not.</summary>
    private const int MostAnswers = 64;

    private readonly Dictionary<(ulong, Module, Module), Verdict> verdicts = [];

    /// <summary>The predicate property literals that the present derivation has accepted.</summary>
    private RunTimeContract? accepted;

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
        RunEnding ending = machine.Solve(literal, module, RunMode.Entailment, StepsPerLiteral, () =>
        {
            if (machine.Store.FirstGuardedBinding >= 0)
            {
                return ++answers > MostAnswers;
            }

            // Where a literal may hold in several ways, no one of them is owed.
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
        if (!machine.Suspensions.IsEmpty && machine.Store.Variables(literal).Exists(cell => cell.IsWatched))
        {
            return null;
        }

        (bool sawUnbound, RunTimeContract? before) = (machine.SawUnbound, accepted);
        machine.SawUnbound = false;
        bool isWeak = false;
        RunEnding ending = machine.Solve(literal, module, RunMode.Compatibility, StepsPerLiteral, () =>
        {
            isWeak = IsWeak(accepted, before);
            return true;
        });
        bool? result = ending == RunEnding.Stopped && !isWeak ? true : ending == RunEnding.Exhausted && !machine.SawUnbound ? false : null;
        (machine.SawUnbound, accepted) = (sawUnbound, before);
        return result;
    }

    /// <summary>Runs a predicate property literal. One that is only weakly met succeeds, and is remembered.</summary>
    public bool Conforms(Procedure property, Value literal)
    {
        Value[] arguments = ((Structure)literal).Arguments;
        Module module = property.Predicate!.Module;
        Module writer = arguments[^1].Deref().Source?.Module ?? machine.Current.Scope.Context;
        Value closure = machine.Unqualify(arguments[^1], ref writer);
        if (closure is not (AtomValue or Structure))
        {
            return (closure is Opaque && machine.Drop()) || (closure is Cell && machine.Mode == RunMode.Compatibility);
        }

        // The parameters name types where the literal was written, and that module sees the property too.
        if (arguments.Length > 1 && literal.Source is { Module.IsLibrary: false } source
            && machine.Code.Find(source.Module, property.Functor, true) == property)
        {
            module = source.Module;
        }

        Verdict verdict =
            !StandIn.Is(closure) ? Ask(new Structure(property.Functor.Name, [.. arguments[..^1], closure]), module, writer)
            : closure.IsAtom(StandIn.For(property).Name) ? Verdict.Yes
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

/// <summary>The goals and properties that only assertions know.</summary>
internal static class AssertionBuiltins
{
    public static Builtin? Find(Functor functor, bool asProperty) => functor switch
    {
        ("check", 1) => static (m, a) => m.Mode != RunMode.Program || m.Checks!.Point(a[0], isTrusted: false),
        ("trust" or "true", 1) => static (m, a) => m.Mode != RunMode.Program || m.Checks!.Point(a[0], isTrusted: true),
        ("compat", 1) when asProperty =>
            static (m, a) => m.Judge.IsCompatible(a[0], a[0].Source?.Module ?? m.Current.Scope.Context) ?? m.Drop(),
        ("evaluable", 1) when asProperty => static (m, a) => IsEvaluable(m, a[0]),
        _ => null,
    };

    private static bool IsEvaluable(Machine machine, Value expression)
    {
        try
        {
            return machine.Store.IsGround(expression) && ArithmeticEvaluator.Evaluate(machine, expression) is not null;
        }
        catch (PrologErrorException error)
        {
            return error.Formal.Match("type_error", 2)?[0].IsAtom("evaluable") != true && machine.Drop();
        }
    }
}
