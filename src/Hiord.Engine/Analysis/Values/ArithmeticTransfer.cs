using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Dialects;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Values;

/// <summary>Abstract evaluation and comparison of arithmetic expressions.</summary>
internal sealed class ArithmeticTransfer(UnitDomain domain)
{
    private readonly Dictionary<(RegularType, int, DialectProfile), Evaluated> evaluated = [];
    private readonly Dictionary<DialectProfile, RegularType> evaluable = [];

    public Evaluated Evaluate(State state, int node, DialectProfile dialect) =>
        Evaluate(state, node, dialect, TransferLimits.ExpressionDepth, new int[1]);

    /// <summary>Keeps the substitutions in which an expression evaluates without an error.</summary>
    public bool AssumeEvaluates(
        State state, int node, DialectProfile dialect, bool toInteger = false, int depth = TransferLimits.AssumedDepth
    )
    {
        if (state[node].Type is not { } type)
        {
            Functor functor = state[node].Symbol!.Functor;
            bool isStrict = depth > 0 && (Evaluables.TakesIntegers(functor) || Evaluables.TakesNumbers(functor, dialect.Dialect));
            return !isStrict
                || Array.TrueForAll(state[node].Arguments, operand =>
                    AssumeEvaluates(state, operand, dialect, Evaluables.TakesIntegers(functor), depth - 1)
                );
        }

        if (toInteger && !state.Exclude(node, domain.Store.Of(ArithmeticFunctions.Floats)))
        {
            return false;
        }

        if (Evaluate(type, TransferLimits.ExpressionTypeDepth, dialect).Status == Status.Checked)
        {
            return true;
        }

        RegularType numbers = domain.Store.Of(Scalars.Numbers),
            left = domain.FirstOrderCovering.Restrict(type, EvaluableType(dialect));
        left = domain.Lattice.Without(left, domain.Store.EmptyList);

        // Few atoms, strings and lists evaluate, such as pi and [a]. If nothing else is left, the state may never arise.
        state.IsDoubtful |=
            left.Scalars.Meet(Scalars.Numbers).IsEmpty
            && left.Others == OtherCompounds.None
            && Array.TrueForAll(left.Symbols, symbol => symbol.IsListCell);
        return state.Narrow(node, domain.Lattice.IsWithin(left, numbers) ? numbers : left);
    }

    /// <summary>
    /// Keeps the substitutions in which the values of two expressions compare in one of some ways. False where none is left.
    /// </summary>
    public bool Compare(State state, int left, Orders orders, int right, DialectProfile dialect)
    {
        (Evaluated one, Evaluated other) = (Evaluate(state, left, dialect), Evaluate(state, right, dialect));
        bool areIntegers = one.IsInteger && other.IsInteger;

        bool areFixed = IsFixed(state, left) && IsFixed(state, right);
        orders &= areIntegers ? ~Orders.Unordered : Orders.All;
        orders &=
            !areFixed ? Orders.All
            : state.AreSame(left, right) ? Orders.Equal | Orders.Unordered
            : state.OrderOf(left, right);
        orders &= areIntegers ? Possible(one.Values.Integers, other.Values.Integers) : Orders.All;
        if (orders == Orders.None || one.Values.IsEmpty || other.Values.IsEmpty)
        {
            return false;
        }

        // How an integer compares with a constant goes into its type.
        bool isInType =
            areIntegers && (state[left].Type, state[right].Type) is ({ IsSingleton: true }, not null) or (not null, { IsSingleton: true });
        if (areFixed && !isInType)
        {
            state.AddOrder(left, orders, right);
        }

        return (!other.IsInteger || Bound(state, left, Allowed(orders, other.Values.Integers), dialect))
            && (!one.IsInteger || Bound(state, right, Allowed(State.Reversed(orders), one.Values.Integers), dialect));
    }

    /// <summary>
    /// Notes how the integer value of a sum, a difference, a quotient, a remainder or an extreme compares with its operands.
    /// </summary>
    public void NoteOrders(State state, int value, int expression, DialectProfile dialect)
    {
        if (
            state[expression] is not { Symbol.Name: var name, Arguments: [int left, int right] }
            || (Evaluate(state, left, dialect), Evaluate(state, right, dialect)) is not ({ IsInteger: true } one, { IsInteger: true } other)
        )
        {
            return;
        }

        (Orders toLeft, Orders toRight) = name switch
        {
            "+" => (Possible(other.Values.Integers, IntegerSet.Of(0)), Possible(one.Values.Integers, IntegerSet.Of(0))),
            "-" => (Possible(IntegerSet.Of(0), other.Values.Integers), Orders.All),
            "mod" when other.Values.Integers is { IsEmpty: false, Lowest: > 0 } =>
                (one.IsNonNegative ? Orders.Less | Orders.Equal : Orders.All, Orders.Less),
            "//" or "div" or ">>" when one.IsNonNegative && other.IsNonNegative => (Orders.Less | Orders.Equal, Orders.All),
            "max" => (Orders.Greater | Orders.Equal, Orders.Greater | Orders.Equal),
            "min" => (Orders.Less | Orders.Equal, Orders.Less | Orders.Equal),
            _ => (Orders.All, Orders.All),
        };
        foreach ((Orders orders, int operand) in (ReadOnlySpan<(Orders, int)>)[(toLeft, left), (toRight, right)])
        {
            if ((orders | Orders.Unordered) != Orders.All && IsNumber(state, operand) && !state.TypeOf(operand).IsSingleton)
            {
                state.AddOrder(value, orders, operand);
            }
        }
    }

    private static IntegerSet Allowed(Orders orders, IntegerSet other) => TypeTests.Comparing(orders, other);

    private static Orders Possible(IntegerSet left, IntegerSet right) =>
        left.IsEmpty || right.IsEmpty
            ? Orders.None
            : (left.Lowest < right.Highest ? Orders.Less : Orders.None)
                | (left.Highest > right.Lowest ? Orders.Greater : Orders.None)
                | (left.Meet(right).IsEmpty ? Orders.None : Orders.Equal);

    private static bool IsNumber(State state, int node) =>
        state[node].Type is { HasCompounds: false } type && type.Scalars.IsWithin(Scalars.Numbers);

    /// <summary>Whether a term has the same value each time that it is evaluated, as <c>random(9)</c> has not.</summary>
    private static bool IsFixed(State state, int node, int depth = TransferLimits.ComparedDepth) =>
        state[node].Symbol is not { } symbol
            ? IsNumber(state, node)
            : depth > 0
                && symbol.Name is "+" or "-" or "*" or "//" or "div" or "mod" or "rem" or "abs" or "min" or "max" or "/\\"
                && Array.TrueForAll(state[node].Arguments, operand => IsFixed(state, operand, depth - 1));

    private static Evaluated Unknown(Status status) => new(Scalars.Numbers, status);

    private static Evaluated Either(Evaluated? one, Evaluated other) =>
        one is not { } first ? other : new(first.Values.Join(other.Values), first.Status == other.Status ? first.Status : Status.Check);

    private Evaluated Evaluate(State state, int node, DialectProfile dialect, int depth, int[] visited)
    {
        if (state[node].Type is { } type)
        {
            return Evaluate(type, TransferLimits.ExpressionTypeDepth, dialect);
        }

        (Symbol symbol, int[] operands) = (state[node].Symbol!, state[node].Arguments);
        if (state.Space.Lattice.Reaches(ReachedLimits.Expression, depth == 0 || ++visited[0] > TransferLimits.ExpressionNodes)
            || symbol.IsListCell)
        {
            return Unknown(Status.Check);
        }

        Evaluated result = Apply(
            symbol.Functor,
            Array.ConvertAll(operands, operand => Evaluate(state, operand, dialect, depth - 1, visited)),
            dialect
        );
        if (operands is not [int left, int right] || !result.IsInteger || !IsFixed(state, left) || !IsFixed(state, right))
        {
            return result;
        }

        IntegerSet known = symbol.Name switch
        {
            "-" => Allowed(state.AreSame(left, right) ? Orders.Equal : state.OrderOf(left, right), IntegerSet.Of(0)),
            "*" when state.AreSame(left, right) => IntegerSet.Naturals,
            _ => IntegerSet.All,
        };
        return result with { Values = result.Values with { Integers = result.Values.Integers.Meet(known) } };
    }

    private Evaluated Evaluate(RegularType type, int depth, DialectProfile dialect)
    {
        if (!type.HasCompounds && type.Scalars.IsWithin(Scalars.Numbers))
        {
            return new(type.Scalars, Status.Checked);
        }

        if (!evaluated.TryGetValue((type, depth, dialect), out Evaluated result))
        {
            result = Parts(type, depth, dialect).Aggregate((Evaluated?)null, (all, part) => Either(all, part))
                ?? new(Scalars.None, Status.False);
            bool isEvaluable = Array.Exists(type.Known, known => known is DeclaredProperty { Kind: PropertyKind.Evaluable });
            evaluated[(type, depth, dialect)] = result =
                isEvaluable && result.Status == Status.Check ? result with { Status = Status.Checked } : result;
        }

        return result;
    }

    private IEnumerable<Evaluated> Parts(RegularType type, int depth, DialectProfile dialect)
    {
        Scalars scalars = type.Scalars;
        if (scalars.Meet(Scalars.Numbers) is { IsEmpty: false } numbers)
        {
            yield return new(numbers, Status.Checked);
        }

        if (
            scalars.Has(ScalarKinds.Variable | ScalarKinds.EmptyList | ScalarKinds.Blob)
            || scalars.Strings.Members.Any(text => text.Length is 0 or > 2)
        )
        {
            yield return new(Scalars.None, Status.False);
        }

        // A string of one character, and a list of one, evaluate to a character code.
        if (
            scalars.Atoms.IsAll
            || type.Others != OtherCompounds.None
            || scalars.Strings.IsAll
            || scalars.Strings.Members.Any(text => text.Length is 1 or 2)
        )
        {
            yield return Unknown(Status.Check);
        }

        foreach (string name in scalars.Atoms.Members)
        {
            yield return Apply(new Functor(name, 0), [], dialect);
        }

        for (int i = 0; i < type.Symbols.Length; i++)
        {
            yield return depth == 0 || type.Symbols[i].IsListCell
                ? Unknown(
                    domain.FirstOrderCovering.Covers(domain.Store.Of(type.Symbols[i], type.Arguments[i]), EvaluableType(dialect))
                        ? Status.Checked
                        : Status.Check
                )
                : Apply(
                    type.Symbols[i].Functor,
                    Array.ConvertAll(type.Arguments[i], operand => Evaluate(operand, depth - 1, dialect)),
                    dialect
                );
        }
    }

    /// <summary>Keeps the substitutions in which an expression, if its value is an integer, has one of some values.</summary>
    private bool Bound(State state, int node, IntegerSet allowed, DialectProfile dialect)
    {
        if (state[node].Type is { } type)
        {
            Scalars kept = type.Scalars with { Integers = type.Scalars.Integers.Meet(allowed) };
            return state.Narrow(node, domain.Store.Of(type.Label with { Scalars = kept }, type.Arguments));
        }

        if (
            state[node] is not { Symbol.Name: "+" or "-", Arguments: [int left, int right] } sum
            || (Evaluate(state, left, dialect), Evaluate(state, right, dialect)) is not ({ IsInteger: true } one, { IsInteger: true } other)
        )
        {
            return true;
        }

        bool adds = sum.Symbol!.Name == "+";
        IntegerSet rest = IntegerFunctions.Add(allowed, IntegerFunctions.Negate(one.Values.Integers));
        return Bound(
                state,
                left,
                IntegerFunctions.Add(allowed, adds ? IntegerFunctions.Negate(other.Values.Integers) : other.Values.Integers),
                dialect
            ) && Bound(state, right, adds ? rest : IntegerFunctions.Negate(rest), dialect);
    }

    private RegularType EvaluableType(DialectProfile dialect) =>
        evaluable.TryGetValue(dialect, out RegularType? type)
            ? type
            : evaluable[dialect] = domain.Properties.Standard("evaluable", dialect.Dialect);

    /// <summary><see cref="Compare"/> for two integers, which every dialect compares alike.</summary>
    public bool CompareIntegers(State state, int left, Orders orders, int right) => Compare(state, left, orders, right, DialectProfile.Swi);

    /// <summary>SWI-Prolog rounds an infinite float or a NaN to itself, and may divide by one to an integer.</summary>
    private Evaluated Apply(Functor function, Evaluated[] operands, DialectProfile dialect)
    {
        Evaluated result = ArithmeticFunctions.Apply(function, operands, dialect);
        return domain.Hazards.HasFlag(Hazards.InfiniteFloats)
            && function.Name is "truncate" or "integer" or "round" or "ceiling" or "floor" or "/"
            && !result.Values.IsEmpty
            && !operands[^1].Values.Floats.IsEmpty
            ? new Evaluated(result.Values.Join(Scalars.Numbers), result.Status)
            : result;
    }
}
