using Hiord.Base.Budgets.Input;
using Hiord.Interpreter;
using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Running;
using Hiord.Loading.Running.State;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives.Computed;

/// <summary>
/// Runs one directive or condition, and records the loads and declarations that it makes. If the run cannot finish, those made
/// so far stand. Those that the rest may make are recorded as under an undecided <c>:- if</c>, and those that cannot even be named
/// are blind spots.
/// </summary>
/// <param name="context">Where the directive stands.</param>
/// <param name="declare">Records a load or a declaration as if it were written there.</param>
internal sealed class DirectiveRun(LoadContext context, Func<LoadContext, Term, bool> declare)
{
    /// <summary>The declarations that earlier runs of this directive have recorded, as text.</summary>
    private readonly HashSet<string> recorded = [];

    /// <summary>The goals that loading ran after the file's end. What they may load is sought with the loads of ordinary clauses.</summary>
    private bool isAfterLoad;

    private bool isSettled = true;

    /// <summary>Whether the goal may call a predicate of the project.</summary>
    public bool CallsProject { get; private set; }

    private LoadTimeRunner Runner => context.Runner;

    /// <summary>Whether the goal succeeds; null where that is not known.</summary>
    public bool? Run(Term goal)
    {
        (GoalResult result, LoadTimeObserver run) = Attempt(goal, RunMode.Open);
        NoteCalls(run.Called, []);
        if (result.Rest is { } undone)
        {
            PossibleCalls rest = new(Runner.Program, undone);
            NoteCalls(rest.Predicates, rest.Goals);
            if (rest.Goals.Exists(each => DeclaringGoals.ShapesProgram(each.Goal)))
            {
                Runner.TakeBack(run);
                Branch? certain = context.Branch;
                context.Branch = new Branch(certain, new object());
                Attempt(goal, RunMode.Guessing);
                rest.Goals.ForEach(each => Assume(each.Goal, each.Module, result.Reason));
                context.Branch = certain;
            }

            if (!isAfterLoad && rest.CallersOfUnknown.Count > 0 && rest.Goals.Exists(each => DeclaringGoals.MakesGoals(each.Goal)))
            {
                // A goal that is read or built may be any declaration. This is the one that changes the meaning of later text.
                context.Builder.ConditionalSyntax.DoubtFlag("double_quotes");
            }

            Runner.Doubt(rest);
        }

        // A load in a rule that the directive asserts is made later, if at all.
        if (isSettled && !isAfterLoad && !TermTraversal.Contains(goal, part => part is Compound { Name: ":-", Arity: 2 }))
        {
            context.Builder.SettledDirectives.Add(context.Place);
        }

        // A condition that raises an error counts as false.
        return result.Outcome == GoalOutcome.Unknown ? null : result.Outcome == GoalOutcome.Succeeded;
    }

    /// <summary>
    /// Runs the goal of <c>initialization/1</c>. That is often the whole program, so only if it may shape what is loaded.
    /// </summary>
    public void RunAfterLoad(Term goal)
    {
        isAfterLoad = true;
        Runner.CatchUp(context.Builder);
        PossibleCalls calls = new(Runner.Program, [(goal, context.Module)]);
        if (calls.Goals.Exists(each => DeclaringGoals.ShapesProgram(each.Goal)))
        {
            Run(goal);
        }
        else
        {
            Runner.Doubt(calls);
        }
    }

    /// <summary>
    /// Decides a condition. <c>unknown, fail</c> is false and <c>unknown ; true</c> is true, whatever the first part does.
    /// </summary>
    public bool? Decide(Term condition) => Run(condition) ?? FromParts(condition);

    private bool? FromParts(Term condition)
    {
        GoalResult RunApart(Term part) =>
            Runner.Run(context.Point, Test(part), context.Module, LoadingLimits.GoalSteps, RunMode.Open, Runner.NewObserver(null));
        bool? Part(Term part) => RunApart(part).Outcome switch
        {
            GoalOutcome.Succeeded => true,
            GoalOutcome.Failed => false,
            _ => FromParts(part),
        };

        switch (condition)
        {
            case Compound { Name: "\\+" or "not", Arguments: [var negated] }:
                return !FromParts(negated);
            case Compound { Name: ";", Arguments: [not Compound { Name: "->" or "*->" } and var left, var right] }:
                return Part(left) | Part(right);
            case Compound { Name: ",", Arguments: [var left, var right] }:
                // A goal can be run apart from those before it only if they bind none of its variables.
                HashSet<int> bound = [.. Terms.Variables(left).Select(variable => variable.Index)];
                List<Term> apart = [];
                foreach (Term later in Operands(right, ","))
                {
                    List<int> variables = Terms.Variables(later).ConvertAll(variable => variable.Index);
                    apart.AddRange(bound.Overlaps(variables) ? [] : [later]);
                    bound.UnionWith(bound.Overlaps(variables) ? variables : []);
                }

                return apart.Count > 0 && Part(Terms.MakeConjunction(apart)) == false ? false : null;
            default:
                return null;
        }
    }

    /// <summary>Only the outcome is wanted, and not the bindings, which may hold what is not known.</summary>
    private static Compound Test(Term goal) => new("\\+", [new Compound("\\+", [goal], goal.Span)], goal.Span);

    private (GoalResult, LoadTimeObserver) Attempt(Term goal, RunMode mode)
    {
        LoadPoint point = context.Point;
        LoadTimeObserver run = null!;
        run = Runner.NewObserver((made, module) =>
        {
            if (!DeclaringGoals.IsDeclaration(made) || TermTraversal.Contains(made, part => part is Atom { Name: Conversion.UnknownTerm }))
            {
                return false;
            }

            context.SearchPaths.AddAsserted(run, point);
            return Record(made, module, run.IsGuarded, repeats: mode == RunMode.Open);
        });
        GoalResult result = Runner.Run(point, Test(goal), context.Module, LoadingLimits.GoalSteps, mode, run);
        context.SearchPaths.AddAsserted(run, point);
        return (result, run);
    }

    /// <summary>
    /// True where the declaration is known to succeed. One that is recorded already is left out, unless it <paramref name="repeats"/>.
    /// </summary>
    private bool Record(Term goal, Module module, bool isGuarded, bool repeats)
    {
        Term? files = DeclaringGoals.FilesOf(goal);
        if (files is not null && isAfterLoad && Runner.State.Mode == RunMode.Guessing)
        {
            return false;
        }

        // `catch(use_module(library(optional)), _, true)` expects the file to be missing on some machines.
        bool mayRaise = files is not null && isGuarded && !Items(files).TrueForAll(file =>
            context.Run(new Compound("exists_source", [file], file.Span)).Outcome == GoalOutcome.Succeeded);
        if (!recorded.Add($"{module.Name}:{TermWriter.Write(goal)}") && !repeats)
        {
            return !mayRaise;
        }

        Branch? branch = context.Branch;
        context.Branch = mayRaise ? new Branch(branch, new object()) : branch;
        bool isRecorded = Perform(goal, module);
        context.Branch = branch;
        isSettled &= isRecorded || files is null;
        Runner.CatchUp(context.Builder);
        return isRecorded && !mayRaise;
    }

    private bool Perform(Term goal, Module module)
    {
        switch (goal)
        {
            case Compound { Name: "compile_aux_clauses", Arguments: [var clauses] }:
                List<Term> all = Terms.TryList(clauses) ?? [clauses];
                (int count, bool isExpanded, BlindSpot? rewrittenBy) = (context.VariableCount, context.IsExpanded, context.RewrittenBy);
                context.TakeExpansion(Conversion.SlotCount(clauses), isExpanded: true, rewrittenBy);
                all.ForEach(context.Compile);
                context.TakeExpansion(count, isExpanded, rewrittenBy);
                return true;
            case Compound { Name: "create_prolog_flag", Arguments: [Atom flag, var value, var options] }:
                bool isKnown = !context.IsConditional && !Items(options).Exists(option => NameOf(option) == "keep");
                Runner.State.SetFlag(context.Module, flag.Name, isKnown ? value : null);
                return true;
            default:
                // Operators and flags go to the module that is being loaded, whichever module's clause sets them.
                bool isHere = module == context.Module || DeclaringGoals.ChangesSyntax(goal);
                return declare(context, isHere ? goal : new Compound(":", [new Atom(module.Name, goal.Span), goal], goal.Span));
        }
    }

    /// <summary>Takes in a goal that the directive may call.</summary>
    private void Assume(Term goal, Module module, string? reason)
    {
        if (isAfterLoad || !DeclaringGoals.IsDeclaration(goal))
        {
            return;
        }

        // The goal may be written in another file, where its spans would mean nothing here.
        goal = Conversion.ToTermAt(Conversion.ToStored(goal, _ => null), context.Place);
        if (!TermTraversal.Contains(goal, part => part is Variable or Atom { Name: Conversion.UnknownTerm }))
        {
            Record(goal, module, isGuarded: false, repeats: DeclaringGoals.ChangesSyntax(goal));
            return;
        }

        isSettled &= DeclaringGoals.FilesOf(goal) is null;
        DirectiveEffects.Lose(context, (Compound)goal, module, new BlindSpot(
            BlindSpotKind.Directive,
            context.Place,
            $"this directive may call `{Functor.Of(goal)}` with arguments that are not known, since {reason}",
            "write the declaration as a directive of its own"));
    }

    private void NoteCalls(IEnumerable<Predicate> predicates, List<(Term Goal, Module Module)> others)
    {
        List<(Module, Functor)> called = [.. predicates.Select(predicate => (predicate.Module, predicate.Functor))];
        CallsProject |= called.Count > 0;
        foreach ((Module module, Functor functor) in called.Concat(others.Select(each => (each.Module, Functor.Of(each.Goal)!.Value))))
        {
            ModuleBuilder? owner = Runner.Program.BuilderOf(module);
            owner?.CalledByDirectives.TryAdd(functor, owner.Mentions.Count);
        }
    }
}
