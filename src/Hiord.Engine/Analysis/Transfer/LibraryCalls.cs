namespace Hiord.Analysis.Transfer;

/// <summary>Calls of built-in and library predicates: by the engine's own code, by their model clauses, or by their assertions.</summary>
internal sealed class LibraryCalls(Analyser analyser)
{
    /// <summary>They take a predicate's name or head, and never run it.</summary>
    private static readonly HashSet<string> Inspecting =
    [
        "current_predicate",
        "predicate_property",
        "clause",
        "listing",
        "dynamic",
        "abolish",
        "op",
        "current_op",
        "retract",
        "retractall",
        "retract_fact",
        "retractall_fact",
        "current_fact",
        "strip_module",
        "nth_clause",
        "source_file",
        "portray_clause",
        "print_message",
    ];

    /// <summary>They keep a term where any module can fetch it, as global variables do.</summary>
    private static readonly HashSet<string> Publishing = ["recorda", "recordz", "put_attr", "thread_send_message", "engine_post"];

    /// <summary>They take a list of options, of which <c>at_exit/1</c> or <c>portray_goal/1</c> holds a goal.</summary>
    private static readonly HashSet<string> WithGoalOptions =
    [
        "thread_create", "thread_create_in_pool", "write_term", "print_term", "portray_clause",
    ];

    private readonly Unit unit = analyser.Unit;
    private readonly BuiltinTransfer builtins = new(analyser.Unit);

    public void Invoke(CallContext context, Predicate callee, int[] arguments)
    {
        State state = context.State;
        if (context.IsLogical || (callee.Has(PredicateTraits.Property) && callee.Clauses.Count > 0 && !OnlyTests(callee)))
        {
            // A test reads as "is, or will be". And Ciao's other type properties may enumerate values for an unbound argument.
            state.Instantiate(arguments);
        }

        if (callee == unit.Code.GrammarCall)
        {
            analyser.Grammars.Invoke(context, arguments);
            return;
        }

        if (callee.Clauses.Count == 0 && builtins.Test(context, callee, arguments))
        {
            return;
        }

        if (PatternForOutput(state, callee, arguments) is int output)
        {
            int whole = state.NewLeaf(unit.Store.Free);
            List<State> answers = [];
            Invoke(context with { Results = answers }, callee, [.. arguments[..output], whole, .. arguments[(output + 1)..]]);
            context.Results.AddRange(answers.FindAll(answer => answer.Unify(whole, arguments[output])));
            return;
        }

        LibraryConditions contract = unit.LibraryContractOf(callee);
        if (!Admit(context, contract, arguments))
        {
            return;
        }

        if (!context.IsLogical)
        {
            NoteEffects(context, callee, contract, arguments);
        }

        if (contract.NeverReturns)
        {
            context.Evaluation.Effects |= Effects.Stops;
        }
        else if (callee.Clauses.Count > 0)
        {
            RunModel(context, callee, contract, arguments);
        }
        else if (context.IsLogical || !builtins.Inspect(context, callee, arguments))
        {
            Answer(context, contract, arguments);
        }
    }

    /// <summary>
    /// The position of a list of unbound variables, as in <c>atom_chars(A, [C|_])</c>, where the other arguments are ground. These
    /// built-ins compute the list and then unify it, so the call is one with an unbound output. Null for any other call.
    /// </summary>
    private static int? PatternForOutput(State state, Predicate callee, int[] arguments)
    {
        int? position = callee.Functor switch
        {
            ("atom_chars" or "atom_codes" or "number_chars" or "number_codes" or "string_chars" or "string_codes", 2) => 1,
            ("atomic_list_concat", 3) => 0,
            _ => null,
        };
        if (position is not int output || state.Space.HasDelayedGoals)
        {
            return null;
        }

        int rest = arguments[output];
        while (state[rest] is { Symbol.IsListCell: true, Arguments: [int head, int tail] } && state.IsFree(head))
        {
            rest = tail;
        }

        return rest != arguments[output]
            && (state.IsFree(rest) || state[rest].Type == state.Space.Store.EmptyList)
            && arguments.Where((_, i) => i != output).All(state.IsGround)
            ? output
            : null;
    }

    /// <summary>The properties that Ciao defines as we do, by tests that fail on an unbound argument.</summary>
    private static bool OnlyTests(Predicate property) =>
        property.Functor.Name is "int" or "nnegint" or "flt" or "num" or "atm" or "constant" or "struct" or "gnd" or "gndstr" or "cgoal";

    private bool Admit(CallContext context, LibraryConditions contract, int[] arguments)
    {
        if (contract.Calls is null || context.IsLogical)
        {
            return true;
        }

        Status status =
            unit.Checker.Holds(context.State, arguments, contract.Safe) ? Status.Checked
            : contract.Needs is null || unit.Checker.MayHold(context.State, arguments, contract.Needs) ? Status.Check
            : Status.False;
        context.Observe(contract.Calls, status, arguments);
        return status == Status.Checked
            || contract.Needs is null
            || (status == Status.Check && unit.Checker.AssumeEach(context.State, arguments, contract.Needs));
    }

    private void NoteEffects(CallContext context, Predicate callee, LibraryConditions contract, int[] arguments)
    {
        (Evaluation evaluation, State state) = (context.Evaluation, context.State);
        evaluation.Effects |= contract.ReadsGlobals ? Effects.ReadsGlobals : Effects.None;
        evaluation.Effects |= callee.Clauses.Count + callee.LibraryDeclarations.Count == 0 ? Effects.ThrowsUnseen : Effects.None;
        if (callee.Functor is { Name: "throw", Arity: 1 })
        {
            analyser.Balls.Throw(context, arguments[0]);
        }

        foreach (int position in contract.Mutated)
        {
            evaluation.Mutations = evaluation.Mutations.With(Mutations.Of(state.TypeOf(arguments[position])));
        }

        for (int i = 0; callee.Clauses.Count == 0 && callee.MetaArguments is { } meta && i < meta.Length; i++)
        {
            if (meta[i].Kind is MetaKind.Closure or MetaKind.QuantifiedGoal or MetaKind.GrammarBody)
            {
                bool isDelayed = meta[i] == new MetaArgument(MetaKind.Closure) && contract.Has("delays");
                analyser.Closures.InvokeWithAnything(context, arguments, i, meta[i], isDelayed);
            }
            else if (meta[i].Kind == MetaKind.ModuleSensitive && MayRun(state, callee, arguments))
            {
                analyser.Unseen.HandOver(context, [arguments[i]]);
            }
        }

        if (contract.Has("stores") || Publishing.Contains(callee.Functor.Name))
        {
            analyser.Unseen.Publish(context, arguments);
        }

        if (arguments.Length > 1 && WithGoalOptions.Contains(callee.Functor.Name))
        {
            HandOverGoalOptions(context, state.TypeOf(arguments[^1]));
        }

        if (
            ClauseCompiler.OperationOf(callee.Functor.Name) == FactOperation.Add
            && arguments.Length > 0
            && !callee.Functor.Name.EndsWith("_fact", StringComparison.Ordinal)
        )
        {
            analyser.Unseen.AssertRule(context, arguments[0]);
        }
    }

    private void HandOverGoalOptions(CallContext context, RegularType options)
    {
        foreach ((Symbol option, RegularType[] values) in options.Reachable().SelectMany(part => part.Symbols.Zip(part.Arguments)))
        {
            if (option is { Name: "at_exit" or "portray_goal", Arity: 1 })
            {
                analyser.Unseen.HandOver(context, values[0]);
            }
        }
    }

    /// <summary>The arguments of a format are goals only under <c>~@</c>.</summary>
    private static bool MayRun(State state, Predicate callee, int[] arguments) =>
        callee.Functor.Name switch
        {
            "format" or "debug" or "ansi_format" => arguments.Length > 1
                && state.TypeOf(arguments[^2]).Reachable().Exists(part => MayHoldAt(part.Scalars)),
            var name => !Inspecting.Contains(name) && ClauseCompiler.OperationOf(name) is null,
        };

    private static bool MayHoldAt(Scalars text) =>
        text.Atoms.IsAll
        || text.Strings.IsAll
        || text.Integers.Contains('@')
        || text.Atoms.Members.Concat(text.Strings.Members).Any(one => one.Contains('@', StringComparison.Ordinal));

    private List<CompiledFormula> Posts(CallContext context, LibraryConditions contract, int[] arguments, HashSet<int>? unchanged)
    {
        List<CompiledFormula> posts = [];
        foreach (LibrarySuccessCondition promise in contract.Promises)
        {
            // The logical reading knows the arguments as they end up, and not as they were at the call.
            if (
                (promise.HasPost || promise.Reads.Length > 0)
                && (context.IsLogical ? promise.Pre.IsTrue : unit.Checker.Holds(context.State, arguments, promise.Pre))
            )
            {
                unchanged?.UnionWith(promise.Reads);
                if (promise.HasPost && promise.PostFor(context.State, arguments) is var post && (!context.IsLogical || IsStable(post)))
                {
                    posts.Add(post);
                }
            }
        }

        return posts;
    }

    private static bool IsStable(CompiledFormula post) =>
        Array.TrueForAll(post.Conjuncts, conjunct =>
            conjunct.Relations.Length == 0 && Array.TrueForAll(conjunct.Types, type => type.IsClosed)
        );

    private void RunModel(CallContext context, Predicate callee, LibraryConditions contract, int[] arguments)
    {
        arguments = callee.MetaArguments is null ? analyser.Conformers.GeneraliseElements(context.Evaluation, context.State, arguments) : arguments;
        List<CompiledFormula> posts = Posts(context, contract, arguments, unchanged: null);
        List<State> answers = [];
        analyser.Calls.Run(context with { Results = answers }, callee, arguments, promises: 0);
        context.Results.AddRange(answers.FindAll(answer => posts.TrueForAll(post => unit.Checker.AssumeEach(answer, arguments, post))));
    }

    /// <summary>Unless it is said to only read an argument, it may bind it and alias it with any other. That covers delayed goals too.</summary>
    private void Answer(CallContext context, LibraryConditions contract, int[] arguments)
    {
        HashSet<int> unchanged = [];
        List<CompiledFormula> posts = Posts(context, contract, arguments, unchanged);
        context.State.Instantiate(unchanged.Count == 0 ? arguments : [.. arguments.Where((_, i) => !unchanged.Contains(i))]);
        context.Evaluation.Mutations.Apply(context.State);
        context.Succeed(posts.TrueForAll(post => unit.Checker.AssumeEach(context.State, arguments, post)));
    }
}
