using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Domains.States;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Verification.Linting;

/// <summary>
/// Finds the goals that raise an error whatever the state in which they are reached. It needs no fixpoint, so it sees the clauses that
/// no entry reaches and does not depend on the analysis budget. It decides no condition: a goal that no run reaches violates none.
/// <code>
/// p :- _ is foo + 1.              % the text alone is wrong
/// q(X) :- X is Width * 2.         % nothing before the goal can have bound Width
/// </code>
/// </summary>
internal sealed class CertainErrors(Unit unit)
{
    /// <summary>A rewritten goal may be right. The other doubts do not change what the goal does where it runs.</summary>
    public const Doubt Tolerates = Doubt.Any & ~Doubt.Rewritten;

    public IEnumerable<Observation> In(LintContext context)
    {
        foreach (Module module in context.Modules.Where(module => module.IsVerified))
        {
            HashSet<Predicate>? guarded = null;
            foreach (CompiledClause clause in context.ClausesOf(module))
            {
                if (clause.Source.IsAnnotation || clause.Predicate.Has(PredicateTraits.Property) || clause.Primitives.Count == 0)
                {
                    continue;
                }

                Dictionary<Term, HashSet<int>> unbound = NewVariables(clause);
                foreach (Call call in clause.Primitives.OfType<Call>())
                {
                    if (call is { Callee.Module.IsLibrary: true, Site.IsCaught: false } && context.Admits(call.Site)
                        && ErrorOf(call, unbound.GetValueOrDefault(call.Site.Goal) ?? []) is { } error
                        && !(AlwaysRuns(clause, call) && (guarded ??= OnlyCalledUnderCatch(module)).Contains(clause.Predicate)))
                    {
                        yield return error;
                    }
                }
            }
        }
    }

    /// <summary>For each goal, the variables that occur nowhere before it in the clause.</summary>
    private static Dictionary<Term, HashSet<int>> NewVariables(CompiledClause clause)
    {
        Dictionary<Term, HashSet<int>> found = new(ReferenceEqualityComparer.Instance);
        if (clause.Lambda is not null || clause.Source.MayBeRewritten)
        {
            return found;
        }

        HashSet<Term> goals = new(clause.Primitives.Select(goal => goal.Site.Goal), ReferenceEqualityComparer.Instance);
        HashSet<int> seen = [];
        foreach (Term term in clause.Source.Arguments.Append(clause.Source.Body).SelectMany(Terms.Subterms))
        {
            if (term is Variable variable)
            {
                seen.Add(variable.Index);
            }
            else if (goals.Contains(term))
            {
                // A goal that an expansion has put in two places keeps only what is new in both.
                found[term] = [.. Terms.Variables(term).Select(each => each.Index).Where(index => !seen.Contains(index))];
            }
        }

        return found;
    }

    /// <summary>Whether a goal stands in no branch of its predicate's only clause, so that the predicate never succeeds.</summary>
    private static bool AlwaysRuns(CompiledClause clause, Call call) =>
        clause.Predicate.Clauses.Count == 1 && (clause.Body == call || (clause.Body is Conjunction all && all.Goals.Contains(call)));

    /// <summary>The private predicates that are called, and only inside a <c>catch/3</c>. One that always raises is meant to.</summary>
    private HashSet<Predicate> OnlyCalledUnderCatch(Module module) =>
    [
        .. from clause in unit.Code.FactsOf(module).Clauses
           from call in clause.Primitives.OfType<Call>()
           where call.Callee is { Module.IsLibrary: false } callee && callee != clause.Predicate
               && !(callee.IsExported && callee.Module.HasModuleDeclaration)
           group call.Site by call.Callee into sites
           where sites.All(site => site.IsCaught)
           select sites.Key,
    ];

    private Observation? ErrorOf(Call call, HashSet<int> unbound)
    {
        Predicate callee = call.Callee!;
        if (Array.TrueForAll(call.Arguments, argument => argument is SlotTemplate slot && !unbound.Contains(slot.Slot)))
        {
            return null;
        }

        bool isArithmetic = call.Arguments.Length == 2 && (call.Builtin == "is" || TypeTests.OrdersOf(call.Builtin!) != Orders.None);
        LibraryConditions? conditions = isArithmetic ? null : unit.Conditions.OfLibrary(callee);
        if (conditions is { Needs: null })
        {
            return null;
        }

        // Each occurrence of a variable is built by itself, which admits more states than the clause can have.
        State state = Pattern.Top(unit.Store, 0).Open(unit.Domain.Space);
        int Build(Template term) => term switch
        {
            SlotTemplate variable => state.NewLeaf(unbound.Contains(variable.Slot) ? unit.Store.Free : unit.Store.Any),
            StructureTemplate structure => state.NewStructure(structure.Symbol, Array.ConvertAll(structure.Arguments, Build)),
            _ => state.NewLeaf(((TypedTemplate)term).Type),
        };
        int[] arguments = Array.ConvertAll(call.Builtin == "is" ? call.Arguments[1..] : call.Arguments, Build);
        bool raises = conditions is null
            ? Array.Exists(arguments, each => unit.Arithmetic.Evaluate(state, each, call.Site.Module.Profile).Status == Status.False)
            : !unit.CheckerIn(call.Site.Module).MayHold(state, arguments, conditions.Needs);
        return raises
            ? new Observation(
                conditions?.Calls ?? new ProofObligation(ObligationKind.Builtin, callee.ToString(), null) { Predicate = callee },
                call.Site,
                Status.False)
            { Seen = state.TypesOf(arguments) }
            : null;
    }
}
