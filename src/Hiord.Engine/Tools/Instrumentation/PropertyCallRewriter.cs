using static Hiord.Tools.Instrumentation.Goals;
using static Hiord.Program.TermShapes;

namespace Hiord.Tools.Instrumentation;

/// <summary>Turns the goals of a formula, or of a property's clause, into calls of the properties' copies.</summary>
/// <param name="compiler">Makes the copies.</param>
/// <param name="workshop">The program.</param>
/// <param name="unit">Where the code goes.</param>
/// <param name="reading">How the properties are run.</param>
/// <param name="guarded">The variables that must stay unbound.</param>
/// <param name="types">The variables that hold a type parameter, which is already a closure of a copy.</param>
/// <param name="place">Where errors are reported.</param>
internal sealed class PropertyCallRewriter(
    PropertyCompiler compiler,
    InstrumentationContext workshop,
    OutputUnit unit,
    PropertyMode reading,
    Term guarded,
    HashSet<int> types,
    Place place
) : GoalMapper(workshop.Project)
{
    /// <summary>In a formula an unknown name is an error; in a clause it is as undefined as it was.</summary>
    public bool IsFormula { get; init; }

    // Where a cut or a negation acts on a goal's answers, those that bind count too, so none may be pruned.
    private Term Guarded => Committed > 0 ? Nil : guarded;

    public static bool CanCopy(Predicate predicate) =>
        predicate.Module.IsLibrary
            ? predicate.Has(PredicateTraits.Property)
            : predicate.Clauses.Count > 0
                && !predicate.Has(
                    PredicateTraits.Dynamic
                        | PredicateTraits.Multifile
                        | PredicateTraits.Foreign
                        | PredicateTraits.Incomplete
                        | PredicateTraits.Tabled
                        | PredicateTraits.Conditional
                );

    public Term Closure(Term call, int extra, Module module) => Map(call, extra, module);

    public Term Type(Term type, Module module)
    {
        if (type is Variable variable)
        {
            return types.Contains(variable.Index) || variable.Name == ClosureWatchers.TypeParameter
                ? type
                : Make(compiler.Dispatcher(reading, place), type);
        }

        if (
            type is Compound { Name: ":", Arguments: [Atom qualifier, Term inner] }
            && workshop.Project.FindModule(module, qualifier.Name) is { } other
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
        (Variable subject, Variable unbound) = (workshop.Fresh("Term"), workshop.Fresh("Unbound"));
        string name = unit.NewName("type");
        Term goal = type is Compound { Name: ">>" or ":-" } ? Make("call", type, subject) : Formulas.Apply(type, subject);
        Term body = new PropertyCallRewriter(compiler, workshop, unit, reading, unbound, types, place) { IsFormula = IsFormula }.MapBody(goal, module);
        unit.Generated.Add(Rule(Make(name, [.. free, subject, unbound]), body));
        return Make(name, free);
    }

    protected override Predicate? Resolve(Module module, Functor functor) => workshop.Specification.ResolveProperty(module, functor);

    protected override Term MapQualified(Module module, Term mapped) => mapped;

    protected override Term MapData(Term data, Module module) => new ClauseRewriter(workshop, unit, place).Data(data, module);

    protected override Term MapUnknown(Variable closure, int extra, Module module) =>
        extra == 1 ? unit.SupportClosure("h_unary", 1, Type(closure, module), Guarded) : closure;

    protected override Term? MapWhole(Term call, int extra, Predicate? callee, Module module)
    {
        if (extra == 0 && call is Compound { Name: "call", Arguments: [Term type, Term subject] })
        {
            return type is Compound { Name: ">>" or ":-" } ? null : Make("call", Type(type, module), subject, Guarded);
        }

        if (extra == 0 && call is Compound { Name: "compat", Arguments: [Term literal] } && callee is not { Module.IsLibrary: false })
        {
            Term inner = new PropertyCallRewriter(compiler, workshop, unit, PropertyMode.Compatible, Nil, types, place) { IsFormula = IsFormula }.MapBody(
                literal,
                module
            );
            (Variable error, Variable context) = (workshop.Fresh("Error"), workshop.Fresh("Context"));
            return Make(
                "\\+",
                Make("\\+", Make("catch", inner, Make("error", error, context), unit.Support("h_reject_compat", error, context)))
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

        Term[] given = workshop.Fresh(ArgumentsOf(call).Length);
        Term[] rest = workshop.Fresh(extra);
        Variable unbound = workshop.Fresh("Unbound");
        string adapter = unit.NewName("closure");
        unit.Generated.Add(
            Rule(Make(adapter, [unbound, .. given, .. rest]), Make(Functor.Of(closure)!.Value.Name, [.. given, .. rest, unbound]))
        );
        return Make(adapter, [Guarded, .. ArgumentsOf(closure)]);
    }

    protected override Term MapCall(Term call, int extra, Predicate? callee, Module module)
    {
        bool isUnknown = callee is null || (callee.Has(PredicateTraits.PredicateProperty) && !IsCopied(callee));
        if (isUnknown && IsFormula && Functor.Of(call) is { Name: not "call" } functor)
        {
            workshop.Refuse(
                place,
                $"The property {functor.Name}/{functor.Arity + extra} is not known, so it cannot be checked. Define it, or trust the assertion."
            );
            return call;
        }

        return callee is { Module.IsLibrary: false }
            ? workshop.Qualify(callee.Module, Make(workshop.NameOf(callee, Layer.Body), ArgumentsOf(call)))
            : new ClauseRewriter(workshop, unit, place).Library(call, extra, callee, module, isFromAssertion: true);
    }

    private bool IsCopied(Predicate property) =>
        workshop.Specification.AsPredicateProperty(property) is not null
        || (
            property.Module.IsLibrary && property.Clauses.Count == 0
                ? property.Functor.Name == "evaluable" || (reading == PropertyMode.Compatible && PropertyCompiler.IsTypeTest(property.Functor))
                : CanCopy(property)
        );

    private Term CopyOf(Predicate property, Term[] given, Module module)
    {
        bool[] areTypes = compiler.TypeParameters(property);
        return Make(
            compiler.Copy(property, reading, place),
            [.. given.Select((argument, i) => areTypes[i] ? Type(argument, module) : MapData(argument, module))]
        );
    }
}
