using System.Collections.ObjectModel;
using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Builtins.Core;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Search.Compiled;
using Hiord.Search.Exploration;
using Hiord.Search.Judging;
using Hiord.Search.Sampling;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Search;

/// <summary>Finds the real runs that a refutation of conformance needs. One instance is for one thread.</summary>
internal sealed class WitnessSearch(Specification specification, ConformanceOracle oracle)
{
    private readonly CodeCache code = new(specification);

    /// <summary>A call within the assertion's pre-condition that succeeds with the checks on; null if none is found.</summary>
    public string? FindSuccess(Predicate predicate, Assertion assertion)
    {
        string? found = null;
        try
        {
            var space = new CallSpace(
                new AtomValue(predicate.Functor.Name),
                predicate.Functor.Arity,
                predicate.Module,
                [code.CodeOf(assertion)]
            );
            var explorer = new Explorer(code, oracle, space, SearchLimits.WitnessSteps, ReadOnlySet<Target>.Empty)
            {
                SeeksAnswer = code.CodeOf(predicate).RunsFromClauses,
            };
            RunEnding Run(EntryQuery query) => explorer.Run(query, static (_, _) => static () => true).Ending;
            explorer.Explore(query =>
            {
                if (Run(query) is not RunEnding.Stopped and var ending)
                {
                    return ending;
                }

                found = explorer.Write(explorer.Shrink(query, smaller => Run(smaller) == RunEnding.Stopped));
                return null;
            });
        }
        catch (RunDroppedException)
        {
            // The assertion holds a term that is nested too deeply to work with.
        }

        return found;
    }

    /// <summary>
    /// A call of the closure within the predicate property's pre-condition whose answer breaks the post-condition. The
    /// violation's target is the property's anonymous assertion.
    /// </summary>
    /// <param name="closure">The closure. Only a lambda may hold variables, and they are taken to be unbound.</param>
    /// <param name="writer">Where its name is resolved.</param>
    /// <param name="propertyLiteral">The literal, with or without its last argument; only its parameters are read.</param>
    /// <param name="module">Where the literal's names are resolved.</param>
    public Violation? FindBreach(Term closure, Module writer, Term propertyLiteral, Module module)
    {
        PredicateProperty? Named(Functor functor) =>
            specification.ResolveProperty(module, functor) is { } predicate ? specification.AsPredicateProperty(predicate) : null;
        if (Functor.Of(propertyLiteral) is not { } name || (Named(name) ?? Named(name with { Arity = name.Arity + 1 })) is not { } property)
        {
            return null;
        }

        try
        {
            Value[] parameters = propertyLiteral is Compound literal
                ? Array.ConvertAll(literal.Arguments[..property.ParameterCount], part =>
                    Conversion.ToStored(part, _ => new ValueOrigin(module, null))
                )
                : [];
            Module home = writer;
            Value bare = new Machine(code.Procedures).Unqualify(Conversion.ToStored(closure, _ => new ValueOrigin(writer, null)), ref home);
            return bare.IsClosed || Lambdas.IsLambda(bare)
                ? FindBreach(code, oracle, new RunTimeContract(bare, home, property, parameters, true))
                : null;
        }
        catch (RunDroppedException)
        {
            return null;
        }
    }

    /// <summary>The same for a closure and parameters in stored form.</summary>
    internal static Violation? FindBreach(CodeCache code, ConformanceOracle oracle, RunTimeContract contract)
    {
        if (contract.Closure is not (AtomValue or Structure) || !Array.TrueForAll(contract.Parameters, parameter => parameter.IsClosed))
        {
            return null;
        }

        int slotCount = Conversion.SlotCount(Conversion.ToTerm(contract.Closure));
        Value callee = EntryQuery.Relabel(contract.Closure, new ValueOrigin(contract.Writer, null), new Store());
        return contract
            .Property.Assertions.Where(assertion => !assertion.Post.IsTrue)
            .Select(assertion => new CallSpace(callee, contract.Property.Arity, contract.Writer, [code.CodeOf(assertion)])
            {
                Parameters = contract.Parameters,
                CalleeSlots = slotCount,
            })
            .Select(space => FindBreach(code, oracle, space))
            .FirstOrDefault(violation => violation is not null);
    }

    private static Violation? FindBreach(CodeCache code, ConformanceOracle oracle, CallSpace space)
    {
        Explorer explorer = new(code, oracle, space, SearchLimits.WitnessSteps, ReadOnlySet<Target>.Empty) { SeeksAnswer = true };
        Machine machine = explorer.Machine;
        AssertionCode assertion = space.Assertions[0];
        (Value Answer, Clause? Clause)? breach = null;
        RunEnding Run(EntryQuery query)
        {
            breach = null;
            explorer.QueryActivation = new Activation();
            return explorer
                .Run(query, (goal, arguments) => () =>
                    {
                        if (
                            explorer.Judge.Decide(
                                assertion.Post,
                                assertion.Slots([.. arguments, .. space.Parameters]),
                                assertion.Assertion.Module
                            ) == CheckOutcome.No
                        )
                        {
                            breach = (machine.Store.Freeze(goal, out _), explorer.QueryActivation.Clause);
                        }

                        return breach is not null;
                    })
                .Ending;
        }

        Violation? found = null;
        explorer.Explore(query =>
        {
            if (Run(query) is var ending && breach is null)
            {
                return ending;
            }

            EntryQuery smallest = explorer.Shrink(query, smaller => Run(smaller) == RunEnding.Stopped && breach is not null);
            Run(smallest);
            var target = new Target(ConditionKind.Success, assertion.Assertion.Place);
            found = new Violation(target, explorer.Write(smallest), Conversion.ToText(breach!.Value.Answer))
            {
                Clause = breach.Value.Clause,
            };
            return null;
        });
        return found;
    }
}
