using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Branching;

/// <summary>The guards that are more than a match, a type test or an arithmetic comparison.</summary>
internal sealed partial class Guards
{
    /// <summary>A call of a regular property, or of <c>member/2</c> on a written-out list, succeeds on the members of a type.</summary>
    private (Template Subject, PropertyLiteral Literal, RegularType Type)? AsProperty(Call call)
    {
        if (
            call is not { Callee: { } callee, Site.Goal: Compound goal }
            || goal.Arguments.Count(argument => !Terms.IsGround(argument)) != 1
            || goal.Arity != call.Arguments.Length
            || !(call.Builtin is "member" or "memberchk" || IsSimpleTest(callee))
            || MayRefuseDict(callee)
        )
        {
            return null;
        }

        int position = Array.FindIndex(goal.Arguments, argument => !Terms.IsGround(argument));
        Term[] arguments = [.. goal.Arguments[..position], new Variable("X", 0), .. goal.Arguments[(position + 1)..]];
        Module module = call.Builtin is null ? call.Site.Module : program.Code.Project.StandardProperties(call.Site.Module.Dialect);
        PropertyLiteral literal = program.Code.Resolver.Resolve(
            new Compound(call.Builtin == "memberchk" ? "member" : goal.Name, arguments),
            module,
            out _
        );
        bool isUsable =
            (call.Builtin is not ("member" or "memberchk") || position == 0)
            && !domain.Lattice.Reaches(ReachedLimits.GuardSize, literal.Key.Length >= TransferLimits.GuardTextLength);
        return isUsable && domain.Properties.TypeOf(literal) is { CarriesKnown: false, IsClosed: true } type
            ? (call.Arguments[position], literal, type)
            : null;
    }

    /// <summary>A dict has the property <c>callable</c> and fails that goal, so the type of a test that runs it is too wide.</summary>
    private bool MayRefuseDict(Predicate callee) =>
        callee.Module is { IsLibrary: false, Profile.Terms.HasDicts: true }
        && Array.Exists(program.Code.ClausesOf(callee), clause => clause.Primitives.Exists(goal => goal is Call { Builtin: "callable" }));

    /// <summary>
    /// The type holds the terms on which the goal succeeds without binding. Its other answers are among those only if it is stable:
    /// <c>var(X), X = none</c> passes, and accepts no term as it stands.
    /// </summary>
    private Trial? TestProperty(Trial trial, int node, PropertyLiteral literal, RegularType type)
    {
        if (trial.State.IsGround(node) || Stability.Of(literal, program.Code.Resolver))
        {
            return Test(trial, node, type, binds: true, isPattern: false);
        }

        Fail(trial, node, type);
        return Disturb(trial, [node]);
    }

    /// <summary>The terms that pass a closure such as <c>integer</c>, unless the project defines that name anywhere.</summary>
    private (string Name, RegularType Type)? TypeTestIn(RegularType closure, Module module) =>
        (closure.OnlySymbol == store.Qualifier ? closure.Arguments[0][1] : closure).OnlyAtom is { } name
        && domain.TypeTest(name, module.Profile) is { } type
        && !program.Code.Project.Having(new Functor(name, 1)).Any(one => one.Predicates.ContainsKey(new Functor(name, 1)))
            ? (name, type)
            : null;

    private bool IsSimpleTest(Predicate callee) =>
        callee.Has(PredicateTraits.Property)
        || (
            callee.Definition.FixedClauses is { } clauses
            && callee.MetaArguments is null
            && !callee.Module.IsLibrary
            && !domain.Lattice.Reaches(ReachedLimits.GuardSize, clauses.Count > TransferLimits.GuardClauses)
            && Array.TrueForAll(program.Code.ClausesOf(callee), clause =>
                !clause.Source.IsSingleSided
                && clause.Primitives.TrueForAll(goal =>
                    goal is Call { Builtin: { } name }
                    && (name == "=" || TypeTests.OrdersOf(name) != Orders.None || domain.IsTypeTest(name))
                )
            )
        );

    /// <summary>The lambda or the project's predicate that a closure with no arguments certainly is.</summary>
    private Predicate? NamedBy(RegularType closure, int arity)
    {
        (RegularType? module, RegularType named) =
            closure.OnlySymbol == store.Qualifier ? (closure.Arguments[0][0], closure.Arguments[0][1]) : (null, closure);
        if ((named.OnlySymbol is { Arity: 0 } symbol ? symbol.Name : named.OnlyAtom) is not { } name || !budget.Effort.Reexecutes)
        {
            return null;
        }

        return program.Code.LambdaOf(name) is { } lambda ? lambda.CalledWith(arity)
            : module?.OnlyAtom is { } owner && program.Code.Project.Named(owner) is [Module only]
                ? only.Predicates.GetValueOrDefault(new Functor(name, arity))
            : null;
    }

    private bool MayInline(Predicate callee, Trial trial) =>
        budget.Effort.Reexecutes
        && trial.Disturbed.IsEmpty
        && callee is { Module.IsLibrary: false, Definition.Clauses: [{ MayBeRewritten: false }] }
        && !callee.Has(PredicateTraits.Property)
        && IsSimpleTest(callee);

    /// <summary>A predicate of one clause, made of tests alone, fails where that clause does.</summary>
    private List<Trial> Inline(Predicate callee, int[] arguments, Trial trial)
    {
        CompiledClause clause = program.Code.ClausesOf(callee)[0];
        Guards inner = new(program, domain, arithmetic, budget, isCounting) { wantsEverySolution = wantsEverySolution || wantsPassing };
        List<Trial> passed = inner.Try(trial.State.Enter(clause.VariableCount, arguments), clause, [clause.Body]);
        if (!inner.IsExact)
        {
            return Passed(GiveUp(trial));
        }

        IsDoubtful |= inner.IsDoubtful;
        passed.Concat(inner.failures).ToList().ForEach(one => one.State.RestoreSlots(trial.State));
        failures.AddRange(inner.failures);
        return passed;
    }

    /// <summary>A match of which nothing is known may pass, and the tests that follow it still say when the guard does.</summary>
    private Trial PassOver(Trial trial, int node, StructureTemplate structure)
    {
        IsExact = false;
        List<int> slots = [];
        structure.CollectSlots(slots);
        int[] terms = [node, .. slots.Where(slot => !trial.State.IsUnseen(slot)).Select(trial.State.Slot)];
        foreach (int slot in slots.Distinct().Where(trial.State.IsUnseen))
        {
            trial.State.SetSlot(slot, trial.State.NewLeafSharing(store.Any, terms));
        }

        return Disturb(trial, [node, .. slots.Select(trial.State.Slot)]);
    }

    /// <summary>The comparison and its first operand in a closure such as <c>=&lt;(0)</c>. No module can define these names anew.</summary>
    private (string Name, int Given)? ComparisonIn(State state, int closure)
    {
        Symbol? symbol = state[closure].OnlySymbol;
        return symbol == store.Qualifier && state[closure].Type?.Cycle is null ? ComparisonIn(state, state.Expand(closure, symbol)![1])
            : symbol is { Arity: 1 } && (symbol.Name is "==" or "\\==" || TypeTests.OrdersOf(symbol.Name) != Orders.None)
                ? (symbol.Name, state.Expand(closure, symbol)![0])
            : null;
    }

    private List<Trial> Comparison(Trial trial, string name, int left, int right, DialectProfile dialect)
    {
        if (name != "\\==")
        {
            return Passed(
                name == "==" ? Same(trial, left, right, binds: false) : Compare(trial, left, TypeTests.OrdersOf(name), right, dialect)
            );
        }

        Guards inner = new(program, domain, arithmetic, budget, isCounting);
        Trial? identical = inner.Same(Copy(trial), left, right, binds: false);
        failures.AddRange(inner.IsExact ? Passed(identical) : []);
        return inner.IsExact ? inner.failures : Passed(GiveUp(trial));
    }

    /// <summary>A look-up in a list, or in clauses that only match and test types, has one outcome for the same ground terms.</summary>
    private bool IsRepeatable(Call call) =>
        call.Builtin is "member" or "memberchk"
        || (
            call.Callee is { } callee
            && !callee.Has(PredicateTraits.Property)
            && IsSimpleTest(callee)
            && !program.Code.ClausesOf(callee)
                .SelectMany(clause => clause.Primitives)
                .Any(goal => goal is Call { Builtin: { } name } && TypeTests.OrdersOf(name) != Orders.None)
        );

    /// <summary>Keeps the outcome of such a look-up, so that a later one of the same terms has it too.</summary>
    private Trial? Remember(Call call, Trial trial)
    {
        State state = trial.State;
        int[] terms = Template.BuildAll(call.Arguments, state);
        if (!Array.TrueForAll(terms, state.IsGround))
        {
            return Run(call, trial);
        }

        string goal = $"{LiteralResolver.IdentityOf(call.Callee!.Module)} {call.Callee}";
        (KnownProperty passes, KnownProperty fails) = (Relation(goal), Relation($"not {goal}"));
        if (state.HasFact(fails, terms))
        {
            failures.Add(trial);
            return null;
        }

        if (state.HasFact(passes, terms))
        {
            return trial;
        }

        int first = failures.Count;
        Trial? passed = trial;
        if (AsProperty(call) is var (subject, _, type))
        {
            passed = Test(trial, subject.Build(state), type, binds: false);
        }
        else
        {
            failures.Add(Copy(trial));
        }

        failures[first..].ForEach(failure => failure.State.AddFact(fails, terms));
        passed?.State.AddFact(passes, terms);
        return passed;
    }

    private TermComparison Relation(string test) => store.Intern(new TermComparison(test));

    /// <summary>Ground terms keep their standard order, so the outcome is kept for a later comparison of the same two.</summary>
    private Trial? Precedes(Trial trial, string comparison, int left, int right)
    {
        State state = trial.State;
        if (!state.IsGround(left) || !state.IsGround(right))
        {
            return GiveUp(trial);
        }

        int[] pair = comparison is "@<" or "@>=" ? [left, right] : [right, left];
        (KnownProperty before, KnownProperty notBefore) = (Relation("@<"), Relation("@>="));
        Trial? Given(KnownProperty outcome, bool isPossible)
        {
            Trial? copy = isPossible ? Copy(trial) : null;
            copy?.State.AddFact(outcome, pair);
            return copy;
        }

        Trial? yes = Given(
            before,
            !state.HasFact(notBefore, pair) && !state.HasFact(before, [pair[1], pair[0]]) && !state.AreSame(left, right)
        );
        Trial? no = Given(notBefore, !state.HasFact(before, pair));
        failures.AddRange(Passed(comparison is "@<" or "@>" ? no : yes));
        return comparison is "@<" or "@>" ? yes : no;
    }
}
