using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Transfer.Stores;

/// <summary>
/// Dynamic predicates. A private one holds its clauses and whatever any run asserts, at any time: a store node gathers
/// those facts, and its readers are evaluated again when it grows. Any other may hold anything.
/// </summary>
internal sealed class FactStores(
    UnitProgram program,
    UnitDomain domain,
    ImportedSolutions imports,
    Solver solver,
    bool seesAllEntries
)
{
    private readonly Dictionary<Predicate, CallNode?> stores = [];

    /// <summary>The predicates of other modules of which this unit asserts facts that their own units did not see.</summary>
    public HashSet<Predicate> Outgrown { get; } = [];

    /// <summary>The stores that this unit fills.</summary>
    public IEnumerable<CallNode> Stores => stores.Values.OfType<CallNode>().Where(store => !store.IsFinal);

    public bool IsStore(CallNode node) => node.Predicate.Has(PredicateTraits.Dynamic) && stores.GetValueOrDefault(node.Predicate) == node;

    /// <summary>The answers to a call that come from no clause in the text.</summary>
    public List<State> UnwrittenAnswers(Evaluation evaluation, State call, bool isOpen)
    {
        int[] arguments = call.SlotsFrom(0);
        if (isOpen || evaluation.IsLogical || StoreOf(evaluation.Node.Predicate) is not { } store)
        {
            call.Instantiate(arguments);
            return [call];
        }

        // No goal is sure to fail on a predicate whose facts come and go.
        evaluation.Effects |= Effects.Stops;
        List<State> answers = [];
        foreach (Pattern fact in solver.Read(store, evaluation))
        {
            State answer = call.Clone();
            if (arguments.Zip(answer.Load(fact)).All(pair => answer.Unify(pair.First, pair.Second)))
            {
                answers.Add(answer);
            }
        }

        return answers;
    }

    /// <summary>A goal that is not known may be an assert of anything.</summary>
    public void Open(Module module)
    {
        foreach (Predicate predicate in module.Predicates.Values.Where(predicate => predicate.Has(PredicateTraits.Dynamic)))
        {
            Add(predicate, Pattern.Top(domain.Store, predicate.Functor.Arity));
        }
    }

    public void Add(Predicate predicate, Pattern fact)
    {
        if (StoreOf(predicate) is not { } store)
        {
            return;
        }

        if (!store.IsFinal)
        {
            solver.Grow(store, [fact]);
        }
        else if (!store.Success.Any(known => domain.Patterns.IsWithin(fact, known)))
        {
            Outgrown.Add(predicate);
        }
    }

    /// <summary>
    /// Makes the store of a predicate, if it is private; other units can then rely on it even if this one never touches it.
    /// </summary>
    public CallNode? StoreOf(Predicate predicate)
    {
        if (!stores.TryGetValue(predicate, out CallNode? store))
        {
            stores[predicate] = store =
                !seesAllEntries || imports.IsFilledElsewhere(predicate) ? null
                : imports.IsFinished(predicate.Module) ? imports.StoreOf(predicate)
                : program.Modules.Contains(predicate.Module) && program.Facts.IsPrivate(predicate)
                    ? new CallNode(new CallKey(predicate, Pattern.Top(domain.Store, predicate.Functor.Arity), 0, false), null)
                : null;
        }

        return store;
    }
}
