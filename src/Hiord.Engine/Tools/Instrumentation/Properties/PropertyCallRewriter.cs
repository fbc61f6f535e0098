using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Building;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Properties;

/// <summary>Turns the goals of a formula, or of a property's clause, into calls of the properties' copies.</summary>
/// <param name="compiler">Makes the copies.</param>
/// <param name="context">The program.</param>
/// <param name="output">Where the code goes.</param>
/// <param name="mode">How the properties are run.</param>
/// <param name="guarded">The variables that must stay unbound.</param>
/// <param name="types">The variables that hold a type parameter, which is already a closure of a copy.</param>
/// <param name="place">Where errors are reported.</param>
internal sealed class PropertyCallRewriter(
    PropertyCompiler compiler,
    InstrumentationContext context,
    OutputFile output,
    PropertyMode mode,
    Term guarded,
    HashSet<int> types,
    Place place
) : GoalMapper(context.Project)
{
    /// <summary>In a formula an unknown name is refused. In a property's clause it is copied as it is, and raises when it is run.</summary>
    public bool IsFormula { get; init; }

    // In `p(X) :- q(X), !, r(X).` an answer of q/1 that binds X still cuts, so under a cut or a negation no answer may be pruned.
    private Term Guarded => Committed > 0 ? Nil : guarded;

    public Term Closure(Term call, int extra, Module module) => Map(call, extra, module);

    public Term Type(Term type, Module module)
    {
        if (type is Variable variable)
        {
            return types.Contains(variable.Index) || variable.Name == TypeParameters.VariableName
                ? type
                : Make(compiler.Dispatcher(mode, place), type);
        }

        if (
            type is Compound { Name: ":", Arguments: [Atom qualifier, Term inner] }
            && context.Project.FindModule(module, qualifier.Name) is { } other
        )
        {
            return Type(inner, other);
        }

        if (Functor.Of(type) is { } given && Resolve(module, given with { Arity = given.Arity + 1 }) is { } property && IsCopied(property))
        {
            return CopyOf(property, ArgumentsOf(type), module);
        }

        // Any other closure, such as a lambda, gets a predicate of its own.
        Term[] free = [.. Terms.Variables(type)];
        (Variable subject, Variable unbound) = (context.Fresh("Term"), context.Fresh("Unbound"));
        string name = output.NewName("type");
        Term goal = type is Compound { Name: ">>" or ":-" } ? Make("call", type, subject) : Formulas.Apply(type, subject);
        Term body = Nested(mode, unbound).MapBody(goal, module);
        output.Generated.Add(Rule(Make(name, [.. free, subject, unbound]), body));
        return Make(name, free);
    }

    protected override Predicate? Resolve(Module module, Functor functor) => context.Specification.ResolveProperty(module, functor);

    protected override Term MapQualified(Module module, Term mapped) => mapped;

    protected override Term MapData(Term data, Module module) => compiler.Translator.Data(data, module, place);

    protected override Term MapUnknown(Variable closure, int extra, Module module) =>
        extra == 1 ? output.SupportClosure("h_unary", 1, Type(closure, module), Guarded) : closure;

    protected override Term? MapWhole(Term call, int extra, Predicate? callee, Module module)
    {
        if (extra == 0 && call is Compound { Name: "call", Arguments: [Term type, Term subject] })
        {
            return type is Compound { Name: ">>" or ":-" } ? null : Make("call", Type(type, module), subject, Guarded);
        }

        if (extra == 0 && call is Compound { Name: "compat", Arguments: [Term literal] } && callee is not { Module.IsLibrary: false })
        {
            Term inner = Nested(PropertyMode.Compatible, Nil).MapBody(literal, module);
            (Variable error, Variable culprit) = (context.Fresh("Error"), context.Fresh("Context"));
            return Make(
                "\\+",
                Make("\\+", Make("catch", inner, Make("error", error, culprit), output.Support("h_reject_compat", error, culprit)))
            );
        }

        if (callee is null || !IsCopied(callee))
        {
            return null;
        }

        Term closure = CopyOf(callee, ArgumentsOf(call), module);
        if (extra == 0)
        {
            return Formulas.Apply(closure, Guarded);
        }

        Term[] given = context.Fresh(ArgumentsOf(call).Length);
        Term[] rest = context.Fresh(extra);
        Variable unbound = context.Fresh("Unbound");
        string adapter = output.NewName("closure");
        output.Generated.Add(
            Rule(Make(adapter, [unbound, .. given, .. rest]), Make(Functor.Of(closure)!.Value.Name, [.. given, .. rest, unbound]))
        );
        return Make(adapter, [Guarded, .. ArgumentsOf(closure)]);
    }

    protected override Term MapCall(Term call, int extra, Predicate? callee, Module module)
    {
        bool isUnknown = callee is null || (callee.Has(PredicateTraits.PredicateProperty) && !IsCopied(callee));
        if (isUnknown && IsFormula && Functor.Of(call) is { Name: not "call" } functor)
        {
            context.Problems.Refuse(
                place,
                $"The property {functor.Name}/{functor.Arity + extra} is not known, so it cannot be checked. "
                    + "Define it, or trust the assertion."
            );
            return call;
        }

        return callee is { Module.IsLibrary: false }
            ? context.Qualify(callee.Module, Make(context.Names.Of(callee, Layer.Body), ArgumentsOf(call)))
            : compiler.Translator.Library(call, extra, callee, module, place);
    }

    private PropertyCallRewriter Nested(PropertyMode nestedMode, Term unbound) =>
        new(compiler, context, output, nestedMode, unbound, types, place) { IsFormula = IsFormula };

    private bool IsCopied(Predicate property) =>
        context.Specification.AsPredicateProperty(property) is not null
        || (
            property.Module.IsLibrary && property.Clauses.Count == 0
                ? property.Functor.Name == "evaluable" || (mode == PropertyMode.Compatible && PropertyInliner.IsTypeTest(property.Functor))
                : PropertyInliner.CanCopy(property)
        );

    private Term CopyOf(Predicate property, Term[] given, Module module)
    {
        bool[] areTypes = compiler.TypeParameters.Of(property);
        return Make(
            compiler.Copy(property, mode, place),
            [.. given.Select((argument, i) => areTypes[i] ? Type(argument, module) : MapData(argument, module))]
        );
    }
}
