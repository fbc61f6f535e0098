namespace Hiord.Analysis.Transfer;

/// <summary>
/// The calls that code which cannot be seen may make of the closures that it gets. Their answers are not used, so they are
/// solved apart from the clause that allows them, only for what they observe.
/// </summary>
internal sealed class EscapingClosures(Analyser analyser)
{
    private readonly Unit unit = analyser.Unit;
    private readonly TypeStore store = analyser.Unit.Store;
    private readonly Dictionary<(RegularType, Module), List<(Predicate Callee, DeclaredProperty? Property)>> held = [];
    private readonly Dictionary<Predicate, CallNode> mostGeneral = [];

    /// <summary>Terms go to code that cannot be seen, which may call any closure in them with anything.</summary>
    public void HandOver(CallContext context, int[] terms)
    {
        context.Evaluation.Effects |= Effects.ThrowsUnseen;
        foreach (RegularType type in context.IsLogical ? [] : context.State.TypesOf(terms))
        {
            HandOver(context, type);
            foreach (DeclaredProperty property in Conformers.OfNameless(type).Distinct())
            {
                analyser.Conformers.HandOver(context, property);
            }
        }
    }

    /// <summary>The same for the closures that a type names.</summary>
    public void HandOver(CallContext context, RegularType type)
    {
        foreach ((Predicate callee, DeclaredProperty? property) in ClosuresIn(type, context.Near(unit)))
        {
            Call(context, callee, property);
        }
    }

    /// <summary>Terms are put where other modules can fetch them, and a closure that bears its module's name works from there.</summary>
    public void Publish(CallContext context, int[] terms)
    {
        foreach (RegularType part in context.IsLogical ? [] : context.State.TypesOf(terms).SelectMany(type => type.Reachable()).Distinct())
        {
            if (part.ListedArguments(store.Qualifier) is [_, { OnlySymbol: not { Name: "/" or "//" } }] qualified)
            {
                HandOver(context, store.Of(store.Qualifier, qualified, part.Known));
            }
        }
    }

    /// <summary>An export answers with closures under a predicate property, and so invites its callers to call them as that says.</summary>
    public void Release(Evaluation evaluation, CompiledClause clause, RegularType[] answer)
    {
        Predicate predicate = clause.Predicate;
        if (!Array.Exists(answer, type => type.CarriesKnown) || !predicate.IsExported)
        {
            return;
        }

        (Effects effects, Mutations mutations, int observed) = (evaluation.Effects, evaluation.Mutations, evaluation.Observations.Count);
        Site site = new(clause.Source.Place, new Atom(predicate.Functor.Name), predicate.Module, clause) { IsTest = true };
        foreach (RegularType part in answer.SelectMany(type => type.Reachable()).Distinct())
        {
            foreach (DeclaredProperty property in Conformers.PropertiesOf(part))
            {
                State state = Pattern.Of([part, .. Enumerable.Repeat(store.Any, unit.DefinitionOf(property).Arity)]).Open(unit.Space);
                state.IsDoubtful = true;
                int[] terms = state.SlotsFrom(0);
                analyser.Closures.Invoke(new CallContext(evaluation, site, predicate.Module, state, []), terms[0], terms[1..]);
            }
        }

        // The call is not the clause's own: the caller answers for its pre-condition.
        evaluation.Observations.RemoveRange(observed, evaluation.Observations.Count - observed);
        (evaluation.Effects, evaluation.Mutations) = (effects, mutations);
    }

    /// <summary>The body of an asserted rule may be run by anyone.</summary>
    public void AssertRule(CallContext context, int clause)
    {
        RegularType type = context.State.TypeOf(clause);
        if (
            type.Others != OtherCompounds.None
            || Array.Exists(type.Symbols, symbol => symbol.Name is ":-" or ":" or "=>" || symbol.IsListCell)
        )
        {
            HandOver(context, [clause]);
            analyser.Lost.Call(context, []);
        }
    }

    /// <summary>Has a node solved for what it observes.</summary>
    public void Require(CallContext context, CallNode node)
    {
        context.Evaluation.Edges.Add(new Edge(context.Site, node, IsOnly: false, IsDoubtful: true));
        analyser.Solver.Require(node);
    }

    /// <summary>Calls a predicate as a property says, or with anything.</summary>
    public void Call(CallContext context, Predicate callee, DeclaredProperty? property)
    {
        if (property is null && unit.ContractOf(callee) == AssertionConditions.None)
        {
            Require(
                context,
                mostGeneral.TryGetValue(callee, out CallNode? node)
                    ? node
                    : mostGeneral[callee] = analyser.Table.Find(
                        new CallKey(callee, Pattern.Top(store, callee.Functor.Arity), 0, false),
                        caller: null
                    )
            );
            return;
        }

        State state = Pattern.Top(store, callee.Functor.Arity).Open(unit.Space);
        state.IsDoubtful = true;
        int[] arguments = state.SlotsFrom(0);
        foreach (
            State part in property is not null && unit.ContractOf(property).Pre is { } pre
                ? unit.Checker.Assume(state, arguments, pre)
                : [state]
        )
        {
            context.With(Certainty.OneOfSeveralGoals, () =>
                analyser.Calls.Invoke(context with { State = part, Results = [] }, callee, arguments)
            );
        }
    }

    private List<(Predicate Callee, DeclaredProperty? Property)> ClosuresIn(RegularType type, Module near)
    {
        if (!held.TryGetValue((type, near), out List<(Predicate, DeclaredProperty?)>? closures))
        {
            HashSet<RegularType> promised = [];
            held[(type, near)] = closures = [.. type.Reachable().SelectMany(part => ClosuresAt(part, near, promised)).Distinct()];
        }

        return closures;
    }

    /// <summary>A name that is passed under a predicate property is called as the property says.</summary>
    private IEnumerable<(Predicate, DeclaredProperty?)> ClosuresAt(RegularType part, Module near, HashSet<RegularType> promised)
    {
        DeclaredProperty? property = Conformers.PropertiesOf(part).FirstOrDefault();
        RegularType named = part.OnlySymbol == store.Qualifier && property is not null ? part.Arguments[0][1] : part;
        IEnumerable<Functor> closures =
            (named != part ? !promised.Add(named) : promised.Contains(named))
                ? []
                : named.Scalars.Atoms.Members.Select(name => new Functor(name, 0)).Concat(named.Symbols.Select(symbol => symbol.Functor));
        return from closure in closures
               from callee in unit.Code.LambdaOf(closure.Name) is { } lambda
                   ? [lambda.CalledWith(lambda.Parameters.Count)!]
                   : unit.Shared.Facts.Named(near, closure)
               select (
                   callee,
                   closure.Arity == 0 && property is not null && unit.DefinitionOf(property).Arity == callee.Functor.Arity ? property : null
               );
    }
}
