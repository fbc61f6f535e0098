using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Specs.Properties;

/// <summary>Turns property formulas into <see cref="CompiledFormula"/>s.</summary>
internal sealed class FormulaCompiler(PropertyTable table)
{
    private readonly TypeStore store = table.Lattice.Store;

    /// <summary>Compiles the pre-condition or the post-condition of an assertion.</summary>
    /// <param name="assertion">The assertion.</param>
    /// <param name="formula">One of its two formulas.</param>
    /// <param name="parameter">What each variable after the arguments stands for, counting from zero; null where nothing does.</param>
    public CompiledFormula Compile(Assertion assertion, Formula formula, Func<int, Term?>? parameter = null)
    {
        parameter ??= _ => null;
        (int arity, Module module) = (assertion.Arity, assertion.Module);
        HashSet<int> given = formula == assertion.Post && !formula.IsTrue ? OwnVariables.InPrecondition(assertion, parameter) : [];
        Conjunct[] conjuncts = [.. formula.Conjuncts.Select(literals => Compile(literals, arity, module, parameter))];
        if (OwnVariables.FirstIn(formula.Conjuncts.SelectMany(literals => literals), given) is not { } link)
        {
            return Gather(conjuncts);
        }

        // The types take the variable to be anything, so they only follow from the post-condition. The rest of it is a
        // relation that no state is known to have.
        Relation rest = new(table.Declare(WholeOf(assertion, parameter), PropertyKind.Unknown), []);
        IEnumerable<Conjunct> linked = conjuncts.Select((conjunct, i) =>
            OwnVariables.FirstIn(formula.Conjuncts[i], given) is null
                ? conjunct
                : conjunct with { Relations = [.. conjunct.Relations, rest] }
        );
        return Gather(conjuncts) with { Conjuncts = Possible(linked), LinkingVariable = link.Name };
    }

    /// <param name="formula">The formula. A variable with an index below <paramref name="arity"/> is the term at that position.</param>
    /// <param name="arity">How many terms it is about.</param>
    /// <param name="module">Where it was written.</param>
    public CompiledFormula Compile(Formula formula, int arity, Module module) =>
        Gather([.. formula.Conjuncts.Select(literals => Compile(literals, arity, module, _ => null))]);

    private static Term Fill(Term written, int arity, Func<int, Term?> parameter) =>
        Terms.Substitute(written, one => one.Index < arity ? null : parameter(one.Index - arity));

    /// <summary>A literal that two assertions share only if they say the same, so that conformance may cancel it.</summary>
    private PropertyLiteral WholeOf(Assertion assertion, Func<int, Term?> parameter)
    {
        Term Spelled(Formula formula) =>
            new Compound("$or", [.. formula.Conjuncts.Select(literals => new Compound("$and", [new Atom("true"), .. literals]))]);
        IEnumerable<Term> arguments = Enumerable.Range(0, assertion.Arity).Select(i => new Variable("X", i));
        Term whole = new Compound("$linked", [.. arguments, Spelled(assertion.Pre), Spelled(assertion.Post)]);
        return table.Resolver.Resolve(Fill(whole, assertion.Arity, parameter), assertion.Module, out _);
    }

    private Conjunct[] Possible(IEnumerable<Conjunct> conjuncts) => [.. conjuncts.Where(conjunct => !conjunct.Types.Contains(store.Empty))];

    private CompiledFormula Gather(Conjunct[] conjuncts)
    {
        IEnumerable<KnownProperty> used = conjuncts.SelectMany(conjunct =>
            conjunct
                .Types.Where(type => type.CarriesKnown)
                .SelectMany(type => type.Reachable())
                .SelectMany(type => type.Known)
                .Concat(conjunct.Relations.Select(relation => relation.Property))
        );
        Term? unknown = used.OfType<DeclaredProperty>().FirstOrDefault(property => property.Kind == PropertyKind.Unknown)?.Literal.Goal;
        return new CompiledFormula(Possible(conjuncts), unknown is null ? null : Functor.Of(unknown)?.ToString() ?? "a variable");
    }

    private Conjunct Compile(IReadOnlyList<Term> literals, int arity, Module module, Func<int, Term?> parameter)
    {
        List<PropertyLiteral>[] unary = [.. Enumerable.Range(0, arity).Select(_ => new List<PropertyLiteral>())];
        RegularType[] implied = [.. Enumerable.Repeat(store.Any, arity)];
        List<Relation> relations = [];
        List<Term> filled = OwnVariables.WithAnyElements([.. literals.Select(written => Fill(written, arity, parameter))], arity);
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
}
