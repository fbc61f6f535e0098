using Hiord.Analysis.Code;
using Hiord.Analysis.Driver;
using Hiord.Base;
using Hiord.Conformance;
using Hiord.Conformance.Extensions;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Verification.Phrases;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>Says why a closure does not conform to a predicate property, and offers a wrapper where that would mend it.</summary>
internal sealed class ConformanceExplainer(Unit unit, PropertyRunner runner, TypeWriter types, Module viewpoint)
{
    /// <summary>Null where no known closure is what keeps the requirement from being proved.</summary>
    public DiagnosticPair? Explain(DiagnosticPair plain, CompiledFormula requirement, RegularType[] seen, Site? site)
    {
        HashSet<(RegularType, RegularType)> visited = [];
        (RegularType Closure, DeclaredProperty Property)[] culprits =
        [
            .. requirement
                .Conjuncts.SelectMany(conjunct => seen.Zip(conjunct.Types))
                .SelectMany(pair => Culprits(pair.First, pair.Second, visited))
                .OrderByDescending(culprit => runner.Conformance(culprit.Closure, culprit.Property, viewpoint)),
        ];
        if (culprits is not [var (closure, property), ..])
        {
            return null;
        }

        PredicateProperty definition = unit.Conditions.DefinitionOf(property);
        (List<Candidate> known, List<Candidate>? named) = runner.Candidates(closure, property, viewpoint, isQualified: false);
        Candidate? candidate = named?.MaxBy(one => runner.Fixpoint.Of(one, property, viewpoint).Verdict) ?? known.FirstOrDefault();
        if (candidate is null && named is null)
        {
            return null;
        }

        string name = candidate switch
        {
            null => $"`{types.Write(closure)}`",
            { Property: { } other } => $"a predicate that conforms to {other.Name}",
            { Closure.Symbols: [] } => candidate.Predicate!.ToString(),
            _ => $"`{types.Write(candidate.Closure)}`",
        };
        string required = string.Join(" ; ", definition.Assertions.Select(assertion => FormulaWriter.Write(null, assertion)));

        // The condition may be false because of another argument, while this one conforms weakly.
        bool isRefuted = runner.Conformance(closure, property, viewpoint) == Verdict.No
            || (candidate is not null && runner.Fixpoint.Breach(candidate, property) is not null);
        DiagnosticPair pair = new DiagnosticPair(
            plain.Open with { Cause = Cause.WeakConformance, Message = $"{name} may not conform to {property.Name}" },
            isRefuted
                ? plain.False with { Cause = Cause.FalseConformance, Message = $"{name} does not conform to {property.Name}" }
                : plain.False)
            .Both(diagnostic => diagnostic with { Required = required })
            .WithLabelFirst(new Label(definition.Place, $"{property.Name} is defined here"));
        pair = candidate is not null
            ? Detail(pair, name, candidate, property, site)
            : pair.Contrasting(required, $"it names no predicate that takes {Describe.Count(definition.Arity, "more argument")}")
                .WithFalseHelp("check the name and the number of arguments");
        return pair with { Reason = $"{pair.Open.Message}: {pair.Open.Inferred}" };
    }

    private IEnumerable<(RegularType Closure, DeclaredProperty Property)> Culprits(
        RegularType actual,
        RegularType required,
        HashSet<(RegularType, RegularType)> visited
    )
    {
        if (!required.CarriesKnown || !visited.Add((actual, required)))
        {
            return [];
        }

        return required
            .Known.OfType<DeclaredProperty>()
            .Where(property => property.Kind == PropertyKind.PredicateProperty)
            .SelectMany(property =>
                unit.Store.Parts(actual)
                    .Where(part => runner.Conformance(part, property, viewpoint) != Verdict.Yes)
                    .Select(part => (part, property))
            )
            .Concat(
                required.Symbols.SelectMany(
                    (symbol, i) =>
                        (actual.ListedArguments(symbol) ?? [])
                            .Zip(required.Arguments[i])
                            .SelectMany(pair => Culprits(pair.First, pair.Second, visited))
                )
            );
    }

    /// <summary>Whether the user can give it a pre-condition, which rules out a lambda and a library predicate.</summary>
    private static bool TakesAssertions(Candidate candidate) =>
        candidate.Predicate is { Module.IsLibrary: false } predicate
        && !predicate.Functor.Name.StartsWith(Lambda.Prefix, StringComparison.Ordinal);

    private DiagnosticPair Detail(DiagnosticPair pair, string name, Candidate candidate, DeclaredProperty property, Site? site)
    {
        ConformanceResult judgement = runner.Fixpoint.Of(candidate, property, viewpoint);
        IReadOnlyList<string> names = unit.Conditions.DefinitionOf(property).Assertions[0].VariableNames;
        if (judgement.Calls != Verdict.No && judgement.Unkept is { } unkept)
        {
            Violation? breach = runner.Fixpoint.Breach(candidate, property);
            string? outside = judgement.Answers is not { } answers
                ? null
                : string.Join(
                    ", ",
                    answers
                        .Select(
                            (type, i) =>
                                (
                                    Name: names[i],
                                    Type: unkept.Post.Conjuncts.Aggregate(type, (rest, conjunct) =>
                                        unit.Lattice.Without(rest, conjunct.Types[i])
                                    )
                                )
                        )
                        .Where(answer => !answer.Type.IsEmpty)
                        .Select(answer => $"{answer.Name} as {types.Write(answer.Type)}")
                );
            string globals = string.Join(", ", unkept.Assertion.Globals.Select(Describe.Text));
            string promise = outside is { Length: > 0 } || globals.Length == 0 ? "keeps the post-condition" : $"is {globals}";
            string help = $"correct {name} so that it {promise}, or widen {property.Name}";
            string inferred =
                outside is { Length: > 0 } ? $"it may give {outside}"
                : breach is not null ? $"it gives {breach.Observed}"
                : "its assertions and clauses do not show that";
            pair = pair.Contrasting(FormulaWriter.Write(null, unkept.Assertion), inferred).WithOpenHelp(help).WithFalseHelp(help);
            return breach?.Clause is { } clause
                ? pair.WithLabelFirst(new Label(clause.Place, $"this clause gives {breach.Observed}"))
                : pair;
        }

        string admitted =
            judgement.Admitted.Length == 0
                ? "no call with these first arguments"
                : string.Join(
                    " ; ",
                    judgement.Admitted.Select(conjunct =>
                        string.Join(
                            ", ",
                            conjunct
                                .Types.Index()
                                .Where(typed => typed.Item != unit.Store.Any)
                                .Select(typed => $"{names[typed.Index]} as {types.Write(typed.Item)}")
                                .DefaultIfEmpty("any call")
                        )
                    )
                );
        CodeFix? wrapper =
            judgement.CanBeCovered && site is not null
                ? Wrapper.For(unit.Code, candidate, property, unit.Conditions.DefinitionOf(property), site)
                : null;
        Diagnostic open = pair.Open with
        {
            Message = judgement.CanBeCovered
                ? $"{name} accepts more calls than {property.Name}, so it conforms only weakly"
                : pair.Open.Message,
            Help = (judgement.CanBeCovered, TakesAssertions(candidate)) switch
            {
                (true, true) => $"pass a wrapper that has the pre-condition of {property.Name}, or give {name} that pre-condition",
                (false, true) => $"give {name} the pre-condition of {property.Name}",
                (true, false) => $"pass a wrapper that has the pre-condition of {property.Name}",
                (false, false) => $"pass a predicate of your own that has the pre-condition of {property.Name}",
            },
        };
        return (pair with { Open = open })
            .WithFalseHelp($"pass a predicate that accepts the calls of {property.Name}")
            .Both(diagnostic => diagnostic with { Inferred = $"it accepts {admitted}", Fix = wrapper });
    }
}
