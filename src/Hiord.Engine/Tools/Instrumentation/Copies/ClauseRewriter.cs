using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Building;
using Hiord.Tools.Instrumentation.Checks;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Targets;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Copies;

/// <summary>
/// Rewrites one clause: each goal enters its callee at the right layer, and what the target lacks is replaced or refused.
/// </summary>
/// <param name="context">The program.</param>
/// <param name="output">The file that holds the clause.</param>
/// <param name="generators">Write the checks that the clause needs.</param>
/// <param name="place">The clause.</param>
internal sealed class ClauseRewriter(InstrumentationContext context, OutputFile output, CheckGenerators generators, Place place)
    : GoalMapper(context.Project)
{
    /// <summary>The predicate that a violated program point names.</summary>
    public Functor Enclosing { get; init; } = new("initialization", 1);

    /// <summary>Whether a check has changed any goal, so that the clause's own text will not do.</summary>
    public bool HasChanged { get; private set; }

    private bool IsTranslated => !context.System.KeepsText(output.Module);

    public Term Data(Term data, Module module) => MapData(data, module);

    /// <summary>A goal or closure of a built-in or library predicate, or of none that is known, as the target must call it.</summary>
    public Term Library(Term call, int extra, Predicate? callee, Module module, bool isFromAssertion = false)
    {
        Term[] arguments = ArgumentsOf(call);
        Functor functor = new(Functor.Of(call)!.Value.Name, arguments.Length + extra);
        bool isNative = context.System.IsNative(module);
        if (isNative && !(isFromAssertion && context.Target == InstrumentTarget.Ciao))
        {
            return isFromAssertion && module != output.Module && !module.IsLibrary ? context.Qualify(module, call) : call;
        }

        if (functor.Name is "call" or "!")
        {
            return call;
        }

        if (call is Compound { Name: ">>", Arity: 2 } lambda && context.Target != InstrumentTarget.Swi)
        {
            return Lambda(lambda, extra, module);
        }

        if (
            module.Profile.Assertions.PropertiesAreCallable
            && !isFromAssertion
            && (!context.System.Has(functor) || functor.Name is "string" or "list" or "nat")
            && context.Project.StandardProperties(module.Dialect).Predicates.GetValueOrDefault(functor) is { Clauses.Count: > 0 }
        )
        {
            return generators.Properties.AsGoal(call, extra, module, place);
        }

        if (!context.System.MeansSomethingElse(functor, module) && output.Standard(functor) is { } name)
        {
            return Make(name, arguments);
        }

        if (callee is not null && !isNative)
        {
            context.Problems.Refuse(At(call), $"{context.System.Name} has no predicate that does what {functor} does here.");
        }

        return call;
    }

    protected override Term? MapWhole(Term call, int extra, Predicate? callee, Module module)
    {
        if (extra > 0 || callee is { Module.IsLibrary: false } || call is not Compound compound)
        {
            return null;
        }

        bool hasStatusGoals = module.Profile.Assertions.HasStatusGoals;
        if (compound.Is("check", 1) || (hasStatusGoals && compound is { Name: "checked" or "false", Arity: 1 }))
        {
            HasChanged = true;
            return context.Plan.IsOpen(ConditionKind.Point, At(call))
                ? generators.Checks.Point(compound.Arguments[0], Enclosing, module, At(call))
                : True;
        }

        if (hasStatusGoals && compound is { Name: "trust" or "true", Arity: 1 })
        {
            return True;
        }

        // Where text is only printed, an atom prints the same.
        bool prints = compound is { Name: "format" } or { Name: "write" or "writeln", Arity: 1 };
        if (context.Target == InstrumentTarget.Swi || !prints || !Terms.Subterms(call).Any(part => part is StringTerm))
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

        bool isLocal = callee.Module == output.Module;
        bool crossesBorder =
            !isLocal && (context.Target == InstrumentTarget.Ciao || !callee.Module.IsVerified && context.System.KeepsText(output.Module));
        bool isWrapped = context.Target == InstrumentTarget.Swi && PredicateChecks.StaysInPlace(callee);
        Layer layer =
            context.Plan.ChecksOf(callee) is not { } checks || isWrapped ? Layer.Body
            : crossesBorder
                ? PredicateChecks.StaysInPlace(callee) ? Layer.Body
                    : Layer.Entry
            : context.Plan.LayerAt(callee, checks, At(call));
        string name = context.Names.Of(callee, layer);
        if (
            name == callee.Functor.Name
            && context.Target != InstrumentTarget.Gnu
            && (!IsTranslated || Functor.Of(call)!.Value.Name == name)
        )
        {
            return call;
        }

        HasChanged = true;
        if (isLocal && module == output.Module || context.Target != InstrumentTarget.Swi)
        {
            return Make(name, ArgumentsOf(call));
        }

        // A qualified goal would resolve its meta-arguments in the callee's module, so they are qualified first.
        MetaArgument[]? meta = context.MetaArguments.Of(callee);
        if (meta is not null && meta.Skip(ArgumentsOf(call).Length).Any(argument => argument.Kind != MetaKind.Plain))
        {
            return call;
        }

        return context.Qualify(
            callee.Module,
            Make(
                name,
                [
                    .. ArgumentsOf(call)
                        .Select((argument, i) => meta?[i].Kind is null or MetaKind.Plain ? argument : context.Qualify(module, argument)),
                ]
            )
        );
    }

    protected override Term MapUnknown(Variable closure, int extra, Module module)
    {
        if (!context.RemembersClosures || extra == 0)
        {
            return closure;
        }

        HasChanged = true;
        return generators.Watchers.WatchedCall(closure, extra, context.Plan.IsOpenClosureCall(At(closure)), module);
    }

    protected override Term MapQualified(Module module, Term mapped) =>
        context.Target == InstrumentTarget.Gnu
        || (module.IsLibrary && IsTranslated && !(context.Target == InstrumentTarget.Ciao && context.System.IsNative(output.Module)))
            ? mapped
            : Make(":", new Atom(context.Names.Of(module)), mapped);

    protected override Term MapData(Term data, Module module) => !IsTranslated || data is Variable ? data : Rewrite(data, part =>
            {
                switch (part)
                {
                    case Compound { Name: ":-" }
                        when module.Profile.Loading.HasPredicateAbstractions
                            && PredicateAbstractions.Split(part) is var (shared, head, body):
                        Term mapped = MapBody(body!, module);
                        Term[] parameters = [.. ArgumentsOf(head).Select(parameter => MapData(parameter, module))];
                        return context.Target == InstrumentTarget.Ciao
                            ? PredicateAbstractions.Join(shared, Make("", parameters), mapped, part.Span)
                            : Abstraction(shared ?? Nil, parameters, mapped, module);
                    case Compound { Name: ">>", Arguments: [Term listed, _] }
                        when context.Target != InstrumentTarget.Swi
                            && module.Profile.Translation.HasLambdas
                            && Terms.TryList(listed is Compound { Name: "/", Arguments: [_, Term right] } ? right : listed) is { } known:
                        return Map(part, known.Count, module);
                    case Compound { Name: ":", Arguments: [Atom qualifier, Term closure] }
                        when context.Target == InstrumentTarget.Gnu
                            && context.Project.FindModule(module, qualifier.Name) is { IsLibrary: false } other
                            && other.Predicates.Keys.Any(functor => functor.Name == Functor.Of(closure)?.Name):
                        return MapData(closure, module);
                    default:
                        if (context.System.LackedFor(part) is { } lacked)
                        {
                            context.Problems.Refuse(At(part), $"{context.System.Name} has no {lacked}.");
                        }

                        return null;
                }
            });

    // `N/[X,Y]>>Goal` is copied before each call, except for N, which it shares. That is what a predicate abstraction does too.
    private Term Lambda(Compound lambda, int extra, Module module)
    {
        (Term shared, Term listed) = lambda.Arguments[0] is Compound { Name: "/", Arguments: [Term left, Term right] }
            ? (left, right)
            : (Nil, lambda.Arguments[0]);
        if (Terms.TryList(listed) is not { } parameters || parameters.Count > extra)
        {
            context.Problems.Refuse(
                At(lambda),
                $"{context.System.Name} has no lambdas, and this one does not list the arguments that it is called with."
            );
            return lambda;
        }

        Term[] rest = context.Fresh(extra - parameters.Count);
        Term body = rest.Length == 0 ? lambda.Arguments[1] : Make("call", [lambda.Arguments[1], .. rest]);
        return Abstraction(shared, [.. parameters, .. rest], body, module);
    }

    private Term Abstraction(Term shared, Term[] parameters, Term body, Module module)
    {
        Term[] parts = context.Fresh(["Shared", "Parameters", "Body"]);
        Term[] arguments = context.Fresh(parameters.Length);
        string name = output.NewName("lambda");
        output.Generated.Add(
            Rule(Make(name, [.. parts, .. arguments]), output.Support("h_abstraction", [.. parts, Terms.MakeList(arguments)]))
        );
        return context.Qualify(output.Module, Make(name, shared, Terms.MakeList(parameters), context.Qualify(module, body)));
    }

    private Place At(Term term) => term.Span == default ? place : place with { Span = term.Span };
}
