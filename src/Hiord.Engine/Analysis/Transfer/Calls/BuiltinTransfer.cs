using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary>
/// The built-ins of which no assertion can say enough. Each method returns false for a call that it leaves to the assertions.
/// </summary>
internal sealed class BuiltinTransfer(UnitProgram program, UnitDomain domain, ArithmeticTransfer arithmetic, ConditionTable conditionTable)
{
    /// <summary>That <c>Free</c> in <c>Free/[X]&gt;&gt;Goal</c> is written in braces.</summary>
    public static readonly ProofObligation FreeIsBraced = new(ObligationKind.Builtin, ">>/2", null);

    private readonly TypeLattice lattice = domain.Lattice;
    private readonly TypeStore store = domain.Store;
    private readonly Dictionary<Predicate, ProofObligation> evaluations = [];

    /// <summary>Unification, type tests and arithmetic.</summary>
    public bool Test(CallContext context, Predicate callee, int[] arguments)
    {
        (State state, string name, DialectProfile dialect) = (context.State, callee.Functor.Name, context.Module.Profile);
        switch (arguments)
        {
            case [int free] when name == Lambda.Free:
                context.Succeed(IsBraced(context, free));
                return true;
            case [int subject] when domain.TypeTest(name, dialect) is { } type:
                // A term of unknown mode may in fact be bound in every run, so the state in which var/1 passes is doubtful.
                state.IsDoubtful |= name == "var" && !state.IsFree(subject);
                state.IsDoubtful |= name == "ground" && program.Code.HidesVariables(state.TypeOf(subject));
                context.Succeed((context.IsLogical && !type.IsClosed) || state.Narrow(subject, type));
                return true;
            case [int left, int right] when name is "=" or "unify_with_occurs_check":
                context.Succeed(state.Unify(left, right));
                return true;
            case [int left, int right] when name == "==":
                context.Succeed(Identical(state, left, right));
                return true;
            case [int result, int expression] when name == "is":
                context.Succeed(
                    Evaluates(context, callee, [expression])
                        && state.UnifyWith(result, store.Of(arithmetic.Evaluate(state, expression, dialect).Values.AtMost(8)))
                );
                if (context.Results.Count > 0 && context.Results[^1] == state && HasRelationalPost(context.Evaluation.Node))
                {
                    arithmetic.NoteOrders(state, result, expression, dialect);
                }

                return true;
            case [int left, int right] when TypeTests.OrdersOf(name) is var orders and not Orders.None:
                context.Succeed(Evaluates(context, callee, arguments) && arithmetic.Compare(state, left, orders, right, dialect));
                context.Evaluation.Effects |= Effects.Stops;
                return true;
            case [int original, int copy] when name is Lambda.Copy or Lambda.CopyOrShare:
                context.Succeed(
                    context.IsLogical || (name == Lambda.Copy ? Copy(state, original, copy) : CopyOrShare(state, original, copy))
                );
                return true;
            default:
                return false;
        }
    }

    /// <summary>Term inspection and counting, for calls that their assertions have admitted.</summary>
    public bool Inspect(CallContext context, Predicate callee, int[] arguments)
    {
        State state = context.State;
        if (callee.Functor.Name == "=.." && arguments is [int whole, int parts] && UnivByCases(state, whole, parts) is { } cases)
        {
            context.Results.AddRange(cases);
            return true;
        }

        bool? succeeds = (callee.Functor.Name, arguments) switch
        {
            ("copy_term" or "duplicate_term", [int original, int copy]) => Copy(state, original, copy),
            ("functor", [int term, int name, int arity]) => FunctorOf(state, term, name, arity),
            ("arg", [int index, int term, int argument]) => Argument(state, index, term, argument),
            ("=..", [int term, int list]) => Univ(state, term, list),
            ("between", [int low, int high, int value]) when state.IsInteger(low) => Between(state, low, high, value),
            ("@<" or "@=<" or "@>" or "@>=", [int left, int right]) => Precedes(
                state,
                left,
                TypeTests.OrdersOf(callee.Functor.Name[1..]),
                right
            ),
            ("succ", [int before, int after]) when state.IsInteger(before) => Shift(state, before, 1, after),
            ("succ", [int before, int after]) when state.IsInteger(after) => Shift(state, after, -1, before),
            _ => null,
        };
        context.Succeed(succeeds == true);
        return succeeds is not null;
    }

    /// <summary>The copy of a constrained variable is constrained too, and those are never known to be unbound.</summary>
    private static bool Copy(State state, int original, int copy) => state.Unify(copy, state.Load(Projection.Of(state, [original]))[0]);

    /// <summary>Two structures have the same shape here, and each pair of arguments is either one term or a copy.</summary>
    private static bool CopyOrShare(State state, int original, int copy)
    {
        state.Instantiate([original]);
        return state.Unify(copy, state.NewLeafSharing(state.TypeOf(original), [original]));
    }

    /// <summary>The name of a list cell, and the layout of dicts and lambdas, differ from how they are kept here.</summary>
    private static bool IsPlain(Symbol symbol) =>
        !symbol.IsListCell && symbol.Arity > 0 && !symbol.Name.StartsWith(Lambda.Prefix, StringComparison.Ordinal);

    /// <summary>Orders make states slow to merge, so those of <c>is/2</c> are kept only where a post-condition may need them.</summary>
    private bool HasRelationalPost(CallNode node) =>
        node.Key.ActiveConditions != 0
        && Array.Exists(conditionTable.Of(node.Predicate).Successes, condition =>
            Array.Exists(condition.Post.Conjuncts, conjunct => conjunct.Relations.Length > 0)
        );

    /// <summary>What stands before the <c>/</c> of a lambda must be written <c>{X, Y}</c>, or the call raises.</summary>
    private bool IsBraced(CallContext context, int free)
    {
        RegularType type = context.State.TypeOf(free);
        bool mayBe = type.Scalars.Atoms.Contains("{}") || domain.Lattice.ArgumentsOf(type, store.Symbol(new Functor("{}", 1))) is not null;
        context.Observe(FreeIsBraced, mayBe ? Status.Check : Status.False, [free]);
        return mayBe;
    }

    private bool Evaluates(CallContext context, Predicate callee, int[] expressions)
    {
        (State state, DialectProfile dialect) = (context.State, context.Module.Profile);
        Status status = expressions.Max(expression => arithmetic.Evaluate(state, expression, dialect).Status);
        if (!evaluations.TryGetValue(callee, out ProofObligation? obligation))
        {
            evaluations[callee] = obligation = new ProofObligation(ObligationKind.Builtin, callee.ToString(), null) { Predicate = callee };
        }

        context.Observe(obligation, status, expressions);
        return status == Status.Checked
            || (
                status == Status.Check
                && Array.TrueForAll(expressions, expression => arithmetic.AssumeEvaluates(state, expression, dialect))
            );
    }

    private bool Identical(State state, int left, int right)
    {
        if (
            state.Find(left) != state.Find(right)
            && state.IsFree(left)
            && state.IsFree(right)
            && (state.IsFreeAndAlone(left) || state.IsFreeAndAlone(right))
        )
        {
            return false;
        }

        RegularType both = lattice.Meet(state.TypeOf(left), state.TypeOf(right));
        return !both.IsEmpty
            && state.Narrow(left, both)
            && state.Narrow(right, both)
            && state.Unify(left, right)
            && state.Narrow(left, both);
    }

    private bool? FunctorOf(State state, int term, int name, int arity)
    {
        RegularType type = state.TypeOf(term);
        if (
            type.IsFree
            && state.TypeOf(name).OnlyAtom is { } atom and not ("." or Compound.ListCell)
            && state.TypeOf(arity) is
            {
                IsSingleton: true,
                Scalars.Integers: { IsEmpty: false, Lowest: > 0 } count,
            }
            && !domain.Lattice.Reaches(ReachedLimits.BuiltTerm, count.Lowest > TransferLimits.BuiltArity)
        )
        {
            int[] arguments = [.. Enumerable.Range(0, (int)count.Lowest).Select(_ => state.NewLeaf(store.Free))];
            return state.Unify(term, state.NewStructure(store.Symbol(new Functor(atom, arguments.Length)), arguments));
        }

        if (type.MayBeFree || type.Others != OtherCompounds.None || !Array.TrueForAll(type.Symbols, IsPlain))
        {
            return null;
        }

        Scalars names = type.Symbols.Aggregate(type.Scalars, (all, symbol) => all.Join(Scalars.Of(new Atom(symbol.Name))));
        IntegerSet arities = type.Symbols.Aggregate(type.Scalars.IsEmpty ? IntegerSet.Empty : IntegerSet.Of(0), (all, symbol) =>
            all.Join(IntegerSet.Of(symbol.Arity))
        );
        return state.UnifyWith(name, store.Of(names)) && state.UnifyWith(arity, store.Of(arities));
    }

    private bool? Argument(State state, int index, int term, int argument)
    {
        RegularType type = state.TypeOf(term);
        if (type.Others != OtherCompounds.None || Array.Exists(type.Symbols, symbol => !IsPlain(symbol) && !symbol.IsListCell))
        {
            return null;
        }

        if (!state.UnifyWith(index, store.Of(IntegerSet.Range(1, type.Symbols.Select(symbol => symbol.Arity).DefaultIfEmpty().Max()))))
        {
            return false;
        }

        IntegerSet indexes = state.TypeOf(index).Scalars.Integers;
        if (indexes.IsSingleton && (state[term].Symbol ?? type.OnlySymbol) is { } only)
        {
            return state.Expand(term, only) is { } parts && state.Unify(argument, parts[indexes.Lowest - 1]);
        }

        RegularType found = state
            .TypeOf(term)
            .Arguments.SelectMany(row => row.Where((_, i) => indexes.Contains(i + 1)))
            .Aggregate(store.Empty, lattice.Join);
        return !found.IsEmpty && state.Unify(argument, state.NewLeafSharing(found, [term]));
    }

    /// <summary>
    /// The answers where the term has one of a few functors, or the name is one of a few atoms. Null where that is not so.
    /// </summary>
    private List<State>? UnivByCases(State state, int term, int list)
    {
        int subject = state.IsFree(term) && state[list].Symbol == store.ListCell ? state[list].Arguments[0] : term;
        RegularType type = state.TypeOf(subject);
        bool isFinite =
            type.Others == OtherCompounds.None && type.Scalars.IsWithin(store.Atoms.Scalars) && !type.Scalars.Atoms.IsAll;
        int cases = type.Scalars.Atoms.Members.Length + type.Symbols.Length;
        if (!isFinite || cases < 2 || domain.Lattice.Reaches(ReachedLimits.BuiltTerm, cases > TransferLimits.UnivCases))
        {
            return null;
        }

        List<State> answers = [];
        foreach (RegularType part in store.Parts(type))
        {
            State one = state.Clone();
            switch (one.Narrow(subject, part) ? Univ(one, term, list) : false)
            {
                case null:
                    return null;
                case true:
                    answers.Add(one);
                    break;
            }
        }

        return answers;
    }

    private bool? Univ(State state, int term, int list)
    {
        if (state[term].OnlySymbol is { } symbol && IsPlain(symbol))
        {
            int tail = state
                .Expand(term, symbol)!
                .Reverse()
                .Aggregate(state.NewLeaf(store.EmptyList), (rest, part) => state.NewStructure(store.ListCell, [part, rest]));
            return state.Unify(list, state.NewStructure(store.ListCell, [state.NewLeaf(store.AtomOf(symbol.Name)), tail]));
        }

        if (state[term].Type?.OnlyAtom is not null)
        {
            return state.Unify(list, state.NewStructure(store.ListCell, [term, state.NewLeaf(store.EmptyList)]));
        }

        List<int> parts = [];
        while (state[list].OnlySymbol == store.ListCell
            && !domain.Lattice.Reaches(ReachedLimits.BuiltTerm, parts.Count > TransferLimits.BuiltArity))
        {
            int[] cell = state.Expand(list, store.ListCell)!;
            parts.Add(cell[0]);
            list = cell[1];
        }

        return
            state[list].Type == store.EmptyList
            && parts.Count > 1
            && state.TypeOf(parts[0]).OnlyAtom is { } name and not ("." or Compound.ListCell)
            ? state.Unify(term, state.NewStructure(store.Symbol(new Functor(name, parts.Count - 1)), [.. parts[1..]]))
            : null;
    }

    /// <summary>In the standard order integers compare by value, and every number comes before every atom.</summary>
    private bool Precedes(State state, int left, Orders orders, int right)
    {
        if (state.IsInteger(left) && state.IsInteger(right))
        {
            return arithmetic.CompareIntegers(state, left, orders, right);
        }

        (int first, int second) = (orders & Orders.Less) != 0 ? (left, right) : (right, left);
        return !lattice.IsWithin(state.TypeOf(second), store.Of(Scalars.Numbers)) || state.Exclude(first, store.Atoms);
    }

    private bool Between(State state, int low, int high, int value)
    {
        bool isBounded = state.IsInteger(high);
        long highest = isBounded ? state.TypeOf(high).Scalars.Integers.Highest : IntegerSet.Infinity;
        return state.UnifyWith(value, store.Of(IntegerSet.Range(state.TypeOf(low).Scalars.Integers.Lowest, highest)))
            && (!isBounded || arithmetic.CompareIntegers(state, value, Orders.Less | Orders.Equal, high));
    }

    private bool Shift(State state, int known, int by, int other)
    {
        IntegerSet shifted = IntegerFunctions.Add(state.TypeOf(known).Scalars.Integers.Meet(IntegerSet.Naturals), IntegerSet.Of(by));
        return state.UnifyWith(other, store.Of(shifted.Meet(IntegerSet.Naturals)));
    }
}
