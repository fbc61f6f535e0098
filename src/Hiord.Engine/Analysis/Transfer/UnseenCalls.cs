using Hiord.Domains;
using Hiord.Programs;
using Hiord.Specs;
using Hiord.Syntax;

namespace Hiord.Analysis;

/// <summary>
/// The calls that no goal spells out: those of code that cannot be seen, and goals whose functor is not known. Their
/// answers are not used, so they are solved apart from the clause that allows them, only for what they observe.
/// </summary>
internal sealed class UnseenCalls(Analyser analyser)
{
    public const string LostGoal = "$lost goal";

    /// <summary>The arguments of a lost goal are kept only in a module with no more candidates than this.</summary>
    private const int FewCandidates = 48;

    private readonly Unit unit = analyser.Unit;
    private readonly TypeStore store = analyser.Unit.Store;
    private readonly Dictionary<Predicate, IReadOnlyList<Module>> lostGoals = [];
    private readonly Dictionary<(RegularType, Module), List<(Predicate Callee, DeclaredProperty? Property)>> held = [];
    private readonly Dictionary<Predicate, CallNode> mostGeneral = [];
    private bool? updatesInPlace;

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

    /// <summary>An export answers with closures under a predicate property, and so invites its callers to call them as that says.</summary>
    public void Release(Evaluation evaluation, CompiledClause clause, RegularType[] answer)
    {
        Predicate predicate = clause.Predicate;
        if (!Array.Exists(answer, type => type.CarriesKnown) || predicate.Module.Exports.GetValueOrDefault(predicate.Functor) != predicate)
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
            Lose(context, []);
        }
    }

    /// <summary>A goal whose functor is not known may be anything that this module, or one being verified, can name.</summary>
    public void Lose(CallContext context, int[] extra)
    {
        context.Evaluation.Effects |= Effects.CallsUnknownGoal | Effects.ReadsGlobals;
        if (context.IsLogical)
        {
            return;
        }

        // The goal's own node is not read, so its updates are allowed for here.
        if (updatesInPlace ??= unit.Modules.Any(UpdatesInPlace))
        {
            context.Evaluation.Mutations = context.Evaluation.Mutations.With(Mutations.Of(store.Any));
        }

        Lose(context, unit.Modules, extra);
        if (!context.Module.IsLibrary && !unit.Modules.Contains(context.Module))
        {
            Lose(context, [context.Module], extra);
        }
    }

    /// <summary>Evaluates the node that stands for any goal of a module. False for any other node.</summary>
    public bool EvaluateLostGoal(Evaluation evaluation)
    {
        if (
            evaluation.Node.Predicate.Functor.Name != LostGoal
            || !lostGoals.TryGetValue(evaluation.Node.Predicate, out IReadOnlyList<Module>? modules)
        )
        {
            return false;
        }

        modules.ToList().ForEach(analyser.Database.Open);
        evaluation.Certainty = Certainty.OneOfSeveralGoals;
        Site site = new(default, new Atom(LostGoal), modules[0], owner: null);
        int given = evaluation.Node.Predicate.Functor.Arity;
        foreach (
            Predicate callee in modules
                .SelectMany(unit.Shared.Facts.GoalCandidates)
                .Distinct()
                .Where(callee => callee.Functor.Arity >= given)
        )
        {
            State state = evaluation.Node.Key.Pattern.Open(unit.Space);
            CallContext context = new(evaluation, site, callee.Module, state, []);
            if (given == 0)
            {
                Call(context, callee, property: null);
                continue;
            }

            int[] extra = state.SlotsFrom(0),
                arguments = [.. state.Load(Pattern.Top(store, callee.Functor.Arity - given)), .. extra];
            state.Share(arguments);
            evaluation.Mutations = Mutations.None;
            analyser.Calls.Invoke(context, callee, arguments);
        }

        // Nobody reads this node, so nobody needs to hear of the updates below it.
        evaluation.Mutations = evaluation.Node.Mutations;
        return true;
    }

    private void Lose(CallContext context, IReadOnlyList<Module> modules, int[] extra)
    {
        int[] given =
            unit.Effort.Reexecutes && modules.Sum(module => unit.Shared.Facts.GoalCandidates(module).Count) <= FewCandidates ? extra : [];
        Predicate lost = unit.Code.Generated(modules[0], new Functor(LostGoal, given.Length));
        lostGoals[lost] = modules;
        Require(
            context,
            analyser.Table.Find(new CallKey(lost, Pattern.Of([.. context.State.TypesOf(given).Select(Coarse)]), 0, false), caller: null)
        );
    }

    /// <summary>One of finitely many types, so that a module has few nodes for its lost goals.</summary>
    private RegularType Coarse(RegularType type) =>
        !type.HasCompounds ? store.Of(type.Scalars.WholeKinds())
        : type.IsGround ? store.Ground
        : store.Any;

    private bool UpdatesInPlace(Module module) =>
        unit
            .Code.FactsOf(module)
            .Clauses.Exists(clause =>
                clause.Primitives.Exists(goal =>
                    goal is Call { Callee: { Module.IsLibrary: true } callee } && unit.LibraryContractOf(callee).Mutated.Length > 0
                )
            );

    private void Require(CallContext context, CallNode node)
    {
        context.Evaluation.Edges.Add(new Edge(context.Site, node, IsOnly: false, IsDoubtful: true));
        analyser.Solver.Require(node);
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

    private void Call(CallContext context, Predicate callee, DeclaredProperty? property)
    {
        if (property is null && unit.ContractOf(callee) == Contract.None)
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
}
