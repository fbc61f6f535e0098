using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>What the text of a goal says, before any name in it is resolved.</summary>
internal static class GoalShapes
{
    /// <summary>The errors of built-ins that the second argument of a <c>catch/3</c> matches.</summary>
    public static ErrorKinds CaughtBy(Term catcher) =>
        catcher switch
        {
            Variable or Compound { Name: "error", Arguments: [Variable, _] } => ErrorKinds.All,
            Compound { Name: "error", Arguments: [Atom { Name: "instantiation_error" }, _] } => ErrorKinds.Instantiation,
            Compound { Name: "error", Arguments: [Compound { Name: "type_error" }, _] } => ErrorKinds.Type,
            _ => ErrorKinds.None,
        };

    /// <summary>The variables of a generator that may turn out to stand before a <c>^</c>.</summary>
    public static List<Variable> MayQuantify(Term generator) =>
        generator switch
        {
            Variable variable => [variable],
            Compound { Name: ":", Arguments: [_, Term inner] } => MayQuantify(inner),
            Compound { Name: "^", Arguments: [Term bound, Term inner] } => [.. Terms.Variables(bound), .. MayQuantify(inner)],
            _ =>
            [
                .. Terms
                    .Subterms(generator)
                    .OfType<Compound>()
                    .Where(part => part.Is("^", 2))
                    .SelectMany(part => Terms.Variables(part.Arguments[0])),
            ],
        };

    /// <summary>A formula in disjunctive normal form. A part that would make it too large stays one literal, of unknown meaning.</summary>
    public static List<IReadOnlyList<Term>> Disjuncts(Term formula)
    {
        List<IReadOnlyList<Term>> disjuncts =
        [
            [],
        ];
        foreach (Term part in Terms.Conjuncts(formula).Where(part => part is not Atom { Name: "true" }))
        {
            List<IReadOnlyList<Term>> choices =
                Terms.Operands(part, ";") is { Count: > 1 } branches
                && disjuncts.Count <= CompilationLimits.CheckDisjuncts
                && !branches.Exists(branch => branch is Compound { Name: "->" or "*->" })
                    ? [.. branches.SelectMany(Disjuncts)]
                    :
                    [
                        [part],
                    ];
            disjuncts = [.. disjuncts.SelectMany(before => choices.ConvertAll<IReadOnlyList<Term>>(after => [.. before, .. after]))];
        }

        return disjuncts;
    }
}
