using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Base.Budgets;
using Hiord.Domains.Types.Automata;
using Hiord.Verification.Phrases;
using Hiord.Verification.Results;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>Writes the inferred calls and successes of a unit's predicates.</summary>
internal static class SignatureWriter
{
    public static List<InferredSignature> Signatures(List<CallNode> nodes, Unit unit, TypeWriter types) =>
        Signatures(nodes, unit.Store, types, new TypeSurvey(unit, nodes));

    private static List<InferredSignature> Signatures(List<CallNode> nodes, TypeStore store, TypeWriter types, TypeSurvey survey) =>
        [
            .. nodes
                .GroupBy(node => node.Predicate)
                .Where(group => group.Key.Clauses.Count > 0 && group.Key.Module.Predicates.ContainsKey(group.Key.Functor))
                .Select(group =>
                {
                    List<InferredVariant> variants =
                    [
                        .. group.Select(node => new InferredVariant(
                            node.Key.Pattern.Types(store),
                            [.. node.Success.Select(pattern => pattern.Types(store))]
                        )),
                    ];
                    string name = group.Key.Functor.Name;
                    IEnumerable<string> lines = variants.Select(variant => Line(name, variant, types)).Distinct();
                    string text = string.Join('\n', lines.Take(MessageLimits.Listed));
                    return new InferredSignature(group.Key, group.Key.Clauses[0].Place, text)
                    {
                        Variants = variants,
                        Context = survey.Of([.. group]),
                    };
                }),
        ];

    private static string Line(string name, InferredVariant variant, TypeWriter types) =>
        $"{types.Goal(name, variant.Call)} => "
        + (variant.Successes.Count == 0 ? "fails" : string.Join(" ; ", variant.Successes.Select(success => types.Goal(name, success))));
}
