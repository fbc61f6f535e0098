using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Escapes;

/// <summary>
/// Finds the closures that reach code which cannot be seen. In <c>go :- unknown(f(step))</c> the callee may run <c>step/N</c>
/// with any arguments, so those calls are analysed too.
/// </summary>
internal sealed class EscapingClosures(
    UnitDomain domain,
    ConditionTable conditionTable,
    ICallDispatcher dispatcher,
    EscapedCalls escaped,
    UnknownFunctorCalls unknownGoals,
    ConformerCalls conformerCalls
)
{
    private readonly TypeStore store = domain.Store;
    private readonly Dictionary<RegularType, bool> hidesNames = [];

    /// <summary>Terms go to code that cannot be seen, which may call any closure in them with anything.</summary>
    public void HandOver(CallContext context, int[] terms)
    {
        HandOverNamed(context, terms);
        if (!context.IsLogical && Array.Exists(context.State.TypesOf(terms), MayHideName))
        {
            unknownGoals.Escape(context, isQualified: false);
        }
    }

    /// <summary>
    /// The same for the closures whose names are known. That is enough beside an unknown goal, which may itself be any closure, and for
    /// the code of an outside caller, which calls only the entries.
    /// </summary>
    public void HandOverNamed(CallContext context, int[] terms)
    {
        context.Evaluation.Effects |= Effects.ThrowsUnseen;
        foreach (RegularType type in context.IsLogical ? [] : context.State.TypesOf(terms))
        {
            escaped.HandOver(context, type);
            foreach (DeclaredProperty property in Conformers.OfNameless(type).Distinct())
            {
                conformerCalls.HandOver(context, property);
            }
        }
    }

    /// <summary>Terms are put where other modules can fetch them, and a closure that bears its module's name works from there.</summary>
    public void Publish(CallContext context, int[] terms)
    {
        RegularType[] types = context.IsLogical ? [] : context.State.TypesOf(terms);
        if (Array.Exists(types, MayHideName))
        {
            unknownGoals.Escape(context, isQualified: true);
        }

        foreach (RegularType part in types.SelectMany(type => type.Reachable()).Distinct())
        {
            if (part.ListedArguments(store.Qualifier) is [_, { OnlySymbol: not { Name: "/" or "//" } }] qualified)
            {
                escaped.HandOver(context, store.Of(store.Qualifier, qualified, part.Known));
            }
        }
    }

    /// <summary>
    /// An export with the post-condition <c>cmp(P)</c> lets its callers call <c>P</c> as <c>cmp</c> says, so those calls are analysed.
    /// </summary>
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
                State state =
                    Pattern.Of([part, .. Enumerable.Repeat(store.Any, conditionTable.DefinitionOf(property).Arity)]).Open(domain.Space);
                state.IsDoubtful = true;
                int[] terms = state.SlotsFrom(0);
                dispatcher.InvokeClosure(new CallContext(evaluation, site, predicate.Module, state, []), terms[0], terms[1..]);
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
            HandOverNamed(context, [clause]);
            unknownGoals.Call(context, []);
        }
    }

    /// <summary>
    /// A closure with a predicate property is followed by <see cref="ConformerCalls"/>, and an outside caller's is not ours.
    /// </summary>
    private bool MayHideName(RegularType type) =>
        hidesNames.TryGetValue(type, out bool hides) ? hides : hidesNames[type] = MayHideName(type, []);

    private static bool MayHideName(RegularType type, HashSet<RegularType> seen) =>
        seen.Add(type)
        && !Conformers.PropertiesOf(type).Any()
        && !OutsideClosure.IsOn(type)
        && (
            type.Others != OtherCompounds.None
            || type.Scalars.Atoms.IsAll
            || type.Arguments.Any(parts => Array.Exists(parts, part => MayHideName(part, seen)))
        );
}
