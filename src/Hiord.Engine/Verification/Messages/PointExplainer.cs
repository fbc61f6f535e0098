using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>Says why a <c>check/1</c> goal is not proved.</summary>
internal static class PointExplainer
{
    public static DiagnosticPair Explain(Witness witness, SeenArguments arguments)
    {
        Site site = witness.Site!;
        string[] names = [.. Terms.Variables(site.Goal).Select(variable => variable.Name)];
        return new DiagnosticPair(
            new(Cause.OpenPoint, site.Place, "this check may not hold",
                $"require it in a pre-condition of {site.Owner!.Enclosing}, or assert it of the goals before"),
            new(Cause.FalsePoint, site.Place, "this check does not hold", "correct the goals before it, or the check"))
            .Contrasting(
                FormulaWriter.Write(((Compound)site.Goal).Arguments[0]),
                arguments.Unproved(witness.Observation.Subject.Formula!, names));
    }
}
