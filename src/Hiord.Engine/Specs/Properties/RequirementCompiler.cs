using Hiord.Domains;
using Hiord.Programs;
using Hiord.Syntax;

namespace Hiord.Specs;

/// <summary>Turns property formulas into <see cref="Requirement"/>s.</summary>
internal sealed class RequirementCompiler(PropertyTable table)
{
    private readonly TypeStore store = table.Lattice.Store;

    /// <param name="formula">The formula. A variable with an index below <paramref name="arity"/> is the term at that position.</param>
    /// <param name="arity">How many terms it is about.</param>
    /// <param name="module">Where it was written.</param>
    /// <param name="parameter">What the variable with a higher index stands for, counting from zero; null where nothing does.</param>
    public Requirement Compile(Formula formula, int arity, Module module, Func<int, Term?>? parameter = null)
    {
        Conjunct[] conjuncts = [.. formula.Conjuncts.Select(literals => Compile(literals, arity, module, parameter ?? (_ => null)))];
        IEnumerable<KnownProperty> used = conjuncts.SelectMany(conjunct =>
            conjunct
                .Types.Where(type => type.CarriesKnown)
                .SelectMany(type => type.Reachable())
                .SelectMany(type => type.Known)
                .Concat(conjunct.Relations.Select(relation => relation.Property))
        );
        Term? unknown = used.OfType<DeclaredProperty>().FirstOrDefault(property => property.Kind == PropertyKind.Unknown)?.Literal.Goal;
        return new Requirement(
            Array.FindAll(conjuncts, conjunct => !conjunct.Types.Contains(store.Empty)),
            unknown is null ? null : Functor.Of(unknown)?.ToString() ?? "a variable"
        );
    }

    private Conjunct Compile(IReadOnlyList<Term> literals, int arity, Module module, Func<int, Term?> parameter)
    {
        List<PropertyLiteral>[] unary = [.. Enumerable.Range(0, arity).Select(_ => new List<PropertyLiteral>())];
        RegularType[] implied = [.. Enumerable.Repeat(store.Any, arity)];
        List<Relation> relations = [];
        List<Term> filled =
        [
            .. literals.Select(written =>
                WithAnyElements(Terms.Substitute(written, one => one.Index < arity ? null : parameter(one.Index - arity)), arity)
            ),
        ];
        StatedShapes? shapes = StatedShapes.In(filled, arity);
        for (int i = 0; shapes is not null && i < arity; i++)
        {
            implied[i] = shapes.TypeOf(i, table, module);
        }

        foreach (Term other in shapes?.Others ?? filled)
        {
            PropertyLiteral literal = table.Resolver.Resolve(other, module, out List<Variable> subjects);
            int[] positions = [.. subjects.Select(subject => subject.Index)];
            if (positions.Any(position => position >= arity))
            {
                // A variable of the formula's own would have to be searched for, and may link several literals.
                relations.Add(
                    new Relation(
                        table.Declare(literal with { Key = $"? {literal.Key}" }, PropertyKind.Unknown),
                        [.. positions.Where(i => i < arity)]
                    )
                );
            }
            else if (positions is [int position])
            {
                unary[position].Add(literal);
            }
            else
            {
                DeclaredProperty property = table.DeclareRelation(literal, positions.Length);
                relations.Add(new Relation(property, positions));
                RegularType[]? types = property.Kind == PropertyKind.Defined ? table.Runner.SuccessTypes(literal, positions.Length) : null;
                for (int i = 0; types is not null && i < positions.Length; i++)
                {
                    implied[positions[i]] = table.Lattice.Meet(implied[positions[i]], types[i]);
                }
            }
        }

        return new Conjunct([.. unary.Select((about, i) => table.Lattice.Meet(table.TypeOfAll(about), implied[i]))], [.. relations]);
    }

    /// <summary>In <c>list(_T,Xs)</c> the element type is left to be anything.</summary>
    private static Term WithAnyElements(Term literal, int arity) =>
        literal is Compound { Name: "list", Arguments: [Variable element, Term subject] } && element.Index >= arity
            ? new Compound("list", [subject])
            : literal;
}
