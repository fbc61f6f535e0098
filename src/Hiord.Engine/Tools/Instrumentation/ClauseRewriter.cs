using static Hiord.Tools.Instrumentation.Goals;
using static Hiord.Program.TermShapes;

namespace Hiord.Tools.Instrumentation;

/// <summary>Rewrites one clause: each goal enters its callee at the right layer, and what the target lacks is replaced or refused.</summary>
/// <param name="workshop">The program.</param>
/// <param name="unit">The file that holds the clause.</param>
/// <param name="place">The clause.</param>
internal sealed class ClauseRewriter(InstrumentationContext workshop, OutputUnit unit, Place place) : GoalMapper(workshop.Project)
{
    private const long LargestGnuInteger = (1L << 60) - 1;

    /// <summary>The predicate that a violated program point names.</summary>
    public Functor Enclosing { get; init; } = new("initialization", 1);

    /// <summary>Whether a check has changed any goal, so that the clause's own text will not do.</summary>
    public bool HasChanged { get; private set; }

    private bool IsTranslated => !workshop.KeepsText(unit.Module);

    /// <summary>A <c>=&gt;</c> rule as a plain clause.</summary>
    public static Clause WithExplicitMatch(Clause clause, InstrumentationContext workshop)
    {
        Term[] actual = workshop.Fresh(clause.Arguments.Length);
        (Term pattern, Term call) = (Terms.MakeList(clause.Arguments), Terms.MakeList(actual));
        return clause with
        {
            Arguments = actual,
            Body = And(Make("subsumes_term", pattern, call), Make("=", pattern, call), clause.Body),
            IsSingleSided = false,
        };
    }

    public Term Data(Term data, Module module) => MapData(data, module);

    /// <summary>A goal or closure of a built-in or library predicate, or of none that is known, as the target must call it.</summary>
    public Term Library(Term call, int extra, Predicate? callee, Module module, bool isFromAssertion = false)
    {
        Term[] arguments = ArgumentsOf(call);
        Functor functor = new(Functor.Of(call)!.Value.Name, arguments.Length + extra);
        bool isAtHome =
            module.Dialect == (workshop.Target == InstrumentTarget.Ciao ? Dialect.Ciao : Dialect.Swi)
            && workshop.Target != InstrumentTarget.Gnu;
        if (isAtHome && !(isFromAssertion && workshop.Target == InstrumentTarget.Ciao))
        {
            return isFromAssertion && module != unit.Module && !module.IsLibrary ? workshop.Qualify(module, call) : call;
        }

        if (functor.Name is "call" or "!")
        {
            return call;
        }

        if (call is Compound { Name: ">>", Arity: 2 } lambda && workshop.Target != InstrumentTarget.Swi)
        {
            return Lambda(lambda, extra, module);
        }

        bool isFromCiao = module.Dialect == Dialect.Ciao && workshop.Target != InstrumentTarget.Ciao;
        if (
            module.Dialect == Dialect.Ciao
            && !isFromAssertion
            && (!workshop.System.Has(functor) || functor.Name is "string" or "list" or "nat")
            && workshop.Project.StandardProperties(Dialect.Ciao).Predicates.GetValueOrDefault(functor) is { Clauses.Count: > 0 }
        )
        {
            return unit.Properties.AsGoal(call, extra, module, place);
        }

        if (!(isFromCiao && TargetSystem.DiffersInCiao(functor)) && unit.Standard(functor) is { } name)
        {
            return Make(name, arguments);
        }

        if (callee is not null && !isAtHome)
        {
            workshop.Refuse(At(call), $"{workshop.System.Name} has no predicate that does what {functor} does here.");
        }

        return call;
    }

    protected override Term? MapWhole(Term call, int extra, Predicate? callee, Module module)
    {
        if (extra > 0 || callee is { Module.IsLibrary: false } || call is not Compound compound)
        {
            return null;
        }

        if (compound.Is("check", 1) || (module.Dialect == Dialect.Ciao && compound is { Name: "checked" or "false", Arity: 1 }))
        {
            HasChanged = true;
            return workshop.Plan.IsOpen(ConditionKind.Point, At(call))
                ? unit.Checks.Point(compound.Arguments[0], Enclosing, module, At(call))
                : True;
        }

        if (module.Dialect == Dialect.Ciao && compound is { Name: "trust" or "true", Arity: 1 })
        {
            return True;
        }

        // Where text is only printed, an atom prints the same.
        bool prints = compound is { Name: "format" } or { Name: "write" or "writeln", Arity: 1 };
        if (workshop.Target == InstrumentTarget.Swi || !prints || !Terms.Subterms(call).Any(part => part is StringTerm))
        {
            return null;
        }

        Term AsAtom(Term term) => term is StringTerm text ? new Atom(text.Value, text.Span) : term;
        Term[] arguments = [.. compound.Arguments.Select(AsAtom)];
        if (
            compound.Name == "format"
            && arguments is [.., Atom format, Term list]
            && Terms.TryList(list) is { } values
            && !format.Name.Contains("~s")
            && !format.Name.Contains("~q")
            && !format.Name.Contains("~p")
        )
        {
            arguments[^1] = Terms.MakeList([.. values.Select(AsAtom)]);
        }

        return Library(
            new Compound(compound.Name, [.. arguments.Select(argument => MapData(argument, module))], call.Span),
            0,
            callee,
            module
        );
    }

    protected override Term MapCall(Term call, int extra, Predicate? callee, Module module)
    {
        if (callee is not { Module.IsLibrary: false })
        {
            return Library(call, extra, callee, module);
        }

        bool isLocal = callee.Module == unit.Module;
        bool crossesBorder =
            !isLocal && (workshop.Target == InstrumentTarget.Ciao || !callee.Module.IsVerified && workshop.KeepsText(unit.Module));
        bool isWrapped = workshop.Target == InstrumentTarget.Swi && CheckPlan.StaysInPlace(callee);
        Layer layer =
            workshop.Plan.ChecksOf(callee) is not { } checks || isWrapped ? Layer.Body
            : crossesBorder
                ? CheckPlan.StaysInPlace(callee) ? Layer.Body
                    : Layer.Entry
            : workshop.Plan.LayerAt(callee, checks, At(call));
        string name = workshop.NameOf(callee, layer);
        if (
            name == callee.Functor.Name
            && workshop.Target != InstrumentTarget.Gnu
            && (!IsTranslated || Functor.Of(call)!.Value.Name == name)
        )
        {
            return call;
        }

        HasChanged = true;
        if (isLocal && module == unit.Module || workshop.Target != InstrumentTarget.Swi)
        {
            return Make(name, ArgumentsOf(call));
        }

        // A qualified goal would resolve its meta-arguments in the callee's module, so they are qualified first.
        MetaArgument[]? meta = workshop.MetaArgumentsOf(callee);
        if (meta is not null && meta.Skip(ArgumentsOf(call).Length).Any(argument => argument.Kind != MetaKind.Plain))
        {
            return call;
        }

        return workshop.Qualify(
            callee.Module,
            Make(
                name,
                [
                    .. ArgumentsOf(call)
                        .Select((argument, i) => meta?[i].Kind is null or MetaKind.Plain ? argument : workshop.Qualify(module, argument)),
                ]
            )
        );
    }

    protected override Term MapUnknown(Variable closure, int extra, Module module)
    {
        if (!workshop.RemembersClosures || extra == 0)
        {
            return closure;
        }

        HasChanged = true;
        return unit.Watchers.Lookout(closure, extra, workshop.Plan.IsOpenClosureCall(At(closure)), module);
    }

    protected override Term MapQualified(Module module, Term mapped) =>
        workshop.Target == InstrumentTarget.Gnu
        || (module.IsLibrary && IsTranslated && !(workshop.Target == InstrumentTarget.Ciao && unit.Module.Dialect == Dialect.Ciao))
            ? mapped
            : Make(":", new Atom(workshop.NameOf(module)), mapped);

    protected override Term MapData(Term data, Module module) => !IsTranslated || data is Variable ? data : Rewrite(data, part =>
            {
                switch (part)
                {
                    case Compound { Name: ":-" }
                        when module.Dialect == Dialect.Ciao && PredicateAbstractions.Split(part) is var (shared, head, body):
                        Term mapped = MapBody(body!, module);
                        Term[] parameters = [.. ArgumentsOf(head).Select(parameter => MapData(parameter, module))];
                        return workshop.Target == InstrumentTarget.Ciao
                            ? PredicateAbstractions.Join(shared, Make("", parameters), mapped, part.Span)
                            : Abstraction(shared ?? Nil, parameters, mapped, module);
                    case Compound { Name: ">>", Arguments: [Term listed, _] }
                        when workshop.Target != InstrumentTarget.Swi
                            && module.Dialect == Dialect.Swi
                            && Terms.TryList(listed is Compound { Name: "/", Arguments: [_, Term right] } ? right : listed) is { } known:
                        return Map(part, known.Count, module);
                    case Compound { Name: ":", Arguments: [Atom qualifier, Term closure] }
                        when workshop.Target == InstrumentTarget.Gnu
                            && workshop.Project.FindModule(module, qualifier.Name) is { IsLibrary: false } other
                            && other.Predicates.Keys.Any(functor => functor.Name == Functor.Of(closure)?.Name):
                        return MapData(closure, module);
                    default:
                        RefuseWhatTheTargetLacks(part);
                        return null;
                }
            });

    private void RefuseWhatTheTargetLacks(Term term)
    {
        string? lacked =
            workshop.Target == InstrumentTarget.Swi
                ? null
                : term switch
                {
                    StringTerm => "strings. Write an atom or a list of codes, or read the file with --dialect iso",
                    RationalTerm => "rational numbers",
                    Compound { Name: Compound.Dict or Compound.Dot } => "dicts",
                    Compound { Arity: 0 } => "compound terms with no arguments",
                    FloatTerm real when !double.IsFinite(real.Value) && workshop.Target == InstrumentTarget.Gnu =>
                        "syntax for infinite floats",
                    IntegerTerm integer
                        when workshop.Target == InstrumentTarget.Gnu
                            && (integer.Value > LargestGnuInteger || integer.Value < -LargestGnuInteger - 1) => "integers beyond 61 bits",
                    _ => null,
                };
        if (lacked is not null)
        {
            workshop.Refuse(At(term), $"{workshop.System.Name} has no {lacked}.");
        }
    }

    // Like an abstraction, a lambda is copied at each call, but for the variables before its "/".
    private Term Lambda(Compound lambda, int extra, Module module)
    {
        (Term shared, Term listed) = lambda.Arguments[0] is Compound { Name: "/", Arguments: [Term left, Term right] }
            ? (left, right)
            : (Nil, lambda.Arguments[0]);
        if (Terms.TryList(listed) is not { } parameters || parameters.Count > extra)
        {
            workshop.Refuse(
                At(lambda),
                $"{workshop.System.Name} has no lambdas, and this one does not list the arguments that it is called with."
            );
            return lambda;
        }

        Term[] rest = workshop.Fresh(extra - parameters.Count);
        Term body = rest.Length == 0 ? lambda.Arguments[1] : Make("call", [lambda.Arguments[1], .. rest]);
        return Abstraction(shared, [.. parameters, .. rest], body, module);
    }

    private Term Abstraction(Term shared, Term[] parameters, Term body, Module module)
    {
        Term[] parts = workshop.Fresh(["Shared", "Parameters", "Body"]);
        Term[] arguments = workshop.Fresh(parameters.Length);
        string name = unit.NewName("lambda");
        unit.Generated.Add(
            Rule(Make(name, [.. parts, .. arguments]), unit.Support("h_abstraction", [.. parts, Terms.MakeList(arguments)]))
        );
        return workshop.Qualify(unit.Module, Make(name, shared, Terms.MakeList(parameters), workshop.Qualify(module, body)));
    }

    private Place At(Term term) => term.Span == default ? place : place with { Span = term.Span };
}
