using Hiord.Analysis.Compilation;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Conditions;

/// <summary>
/// Reasons about a property by its clauses on the terms of a state. This sees what types do not: that two parts are
/// one term, how two numbers compare, and the facts that a recursive call has established.
/// </summary>
internal sealed class TrivialSuccess(State state, Module viewpoint, ProgramCode code, UnitDomain domain, ArithmeticTransfer arithmetic)
{
    private int steps = TransferLimits.PropertySteps;

    /// <summary>Whether some clause succeeds on the terms and binds nothing, under every substitution.</summary>
    public bool Proves(DeclaredProperty property, int[] terms) =>
        property.Kind == PropertyKind.Defined
        && Proves(property.Literal.Goal, property.Literal.Module, Bindings(terms), TransferLimits.PropertyDepth, isAsked: true);

    /// <summary>Notes the comparisons that a property of one clause is made of. False where they cannot hold.</summary>
    public bool Assume(DeclaredProperty property, int[] terms)
    {
        (Term goal, Module module, Dictionary<int, int> bindings) = (property.Literal.Goal, property.Literal.Module, Bindings(terms));
        if (
            property.Literal.Predicate is { Clauses: [Clause only] } predicate
            && IsPure(predicate)
            && Enter(only, Build(property.Literal.Arguments, bindings)) is { } inner
        )
        {
            (goal, module, bindings) = (only.Body, only.Module, inner);
        }

        return Terms
            .Conjuncts(goal)
            .TrueForAll(part =>
                part is not Compound { Arity: 2 } test
                || TypeTests.OrdersOf(test.Name) == Orders.None
                || Build(test.Arguments, bindings) is not [int left, int right]
                || arithmetic.Compare(state, left, TypeTests.OrdersOf(test.Name), right, module.Profile)
            );
    }

    private static Dictionary<int, int> Bindings(int[] terms) => terms.Index().ToDictionary(term => term.Index, term => term.Item);

    private static bool IsPure(Predicate predicate) =>
        predicate.Definition.FixedClauses is not null
        && predicate.Definition.Clauses.All(clause =>
            !clause.IsSingleSided && !Terms.Subterms(clause.Body).Any(part => part is Atom { Name: "!" })
        );

    private bool Proves(Term goal, Module module, Dictionary<int, int> bindings, int depth, bool isAsked = false)
    {
        if (domain.Lattice.Reaches(ReachedLimits.PropertyProof, --steps < 0) || Functor.Of(goal) is not { } functor)
        {
            return false;
        }

        Term[] arguments = (goal as Compound)?.Arguments ?? [];
        switch (functor.Name, arguments)
        {
            case ("true", []):
                return true;
            case (",", [Term left, Term right]):
                return Proves(left, module, bindings, depth) && Proves(right, module, bindings, depth);
            case (";", [Term left and not Compound { Name: "->" or "*->" }, Term right]):
                return Proves(left, module, new(bindings), depth) || Proves(right, module, new(bindings), depth);
        }

        if (code.Specification.ResolveProperty(module, functor) is not { } callee || Build(arguments, bindings) is not { } terms)
        {
            return false;
        }

        if (callee is { Module.IsLibrary: true, Clauses.Count: 0 })
        {
            return ProvesBuiltin(functor.Name, terms, module.Profile);
        }

        return (!isAsked && IsKnown(goal, module, bindings, terms))
            || (
                !domain.Lattice.Reaches(ReachedLimits.PropertyProof, depth == 0)
                && IsPure(callee)
                && callee.Definition.Clauses.Any(clause =>
                    Enter(clause, terms) is { } inner && Proves(clause.Body, clause.Module, inner, depth - 1)
                )
            );
    }

    private bool ProvesBuiltin(string name, int[] terms, DialectProfile dialect) =>
        terms switch
        {
            [int subject] => domain.TypeTest(name, dialect) is { } type && domain.Lattice.IsWithin(state.TypeOf(subject), type),
            [int left, int right] when name is "=" or "==" => state.AreSame(left, right),
            [int left, int right] when TypeTests.OrdersOf(name) is var orders and not Orders.None => Array.TrueForAll(terms, term =>
                arithmetic.Evaluate(state, term, dialect).Status == Status.Checked
            ) && !arithmetic.Compare(state.Clone(), left, Orders.All & ~orders, right, dialect),
            _ => false,
        };

    /// <summary>Whether the state already says that a literal holds: by the type of its subject, or as a fact.</summary>
    private bool IsKnown(Term goal, Module module, Dictionary<int, int> bindings, int[] terms)
    {
        Term[] written = ((Compound)goal).Arguments;
        int[] open = [.. Enumerable.Range(0, written.Length).Where(i => !Terms.IsGround(written[i]))];
        Compound general = new(
            ((Compound)goal).Name,
            [.. written.Select((argument, i) => open.Contains(i) ? new Variable("X", i) : argument)]
        );
        PropertyLiteral literal = code.Resolver.Resolve(general, module, out _);
        return open is [int only]
            ? domain.CoveringIn(viewpoint).Covers(state.TypeOf(terms[only]), domain.Properties.TypeOf(literal))
            : bindings.Count > 0
                && state.HasFact(domain.Properties.DeclareRelation(literal, open.Length), Array.ConvertAll(open, i => terms[i]));
    }

    private Dictionary<int, int>? Enter(Clause clause, int[]? terms)
    {
        Dictionary<int, int> bindings = [];
        return terms is not null && Enumerable.Range(0, terms.Length).All(i => Match(clause.Arguments[i], terms[i], bindings))
            ? bindings
            : null;
    }

    private bool Match(Term pattern, int node, Dictionary<int, int> bindings) =>
        pattern switch
        {
            Variable variable => bindings.TryAdd(variable.Index, node) || state.AreSame(bindings[variable.Index], node),
            Compound compound => state[node].OnlySymbol is { } symbol
                && symbol.Is(compound.Name, compound.Arity)
                && state.Expand(node, symbol)!.Zip(compound.Arguments).All(pair => Match(pair.Second, pair.First, bindings)),
            _ => state[node].Type is { IsSingleton: true } type && type.Scalars == Scalars.Of(pattern),
        };

    /// <summary>Null where a term has a variable of the clause's own, whose value would have to be searched for.</summary>
    private int[]? Build(Term[] terms, Dictionary<int, int> bindings) =>
        terms.SelectMany(Terms.Variables).All(variable => bindings.ContainsKey(variable.Index))
            ? Array.ConvertAll(terms, term => Build(term, bindings))
            : null;

    private int Build(Term term, Dictionary<int, int> bindings) =>
        term switch
        {
            Variable variable => bindings[variable.Index],
            Compound compound => state.NewStructure(
                domain.Store.Symbol(new Functor(compound.Name, compound.Arity)),
                Array.ConvertAll(compound.Arguments, argument => Build(argument, bindings))
            ),
            _ => state.NewLeaf(domain.Store.TypeOf(term)),
        };
}
