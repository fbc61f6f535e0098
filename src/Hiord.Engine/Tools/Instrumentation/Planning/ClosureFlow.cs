using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Building;

namespace Hiord.Tools.Instrumentation.Planning;

/// <summary>
/// Follows an argument that holds a closure, or a list of closures, through the program. If the program only ever calls
/// it, a watcher can take its place and no answer changes. If it is compared, stored or returned, it escapes.
/// </summary>
internal sealed class ClosureFlow
{
    private readonly Specification specification;
    private readonly HashSet<(Predicate, int, bool)> visited = [];

    public ClosureFlow(Specification specification, Predicate predicate, int argument, bool isList)
    {
        this.specification = specification;
        Escapes = !IsOnlyCalled(predicate, argument, isList);
    }

    public bool Escapes { get; }

    /// <summary>Where the closure is called; all such places only if it does not escape.</summary>
    public List<Place> Calls { get; } = [];

    private bool IsOnlyCalled(Predicate predicate, int argument, bool isList) =>
        !visited.Add((predicate, argument, isList))
        || (!PredicateChecks.StaysInPlace(predicate)
            && specification.AssertionsOf(predicate).All(assertion => IsBlindTo(assertion, argument))
            && predicate.Clauses.All(clause => IsOnlyCalled(clause, argument, isList)));

    // An assertion such as `: atm(F)` holds of the closure and not of its watcher, so it counts as an escape too.
    private bool IsBlindTo(Assertion assertion, int argument) => assertion.Pre.Conjuncts.Concat(assertion.Post.Conjuncts)
        .SelectMany(conjunct => conjunct)
        .Select(literal => literal is Compound { Name: "compat", Arguments: [Term inner] } ? inner : literal)
        .Where(literal => AssertionScope.Occurrences(literal).Any(variable => variable.Index == argument))
        .All(literal => Functor.Of(literal) is { Name: "term" or "nonvar" or "callable" or "cgoal" or "list", Arity: 1 }
            || WatchedLiteral.Of(specification, literal, assertion.Module) is not null);

    private bool IsOnlyCalled(Clause clause, int argument, bool isList)
    {
        List<(Variable Holder, bool IsList)> holders = [];
        Term pattern = clause.Arguments[argument];
        if (isList)
        {
            foreach (Term element in Terms.ListPrefix(pattern, out pattern))
            {
                if (element is not Variable holder)
                {
                    return false;
                }

                holders.Add((holder, false));
            }
        }

        if (pattern is Variable whole)
        {
            holders.Add((whole, isList));
        }
        else if (!isList || pattern is not Atom { Name: Atom.EmptyList })
        {
            return false;
        }

        Uses uses = new(specification.Project);
        uses.MapBody(clause.Body, clause.Module);
        Variable[] occurrences = [.. clause.Arguments.Append(clause.Body).SelectMany(AssertionScope.Occurrences)];
        return holders.All(held => occurrences
            .Where(occurrence => occurrence.Index == held.Holder.Index && occurrence != held.Holder)
            .All(occurrence => IsHarmless(occurrence, held.IsList, uses, clause)));
    }

    private bool IsHarmless(Variable occurrence, bool isList, Uses uses, Clause clause)
    {
        if (!isList && uses.Called.Contains(occurrence))
        {
            Calls.Add(clause.Place with { Span = occurrence.Span });
            return true;
        }

        return uses.Passed.TryGetValue(occurrence, out (Predicate Callee, int Argument) use)
            && IsOnlyCalled(use.Callee, use.Argument, isList);
    }

    private sealed class Uses(Project project) : GoalMapper(project)
    {
        public HashSet<Variable> Called { get; } = [];

        public Dictionary<Variable, (Predicate Callee, int Argument)> Passed { get; } = [];

        protected override Term MapUnknown(Variable closure, int extra, Module module)
        {
            Called.Add(closure);
            return closure;
        }

        protected override Term MapCall(Term call, int extra, Predicate? callee, Module module)
        {
            Term[] arguments = TermShapes.ArgumentsOf(call);
            for (int i = 0; i < arguments.Length && callee is { Module.IsLibrary: false }; i++)
            {
                if (arguments[i] is Variable passed)
                {
                    Passed[passed] = (callee, i);
                }
            }

            return call;
        }
    }
}
