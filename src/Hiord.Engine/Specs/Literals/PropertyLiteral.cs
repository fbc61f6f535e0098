using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Specs.Literals;

/// <summary>A resolved property literal whose variables are numbered from zero in the order of their first occurrence.</summary>
/// <param name="Goal">The literal.</param>
/// <param name="Module">Where it was written.</param>
/// <param name="Predicate">What its name means there.</param>
/// <param name="Key">The same for two literals that mean the same.</param>
internal sealed record PropertyLiteral(Term Goal, Module Module, Predicate? Predicate, string Key)
{
    /// <summary>Stands in a library assertion for the type variable with this number.</summary>
    public const string TypeVariablePrefix = "$type ";

    public Term[] Arguments => (Goal as Compound)?.Arguments ?? [];

    /// <summary>The literal without its subject, as it would be passed to <c>list/2</c>.</summary>
    public string Name => TermWriter.Write(WithoutSubject(Goal));

    /// <summary>The literal about the given terms.</summary>
    public Term About(IReadOnlyList<Term> subjects) => Terms.Substitute(Goal, variable => subjects[variable.Index]);

    private static Term WithoutSubject(Term goal) =>
        goal switch
        {
            Compound { Name: "compat", Arguments: [Compound inner] } => new Compound("compat", [WithoutSubject(inner)]),
            Compound { Arguments: [Variable] } unary => new Atom(unary.Name),
            Compound { Arguments: [.. Term[] parameters, Variable] } parametric when parameters.All(Terms.IsGround) => new Compound(
                parametric.Name,
                parameters
            ),
            _ => goal,
        };
}
