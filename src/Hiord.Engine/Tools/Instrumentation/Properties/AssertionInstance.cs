using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Properties;

/// <summary>The formulas of one assertion, applied to the variables of a generated clause.</summary>
/// <param name="context">The program.</param>
/// <param name="output">Where the code goes.</param>
/// <param name="properties">Compiles the literals.</param>
/// <param name="values">A variable for each of the assertion's first indexes. Its other variables are local to a test.</param>
/// <param name="module">Where the properties' names are resolved.</param>
/// <param name="place">The assertion.</param>
internal sealed class AssertionInstance(
    InstrumentationContext context,
    OutputFile output,
    PropertyCompiler properties,
    Term[] values,
    Module module,
    Place place
)
{
    public Module Module => module;

    /// <summary>Which arguments arrive as <c>Module:Term</c>.</summary>
    public bool[] AreQualified { get; init; } = [];

    public Term Of(Term term) => Terms.Substitute(term, variable => values.ElementAtOrDefault(variable.Index));

    public Term TypeClosure(Term type) => properties.TypeClosure(Of(type), module, place);

    public Term Test(Formula formula) => AnyOf(formula.Conjuncts.Select(conjunct => Test(conjunct)));

    public Term Test(IReadOnlyList<Term> conjunct, PropertyMode mode = PropertyMode.Holds)
    {
        Dictionary<int, Term> locals = [];
        Dictionary<int, Term> bare = [];
        Term Value(Variable variable, bool keepsModule) => variable.Index >= values.Length ? Once(locals, variable)
            : !keepsModule && AreQualified.ElementAtOrDefault(variable.Index) ? Once(bare, variable)
            : values[variable.Index];
        Term[] literals = [.. conjunct.Select(literal =>
            Terms.Substitute(
                literal, variable => Value(variable, WatchedLiteral.Of(context.Specification, literal, module) is { IsList: false })))];
        Term test = properties.Test(
            literals, variable => locals.Values.Any(local => ((Variable)local).Index == variable.Index), module, place, mode);
        return And([.. bare.Select(stripped => output.Support("h_bare", values[stripped.Key], stripped.Value)), test]);
    }

    private Term Once(Dictionary<int, Term> made, Variable variable) =>
        made.TryGetValue(variable.Index, out Term? known) ? known : made[variable.Index] = context.Fresh(variable.Name);
}
