using Hiord.Base.Budgets.Input;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Specs.Properties;

/// <summary>A clause as a production of a tree grammar. It accepts at least what the clause does, and no more where it is exact.</summary>
/// <param name="Subject">The pattern.</param>
/// <param name="Constraints">The literals about each of its variables, by index.</param>
/// <param name="IsExact">Whether nothing of the clause was dropped.</param>
internal sealed record GrammarProduction(Term Subject, Dictionary<int, List<PropertyLiteral>> Constraints, bool IsExact);

/// <summary>
/// Reads the clauses of properties as a regular tree grammar. <c>t(f(X)) :- int(X).</c> is a production exactly.
/// Of <c>t(f(X,Y)) :- int(X), X &lt; Y.</c> the comparison is dropped, so the production admits more. For one thread.
/// </summary>
internal sealed class PropertyGrammar(TypeStore store, LiteralResolver resolver, StateReaders stateReaders, IPropertyRunner runner)
{
    private readonly Dictionary<string, List<GrammarProduction>?> definitions = [];

    /// <summary>The literal, and those that it refers to and that refer back to it. Those that already have a type are left out.</summary>
    public List<PropertyLiteral> RecursiveWith(PropertyLiteral root, Func<string, bool> hasType)
    {
        List<PropertyLiteral> reached = [root];
        Dictionary<string, List<PropertyLiteral>> users = new() { [root.Key] = [] };
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (
                PropertyLiteral used in DefinitionOf(reached[i])!
                    .SelectMany(rule => rule.Constraints.Values)
                    .SelectMany(literals => literals)
            )
            {
                if (
                    !users.ContainsKey(used.Key)
                    && reached.Count < SpecificationLimits.RecursiveInstances
                    && !hasType(used.Key)
                    && DefinitionOf(used) is not null
                )
                {
                    users[used.Key] = [];
                    reached.Add(used);
                }

                users.GetValueOrDefault(used.Key)?.Add(reached[i]);
            }
        }

        List<PropertyLiteral> recursive = [root];
        for (int i = 0; i < recursive.Count; i++)
        {
            recursive.AddRange(users[recursive[i].Key].Distinct().Where(user => !recursive.Contains(user)).ToList());
        }

        return recursive;
    }

    /// <summary>The productions of a literal; null where its clauses cannot be read as a grammar.</summary>
    public List<GrammarProduction>? DefinitionOf(PropertyLiteral literal)
    {
        if (!definitions.TryGetValue(literal.Key, out List<GrammarProduction>? rules))
        {
            definitions[literal.Key] = rules =
                literal.Key.Length > SpecificationLimits.LiteralLength
                    ? null
                    : PropertyClause.Of(literal)?.Select(RuleOf).OfType<GrammarProduction>().ToList();
        }

        return rules;
    }

    /// <summary>
    /// Keeps the literals about one variable of the pattern. Dropping any other only admits more. Null where the clause cannot hold.
    /// </summary>
    private GrammarProduction? RuleOf(PropertyClause clause)
    {
        List<Term> parts = [.. Terms.Subterms(clause.Subject)];
        List<int> occurrences = [.. parts.OfType<Variable>().Select(variable => variable.Index)];
        bool isExact =
            clause.IsReached
            && occurrences.Distinct().Count() == occurrences.Count
            && parts.TrueForAll(part => part is Variable or Compound || Scalars.Of(part).Count() == 1);
        Dictionary<int, List<PropertyLiteral>> constraints = [];
        foreach (Term goal in clause.Literals)
        {
            PropertyLiteral literal = resolver.Resolve(goal, clause.Module, out List<Variable> subjects);
            bool isConstant = subjects.Count == 0 && goal is not Atom { Name: "!" } && !stateReaders.Includes(literal);
            bool? holds = isConstant ? runner.Holds(literal.Goal, literal.Module) : null;
            if (holds == false)
            {
                return null;
            }

            if (
                subjects is [Variable subject]
                && occurrences.Contains(subject.Index)
                && literal.Goal is not Compound { Name: ";" or "->" or "*->" or "\\+" }
            )
            {
                (constraints.TryGetValue(subject.Index, out List<PropertyLiteral>? list) ? list : constraints[subject.Index] = []).Add(
                    literal
                );
            }
            else
            {
                isExact &= holds == true;
            }
        }

        return new GrammarProduction(clause.Subject, constraints, isExact);
    }

    public RegularType Build(GrammarProduction rule, Func<List<PropertyLiteral>, RegularType> typeOf)
    {
        Determiniser determiniser = new(store, int.MaxValue);
        return determiniser.Finish(Sketch(rule, rule.Subject, determiniser, literals => determiniser.Of(typeOf(literals))));
    }

    public StateBuilder Sketch(
        GrammarProduction rule,
        Term pattern,
        Determiniser determiniser,
        Func<List<PropertyLiteral>, StateBuilder> constrained
    )
    {
        if (pattern is Variable variable)
        {
            return rule.Constraints.TryGetValue(variable.Index, out List<PropertyLiteral>? literals)
                ? constrained(literals)
                : determiniser.Of(store.Any);
        }

        if (pattern is not Compound compound || Terms.IsGround(compound))
        {
            return determiniser.Of(store.TypeOf(pattern));
        }

        StateBuilder builder = new();
        builder.Add(store.Symbol(new Functor(compound.Name, compound.Arity)), i =>
            Sketch(rule, compound.Arguments[i], determiniser, constrained)
        );
        return builder;
    }
}
