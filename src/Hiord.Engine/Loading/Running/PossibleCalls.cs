using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Running.State;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Running;

/// <summary>What some goals that could not be run may call, found by following the clauses that have been read so far.</summary>
internal sealed class PossibleCalls
{
    private readonly LoadTimeProgram program;
    private readonly Stack<(Term Goal, Module Module, int Extra)> pending = [];
    private readonly Dictionary<(Module, Functor), Predicate?> meanings = [];

    public PossibleCalls(LoadTimeProgram program, IEnumerable<(Term Goal, Module Module)> goals)
    {
        this.program = program;
        List<(Term Goal, Module Module)> given = [.. goals];
        FollowAll(given);
        if (CallersOfUnknown.Count > 0)
        {
            // What is called through a variable has most likely been handed in, as in `:- run(dynamic(p/1))`.
            // A list or a pair `[a]/[b]` is data here, though it could be called as a load or a lambda.
            FollowAll([
                .. given.SelectMany(each =>
                    Terms
                        .Subterms(each.Goal)
                        .Skip(1)
                        .Where(part =>
                            Functor.Of(part) is { Name: not (Compound.ListCell or "/") } functor
                            && Meaning(each.Module, functor) is not null
                        )
                        .Select(part => (part, each.Module))
                ),
            ]);
        }
    }

    /// <summary>The modules that may call a goal which is known only at run time.</summary>
    public HashSet<Module> CallersOfUnknown { get; } = [];

    /// <summary>The project's predicates that may be called.</summary>
    public HashSet<Predicate> Predicates { get; } = [];

    /// <summary>The goals of built-in, library and undefined predicates. An argument that a closure would be given is a variable.</summary>
    public List<(Term Goal, Module Module)> Goals { get; } = [];

    private void FollowAll(List<(Term Goal, Module Module)> goals)
    {
        foreach ((Term goal, Module module) in Enumerable.Reverse(goals))
        {
            pending.Push((goal, module, 0));
        }

        while (pending.TryPop(out (Term Goal, Module Module, int Extra) next))
        {
            Follow(next.Goal, next.Module, next.Extra);
        }
    }

    private Predicate? Meaning(Module module, Functor functor) =>
        meanings.TryGetValue((module, functor), out Predicate? known)
            ? known
            : meanings[(module, functor)] = program.Resolve(module, functor);

    private void Follow(Term goal, Module module, int extra)
    {
        // A module that is known only at run time is most often the one in hand.
        while (goal is Compound { Name: ":" or "^", Arguments: [var left, var inner] } outer)
        {
            (module, goal) = (outer.Name == ":" && left is Atom name ? program.FindModule(module, name.Name) : module, inner);
        }

        if (goal is not (Atom { Name: not Conversion.UnknownTerm } or Compound))
        {
            CallersOfUnknown.Add(module);
            return;
        }

        if (goal is Compound { Name: ">>", Arguments: [_, var body] })
        {
            pending.Push((body, module, 0));
            return;
        }

        goal = extra == 0 ? goal : GoalTerms.Extend(goal, goal.Span, [.. Enumerable.Repeat(new Variable("_", 0, goal.Span), extra)]);
        (Functor functor, Term[] arguments) = (Functor.Of(goal)!.Value, ArgumentsOf(goal));
        if (GoalTerms.IsControl(goal) || functor is ("call", > 0))
        {
            bool isCall = functor.Name == "call";
            for (int i = isCall ? 0 : arguments.Length - 1; i >= 0; i--)
            {
                pending.Push((arguments[i], module, isCall ? arguments.Length - 1 : 0));
            }

            return;
        }

        Predicate? predicate = Meaning(module, functor);
        for (int i = (predicate?.MetaArguments?.Length ?? 0) - 1; i >= 0; i--)
        {
            if (predicate!.MetaArguments![i] is { Kind: MetaKind.Closure or MetaKind.QuantifiedGoal or MetaKind.GrammarBody } meta)
            {
                pending.Push((arguments[i], module, meta.Kind == MetaKind.GrammarBody ? 2 : meta.ExtraArguments));
            }
        }

        if (predicate is not { Module.IsLibrary: false })
        {
            Goals.Add((goal, module));
        }
        else if (Predicates.Add(predicate))
        {
            foreach (Clause clause in Enumerable.Reverse(predicate.Clauses).Where(clause => clause.Body is not Atom { Name: "true" }))
            {
                pending.Push((clause.Body, clause.Module, 0));
            }

            foreach (ClauseCode rule in program.Asserted(predicate).Where(each => each.Clause is null && !each.Body.IsAtom("true")))
            {
                pending.Push((Conversion.ToTerm(rule.Body), rule.Module, 0));
            }
        }
    }
}
