using Hiord.Base.Budgets.Input;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Specs.Literals;

/// <summary>
/// Decides whether a literal that holds goes on holding under instantiation: nothing that it runs tests for unboundness.
/// A closure is followed from the goal that writes it down to the <c>call/N</c> that runs it. One from anywhere else may be any test.
/// </summary>
internal sealed class Stability
{
    /// <summary>An argument that a caller adds to a closure. No clause has a variable with its index.</summary>
    private static readonly Variable Added = new("_", -1);

    private readonly LiteralResolver resolver;

    /// <summary>For each predicate that is reached, the arguments that it calls, each with how many more arguments.</summary>
    private readonly OrderedDictionary<Predicate, List<(int Position, int Extra)>> called = [];

    private bool hasGrown;

    private Stability(LiteralResolver resolver) => this.resolver = resolver;

    public static bool Of(PropertyLiteral literal, LiteralResolver resolver) => new Stability(resolver).Decide(literal);

    private bool Decide(PropertyLiteral literal)
    {
        do
        {
            hasGrown = false;
            if (!IsStable(literal.Goal, literal.Module, owner: null))
            {
                return false;
            }

            for (int i = 0; i < called.Count; i++)
            {
                Predicate predicate = called.GetAt(i).Key;
                if (!predicate.Clauses.TrueForAll(one => !one.IsSingleSided && IsStable(one.Body, one.Module, (predicate, one))))
                {
                    return false;
                }
            }
        }
        while (hasGrown);

        return true;
    }

    /// <summary>Judges one goal, and leaves the clauses of its callee to <see cref="Decide"/>.</summary>
    private bool IsStable(Term goal, Module module, (Predicate Predicate, Clause Clause)? owner)
    {
        (goal, module) = resolver.Direct(goal, module);
        switch (goal)
        {
            case Compound { Name: "," or ";", Arity: 2 } control:
                return control.Arguments.All(part => IsStable(part, module, owner));
            case Compound { Name: "call", Arguments: [Variable closure, .. Term[] extra] }:
                return IsPassedIn(closure, extra.Length, owner);
            case Variable closure:
                return IsPassedIn(closure, 0, owner);
            case Compound { Name: var marker } when marker.StartsWith(PropertyLiteral.TypeVariablePrefix, StringComparison.Ordinal):
                return true;
        }

        if (resolver.PredicateOf(goal, module) is not { } callee)
        {
            return false;
        }

        if (callee.Has(PredicateTraits.PredicateProperty))
        {
            return true;
        }

        if (callee.Clauses.Count == 0)
        {
            return callee.Module.IsLibrary && BuiltinCatalog.NameHas(callee.Functor.Name, BuiltinRoles.Stable);
        }

        called.TryAdd(callee, []);
        return LiteralResolver.HasFixedClauses(callee)
            && !IsApproximate(callee)
            && called[callee].ToList().TrueForAll(use =>
            {
                Term closure = ((Compound)goal).Arguments[use.Position];
                return IsStable(new Compound("call", [closure, .. Enumerable.Repeat(Added, use.Extra)]), module, owner);
            });
    }

    /// <summary>A closure that is a whole argument of the head is judged at each goal that calls the predicate.</summary>
    private bool IsPassedIn(Variable closure, int extra, (Predicate Predicate, Clause Clause)? owner)
    {
        int position = Array.FindIndex(owner?.Clause.Arguments ?? [], argument => (argument as Variable)?.Index == closure.Index);
        if (position < 0 || extra > SpecificationLimits.FollowedExtraArguments)
        {
            return false;
        }

        List<(int, int)> uses = called[owner!.Value.Predicate];
        if (!uses.Contains((position, extra)))
        {
            uses.Add((position, extra));
            hasGrown = true;
        }

        return true;
    }

    /// <summary>
    /// Our description of such a library predicate gives more answers than the real one, so it may have left out a <c>var/1</c> test.
    /// </summary>
    private bool IsApproximate(Predicate predicate) =>
        predicate.Module.IsLibrary
        && resolver.Specification.AssertionsOf(predicate).Any(one => one.Globals.Any(global => global is Atom { Name: "approximate" }));
}
