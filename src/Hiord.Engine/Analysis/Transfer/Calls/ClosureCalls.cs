using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary>
/// Higher-order calls. A closure that carries predicate properties is checked against them and yields their
/// post-conditions. Where it is known which predicates it may be, their clauses are analysed at the call as well.
/// </summary>
internal sealed class ClosureCalls(
    UnitProgram program,
    UnitDomain domain,
    ConditionTable conditionTable,
    ICallDispatcher dispatcher,
    PropertyConditions propertyConditions,
    UnknownFunctorCalls unknownGoals,
    ConformerCalls conformerCalls,
    EscapingClosures escaping,
    GrammarCalls grammars
)
{
    private readonly TypeStore store = domain.Store;
    private readonly Dictionary<int, ProofObligation> callables = [];

    public void Invoke(CallContext context, int closure, int[] extra)
    {
        (CallContext outer, State state, int written) = (context, context.State, closure);
        List<DeclaredProperty> properties = [];
        bool isQualified = false,
            isModuleKnown = true,
            isFromOutside = false;
        for (int depth = 0; !domain.Lattice.Reaches(ReachedLimits.ClosureShape, depth == TransferLimits.Qualifiers); depth++)
        {
            isFromOutside |= OutsideClosure.IsOn(state[closure]);
            properties.AddRange(
                (state[closure].Type?.Known ?? state[closure].Known)
                    .OfType<DeclaredProperty>()
                    .Where(known =>
                        known.Kind == PropertyKind.PredicateProperty
                        && conditionTable.DefinitionOf(known).Arity == extra.Length
                        && !properties.Contains(known)
                    )
                    .ToList()
            );
            if (state[closure].OnlySymbol != store.Qualifier)
            {
                break;
            }

            int[] parts = state.Expand(closure, store.Qualifier)!;
            if (
                state.TypeOf(parts[0]) is { HasCompounds: false, Scalars: var modules }
                && modules.Atoms.Members is { Length: > 1 } names
                && !domain.Lattice.Reaches(ReachedLimits.ClosureShape, names.Length > TransferLimits.ClosureModules)
                && modules.IsWithin(store.Atoms.Scalars)
            )
            {
                foreach (string one in names)
                {
                    CallContext there = outer with { State = state.Clone() };
                    there.State.Narrow(parts[0], store.AtomOf(one));
                    outer.With(Certainty.OneOfSeveralGoals, () => Invoke(there, written, extra));
                }

                return;
            }

            Module? named = state.TypeOf(parts[0]).OnlyAtom is { } name ? context.FindModule(program, name) : null;
            (context, closure, isQualified, isModuleKnown) = (
                context with
                {
                    Module = named ?? context.Module,
                },
                parts[1],
                true,
                named is not null
            );
        }

        RegularType type = state.TypeOf(closure);
        Status callable =
            properties.Count > 0 ? Status.Checked
            : domain.Lattice.IsWithin(type, store.Callable) && type.Others == OtherCompounds.None
                ? extra.Length == 0 && MayHoldNumberAsGoal(type, []) ? Status.Check : Status.Checked
            : domain.Lattice.Meet(type, store.Callable).IsEmpty
            && !type.Scalars.Has(ScalarKinds.EmptyList | ScalarKinds.Blob)
            && !context.IsLogical
                ? Status.False
            : Status.Check;
        context.Observe(CallableObligation(extra.Length), callable, [closure]);
        if (callable != Status.False)
        {
            propertyConditions.Around(context, context.IsLogical ? [] : properties, extra, inner =>
                Dispatch(inner, closure, extra, new Provenance(isQualified, isModuleKnown, isFromOutside), properties)
            );
        }
    }

    /// <summary>A library predicate that we know only by name may call its closure at any time, on anything.</summary>
    public void InvokeWithAnything(CallContext context, int[] arguments, int position, MetaArgument meta, bool isDelayed)
    {
        CallContext apart = context with { State = context.State.Clone(), Results = [] };

        // What a delayed goal waits for may never come.
        apart.State.IsDoubtful |= isDelayed;
        apart.State.Instantiate(arguments);
        int[] extra =
        [
            .. Enumerable
                .Range(0, meta.Kind == MetaKind.GrammarBody ? 2 : meta.ExtraArguments)
                .Select(_ => apart.State.NewLeafSharing(store.Any, arguments)),
        ];
        apart.State.Share([.. extra, .. arguments]);
        if (meta.Kind == MetaKind.GrammarBody)
        {
            grammars.Invoke(apart, [arguments[position], .. extra]);
        }
        else
        {
            // Such predicates also take things that are not goals in these places, so nothing is refuted of the term itself.
            context.With(
                domain.Lattice.IsWithin(apart.State.TypeOf(arguments[position]), store.Callable)
                    ? Certainty.Sure
                    : Certainty.OneOfSeveralGoals,
                () => Invoke(apart, arguments[position], extra)
            );
        }
    }

    /// <summary>A whole body is converted before it runs, so a part that is no goal raises an error even if it is never reached.</summary>
    private static bool MayHoldNumberAsGoal(RegularType body, HashSet<RegularType> seen) =>
        seen.Add(body)
        && body.Symbols.Zip(body.Arguments)
            .Where(control => BuiltinCatalog.Has(control.First.Functor, BuiltinRoles.Connective))
            .SelectMany(control => control.Second)
            .Any(part => !part.Scalars.Meet(Scalars.Numbers).IsEmpty || !part.Scalars.Strings.IsEmpty || MayHoldNumberAsGoal(part, seen));

    private ProofObligation CallableObligation(int extra) =>
        callables.TryGetValue(extra, out ProofObligation? obligation)
            ? obligation
            : callables[extra] = new ProofObligation(ObligationKind.Builtin, $"call/{extra + 1}", null);

    private void Dispatch(CallContext context, int closure, int[] extra, Provenance provenance, List<DeclaredProperty> properties)
    {
        (bool isQualified, bool isModuleKnown, bool isFromOutside) = provenance;
        RegularType type = context.State.TypeOf(closure);
        bool isUnknown =
            type.Others != OtherCompounds.None
            || type.Scalars.Atoms.IsAll
            || type.Scalars.Has(ScalarKinds.Blob)
            || domain.Lattice.Reaches(
                ReachedLimits.ClosureCandidates, type.Scalars.Atoms.Members.Length + type.Symbols.Length > TransferLimits.ClosureCandidates)
            || Array.Exists(type.Symbols, symbol => symbol == store.Qualifier || IsTooLong(symbol))
            || (context.IsLogical && type.MayBeFree);
        if (isUnknown)
        {
            context.Evaluation.Effects |= Effects.CallsUnknownGoal | Effects.Stops | Effects.ReadsGlobals;
            context.Evaluation.OnCall?.Invoke(null, context.State, extra);
            int[] handed = [.. extra.Where((_, i) => !properties.Exists(property => propertyConditions.TakesAsData(property, i)))];
            escaping.HandOverNamed(context, properties.Count > 0 && type.Others != OtherCompounds.None ? handed : [closure, .. handed]);
            properties.ForEach(property => conformerCalls.Call(context, property, extra));
            if (properties.Count == 0 && !isFromOutside)
            {
                unknownGoals.Call(context, extra);
            }

            context.SucceedWithAnything([closure, .. extra]);
            return;
        }

        bool IsTooLong(Symbol symbol) =>
            extra.Length > TransferLimits.ClosureArguments
            && domain.Lattice.Reaches(ReachedLimits.ClosureShape, symbol.Name == "call" || program.Code.LambdaOf(symbol.Name) is not null);
        List<(Symbol? Symbol, Functor Functor, Predicate? Callee)> candidates = [];
        foreach (
            (Symbol? symbol, Functor functor) in type
                .Scalars.Atoms.Members.Select(name => ((Symbol?)null, new Functor(name, 0)))
                .Concat(type.Symbols.Select(symbol => ((Symbol?)symbol, symbol.Functor)))
        )
        {
            List<Predicate> meanings = Resolve(context, functor, extra.Length, isQualified && isModuleKnown);
            if (!isModuleKnown)
            {
                meanings =
                [
                    .. meanings.Union(
                        program.Facts.InAnyModule(context.Near(program), functor with { Arity = functor.Arity + extra.Length })
                    ),
                ];
            }

            candidates.AddRange(meanings.ConvertAll(callee => (symbol, functor, (Predicate?)callee)));
            if (meanings.Count == 0 || !isModuleKnown)
            {
                candidates.Add((symbol, functor, null));
            }
        }

        foreach ((Symbol? symbol, Functor functor, Predicate? callee) in candidates)
        {
            CallContext one = context with { State = context.State.Clone() };
            if (
                (
                    symbol is null ? (one.State.Narrow(closure, store.AtomOf(functor.Name)) ? [] : null) : one.State.Expand(closure, symbol)
                ) is
                { } given
            )
            {
                context.With(candidates.Count == 1 ? Certainty.Sure : Certainty.OneOfSeveralGoals, () =>
                    InvokeKnown(one, functor, callee, [.. given, .. extra], isModuleKnown)
                );
            }
        }
    }

    private void InvokeKnown(CallContext context, Functor closure, Predicate? callee, int[] arguments, bool isModuleKnown)
    {
        if (callee is null && closure.Name is ">>" or "\\" or "^" or "/" or ":-" or "apply")
        {
            // A lambda that was not lifted, such as one that stood in a head.
            context.Evaluation.Effects |= Effects.CallsUnknownGoal;
            unknownGoals.Call(context, []);
        }
        else if (callee is null && isModuleKnown && context.Module is { IsOpenEnded: false, IsLibrary: false })
        {
            context.Observe(new ProofObligation(ObligationKind.Defined, $"{closure.Name}/{arguments.Length}", null), Status.False, []);
        }

        if (isModuleKnown && callee is { Functor.Name: ";" or "|" } && program.Code.IsGenerated(callee)
            && InvokeIfThenElse(context, arguments))
        {
            return;
        }

        // The goals that it is given belong to the module that is not known, too.
        if (!isModuleKnown && callee is not null)
        {
            Predicate declared =
                (program.Code.IsGenerated(callee) ? program.Code.Project.Resolve(context.Module, callee.Functor) : null) ?? callee;
            arguments = Array.ConvertAll([.. arguments.Index()], argument =>
                declared.MetaArguments?.ElementAtOrDefault(argument.Index).Kind is null or MetaKind.Plain
                    ? argument.Item
                    : Qualifiers.Add(context.State, argument.Item, store.Atoms)
            );
        }

        dispatcher.Invoke(context, callee, arguments);
    }

    /// <summary>Runs a disjunction that is known to be an if-then-else as one, so that its else is not taken for a second answer.</summary>
    private bool InvokeIfThenElse(CallContext context, int[] branches)
    {
        if (context.State[branches[0]].OnlySymbol is not { Name: "->" or "*->", Arity: 2 } arrow)
        {
            return false;
        }

        Predicate choice = program.Code.Generated(context.Module, new Functor($"$if {arrow.Name}", 3), parts =>
            new Compound(";", [new Compound(arrow.Name, parts[..2]), parts[2]])
        );
        dispatcher.Invoke(context, choice, [.. context.State.Expand(branches[0], arrow)!, branches[1]]);
        return true;
    }

    private List<Predicate> Resolve(CallContext context, Functor closure, int extra, bool isQualified)
    {
        if (program.Code.LambdaOf(closure.Name) is { } lambda)
        {
            bool moves =
                context.Module != lambda.Module
                && lambda.Source is Compound { Name: ">>" }
                && context.Module is { IsLibrary: false, Profile.Semantics.ResolvesClosuresWhereCalled: true }
                && lambda.DiffersIn(context.Module);
            return lambda.CalledWith(extra) is not { } lifted ? []
                : moves ? [lambda.CalledWith(extra, context.Module)!, lifted]
                : [lifted];
        }

        Functor goal = closure with { Arity = closure.Arity + extra };
        if (closure.Name is ">>" or "\\" || (closure.Name == "^" && extra > 0))
        {
            return [];
        }

        if (CompiledBuiltins.IsControl(goal) && program.Code.Project.Resolve(context.Module, goal) is not { Module.IsLibrary: false })
        {
            // Its parts are called one by one, so a cut in one is lost and the else of an if-then-else is always tried. That only adds
            // answers.
            return
            [
                program.Code.Generated(context.Module, goal, parts =>
                    parts.Length == 0 ? new Atom(goal.Name) : new Compound(goal.Name, parts)
                ),
            ];
        }

        List<Predicate> meanings = program.Facts.Meanings(context.Module, context.Near(program), closure, extra, isQualified);
        return
            meanings.Count == 0
            && program.Code.Specification.ResolveProperty(context.Module, goal) is { } property
            && (context.IsLogical || context.Module.Profile.Assertions.PropertiesAreCallable)
            ? [property]
            : meanings;
    }

    /// <summary>What the qualifiers around a closure say of where its name belongs.</summary>
    private readonly record struct Provenance(bool IsQualified, bool IsModuleKnown, bool IsFromOutside);
}
