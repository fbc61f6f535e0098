using Hiord.Analysis.Conditions;
using Hiord.Analysis.Counting;
using Hiord.Syntax;

namespace Hiord.Conformance.Extensions;

/// <summary>Conformance on the properties after <c>+</c>, such as <c>is_det</c>, of which the paper does not speak.</summary>
internal static class GlobalProperties
{
    /// <summary>
    /// Whether a declared property rules out every outcome that the wanted one does, as <c>det</c> does for <c>is_det</c>.
    /// </summary>
    public static bool Entails(Term declared, Term wanted) =>
        Terms.AreIdentical(declared, wanted)
        || (
            Functor.Of(wanted)?.Name is not ("fails" or "failure")
            && (Determinism.RuledOutBy(wanted) & ~Determinism.RuledOutBy(declared)) == Outcomes.None
        );
}
