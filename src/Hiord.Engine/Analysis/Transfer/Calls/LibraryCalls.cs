using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Program;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary>Calls of built-in and library predicates: by the engine's own code, by their model clauses, or by their assertions.</summary>
internal sealed class LibraryCalls(
    UnitProgram program,
    UnitDomain domain,
    ConditionTable conditionTable,
    ICallDispatcher dispatcher,
    ConformerStores conformers,
    EffectTransfer effects,
    BuiltinTransfer builtins,
    GrammarCalls grammars
)
{
    public void Invoke(CallContext context, Predicate callee, int[] arguments)
    {
        State state = context.State;
        if (context.IsLogical || (callee.Has(PredicateTraits.Property) && !callee.Definition.IsOpaque && !OnlyTests(callee)))
        {
            // A test reads as "is, or will be". And Ciao's other type properties may enumerate values for an unbound argument.
            state.Instantiate(arguments);
        }

        if (callee == program.Code.GrammarCall)
        {
            grammars.Invoke(context, arguments);
            return;
        }

        if (callee.Definition.IsOpaque && builtins.Test(context, callee, arguments))
        {
            return;
        }

        if (PatternForOutput(state, callee, arguments) is int output)
        {
            int whole = state.NewLeaf(domain.Store.Free);
            List<State> answers = [];
            Invoke(context with { Results = answers }, callee, [.. arguments[..output], whole, .. arguments[(output + 1)..]]);
            context.Results.AddRange(answers.FindAll(answer => answer.Unify(whole, arguments[output])));
            return;
        }

        LibraryConditions conditions = conditionTable.OfLibrary(callee);
        if (!Admit(context, conditions, arguments))
        {
            return;
        }

        if (!context.IsLogical)
        {
            effects.Apply(context, callee, conditions, arguments);
        }

        if (conditions.NeverReturns || IsKnownToFail(context, conditions, arguments))
        {
            context.Evaluation.Effects |= Effects.Stops;
        }
        else if (!callee.Definition.IsOpaque)
        {
            RunModel(context, callee, conditions, arguments);
        }
        else if (context.IsLogical || !builtins.Inspect(context, callee, arguments))
        {
            Answer(context, conditions, arguments);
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

    private static bool IsKnownToFail(CallContext context, LibraryConditions conditions, int[] arguments) =>
        conditions.FailsOn.Length > 0 && !context.IsLogical
        && conditions.FailsOn.Any(calls => context.Checker.Holds(context.State, arguments, calls));

    private static bool Admit(CallContext context, LibraryConditions conditions, int[] arguments)
    {
        if (conditions.Calls is null || context.IsLogical)
        {
            return true;
        }

        Status status =
            context.Checker.Holds(context.State, arguments, conditions.Safe) ? Status.Checked
            : conditions.Needs is null || context.Checker.MayHold(context.State, arguments, conditions.Needs) ? Status.Check
            : Status.False;
        context.Observe(conditions.Calls, status, arguments);
        return status == Status.Checked
            || conditions.Needs is null
            || (status == Status.Check && context.Checker.AssumeEach(context.State, arguments, conditions.Needs));
    }

    private static List<CompiledFormula> Posts(CallContext context, LibraryConditions conditions, int[] arguments, HashSet<int>? unchanged)
    {
        List<CompiledFormula> posts = [];
        foreach (LibrarySuccessCondition condition in conditions.Successes)
        {
            // The logical reading knows the arguments as they end up, and not as they were at the call.
            if (
                (condition.HasPost || condition.Reads.Length > 0)
                && (context.IsLogical ? condition.Pre.IsTrue : context.Checker.Holds(context.State, arguments, condition.Pre))
            )
            {
                unchanged?.UnionWith(condition.Reads);
                if (condition.HasPost && condition.PostFor(context.State, arguments) is var post && (!context.IsLogical || IsStable(post)))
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

    private void RunModel(CallContext context, Predicate callee, LibraryConditions conditions, int[] arguments)
    {
        arguments = callee.MetaArguments is null ? conformers.GeneraliseElements(context.Evaluation, context.State, arguments) : arguments;
        List<CompiledFormula> posts = Posts(context, conditions, arguments, unchanged: null);
        List<State> answers = [];
        dispatcher.Run(context with { Results = answers }, callee, arguments);
        context.Results.AddRange(answers.FindAll(answer => posts.TrueForAll(post => context.Checker.AssumeEach(answer, arguments, post))));
    }

    /// <summary>
    /// Unless it is said to only read an argument, it may bind it and alias it with any other. That covers delayed goals too.
    /// </summary>
    private static void Answer(CallContext context, LibraryConditions conditions, int[] arguments)
    {
        HashSet<int> unchanged = [];
        List<CompiledFormula> posts = Posts(context, conditions, arguments, unchanged);
        context.State.Instantiate(unchanged.Count == 0 ? arguments : [.. arguments.Where((_, i) => !unchanged.Contains(i))]);
        context.Evaluation.Mutations.Apply(context.State);
        context.Succeed(posts.TrueForAll(post => context.Checker.AssumeEach(context.State, arguments, post)));
    }
}
