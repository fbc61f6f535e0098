using Hiord.Base;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Specs.Properties;

/// <summary>
/// The literals of a conjunct that take an argument apart with variables of their own: <c>P = pt(X,Y), int(X), int(Y)</c>.
/// Where each such variable names one place and each literal is about one of them, they say exactly what a type does.
/// </summary>
internal sealed class StatedShapes
{
    private readonly Dictionary<int, List<Compound>> patterns = [];

    /// <summary>For each variable of a pattern, the literals about it.</summary>
    private readonly Dictionary<int, List<Term>> parts = [];

    /// <summary>The literals that have no variable of the formula's own.</summary>
    public List<Term> Others { get; } = [];

    /// <summary>Null where the conjunct has no such literal, or uses its own variables in any other way.</summary>
    /// <param name="literals">The conjunct.</param>
    /// <param name="arity">The variables with a lower index are the arguments.</param>
    public static StatedShapes? In(List<Term> literals, int arity)
    {
        StatedShapes shapes = new();
        return literals.TrueForAll(literal => shapes.TryAdd(literal, arity)) && shapes.patterns.Count > 0 ? shapes : null;
    }

    /// <summary>What the patterns say of a variable.</summary>
    public RegularType TypeOf(int variable, PropertyTable table, Module module)
    {
        TypeStore store = table.Lattice.Store;
        RegularType stated = table.TypeOfAll([
            .. (parts.GetValueOrDefault(variable) ?? []).Select(literal => table.Resolver.Resolve(literal, module, out _)),
        ]);
        return (patterns.GetValueOrDefault(variable) ?? []).Select(Shape).Aggregate(stated, table.Lattice.Meet);

        RegularType Shape(Term pattern) =>
            pattern switch
            {
                Variable part => TypeOf(part.Index, table, module),
                Compound compound => store.Of(
                    store.Symbol(new Functor(compound.Name, compound.Arity)),
                    Array.ConvertAll(compound.Arguments, Shape)
                ),
                _ => store.TypeOf(pattern),
            };
    }

    /// <summary>A dict is not laid out as it is read, and some constants have no type of their own.</summary>
    private static bool IsExact(Term part) => part is Compound compound ? compound.Name is not ['$', ..] : Scalars.Of(part).Count() == 1;

    private bool TryAdd(Term literal, int arity)
    {
        List<Variable> variables = Terms.Variables(literal);
        if (variables.TrueForAll(variable => variable.Index < arity))
        {
            Others.Add(literal);
            return true;
        }

        if (literal is Compound { Name: "=", Arguments: [Variable whole, Compound pattern] })
        {
            patterns.Append(whole.Index, pattern);
            return (whole.Index < arity || parts.ContainsKey(whole.Index))
                && Terms
                    .Subterms(pattern)
                    .All(part => part is Variable own ? own.Index >= arity && parts.TryAdd(own.Index, []) : IsExact(part));
        }

        if (variables is not [Variable only] || !parts.TryGetValue(only.Index, out List<Term>? about))
        {
            return false;
        }

        about.Add(literal);
        return true;
    }
}
