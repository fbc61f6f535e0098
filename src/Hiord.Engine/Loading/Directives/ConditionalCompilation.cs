using Hiord.Base;
using Hiord.Loading.Context;
using Hiord.Loading.Directives.Computed;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>The open <c>:- if</c> blocks of one file. Truth has three values here, and null is "not known without running".</summary>
internal sealed class ConditionalCompilation(LoadContext context)
{
    private readonly Stack<Block> blocks = [];

    /// <summary>The branch in which the file is loaded or included.</summary>
    private readonly Branch? ofFile = context.Branch;

    public bool IsSkipping => Current == false;

    private Branch? Branch => blocks.TryPeek(out Block? block) ? block.Branch : ofFile;

    private bool? Current => blocks.TryPeek(out Block? block) ? block.IsActive : true;

    /// <summary>False where the directive is no part of conditional compilation.</summary>
    public bool Accept(Term directive)
    {
        if (directive is not (Compound { Name: "if" or "elif", Arity: 1 } or Atom { Name: "else" or "endif" }))
        {
            return false;
        }

        Step(NameOf(directive)!, ArgumentsOf(directive).FirstOrDefault(), () =>
            directive is Compound test ? Holds(test.Arguments[0]) : true);
        return true;
    }

    /// <summary>Keeps the blocks in step where a condition could not be read.</summary>
    public void AcceptUnreadable()
    {
        (string text, int start) = (context.File.Text, context.Place.Span.Start);
        if (text.AsSpan(start) is [':', '-', ..]
            && Skimming.WordAt(text, Skimming.SkipLayout(text, start + 2)) is ("if" or "elif") and var word)
        {
            Step(word, null, () => null);
        }
    }

    /// <summary>Records that the current term lies in a branch that is not loaded. Only a rule is worth a note.</summary>
    public void Skip(Term term)
    {
        if (term is Compound { Name: ":-" or "-->" or "=>", Arity: 2 } && blocks.Peek().Skipped is { } spot)
        {
            context.Builder.SkipText(context.Place, spot);
        }
    }

    public void End()
    {
        foreach (Block block in blocks)
        {
            context.Report(Cause.SyntaxError, block.Span, "this `:- if` is never closed", "add `:- endif.`");
        }
    }

    /// <summary>
    /// Whether a condition may be about the predicates and libraries that are present. One that reads only the environment, the
    /// files, or a flag other than the version, is not.
    /// </summary>
    private static bool AsksWhatExists(Term condition) => condition switch
    {
        Compound { Name: "," or ";" or "->" or "\\+" } control => Array.Exists(control.Arguments, AsksWhatExists),
        Compound { Name: "current_prolog_flag", Arguments: [var flag, _] } =>
            flag is not Atom { Name: not ("dialect" or "version" or "version_data") },
        _ => NameOf(condition) is not ("getenv" or "exists_file" or "exists_directory" or "debugging" or "true" or "fail" or "false"
            or "=" or "==" or "\\=" or "\\==" or "<" or ">" or "=<" or ">=" or "=:=" or "=\\=" or "memberchk" or "member"),
    };

    private BlindSpot UndecidedProbe() => new(
        BlindSpotKind.Condition,
        context.Place,
        "this condition is not decided, so its branches may call predicates that only some systems have",
        "install or describe the library that it asks for, or name the version in `swi-version`");

    private BlindSpot SkippedBranch() => new(
        BlindSpotKind.Condition,
        context.Place,
        "this branch is not loaded by the systems that the run is for",
        "check the project again with the `dialect` or `swi-version` that loads it, or delete it");

    /// <summary>A condition runs outside its own block, and is an entry like any directive if it calls the project's predicates.</summary>
    private bool? Holds(Term condition)
    {
        context.Branch = Branch;
        DirectiveRun run = new(context, DirectiveChain.Declare);
        bool? holds = run.Decide(condition);
        if (run.CallsProject)
        {
            Atom done = new("true", GoalTerms.EndOf(context.Place.Span));
            DirectiveGoals.Add(context, GoalTerms.Make(";", condition.Span, GoalTerms.Make("->", condition.Span, condition, done), done));
        }

        return holds;
    }

    private void Step(string word, Term? condition, Func<bool?> test)
    {
        Block? block = word == "if" ? new Block(context.Place.Span, Current, WasTaken: false, IsActive: false) : null;
        if (block is null && !blocks.TryPop(out block))
        {
            context.Report(Cause.SyntaxError, context.Place.Span, $"`:- {word}` has no `:- if` before it");
        }
        else if (word != "endif")
        {
            bool? holds = block.Outer == false ? false : test();
            bool? isChosen = !block.WasTaken & holds;
            block = block with
            {
                Probe = block.Probe ?? (holds is null && (condition is null || AsksWhatExists(condition)) ? UndecidedProbe() : null),
                Skipped = block.Outer == false ? blocks.Peek().Skipped : condition is Atom { Name: "false" or "fail" }
                    ? null : SkippedBranch(),
            };
            Branch? branch = isChosen is null ? new Branch(Branch, block.Identity) { Probe = block.Probe } : Branch;
            blocks.Push(block with { WasTaken = block.WasTaken | holds, IsActive = block.Outer & isChosen, Branch = branch });
        }

        context.Branch = Branch;
    }

    private sealed record Block(Span Span, bool? Outer, bool? WasTaken, bool? IsActive)
    {
        public object Identity { get; } = new();

        public Branch? Branch { get; init; }

        /// <summary>The first of its conditions so far that asks what the system has, and is not decided.</summary>
        public BlindSpot? Probe { get; init; }

        /// <summary>Why the current branch is not read, if it is not. Null under <c>:- if(false)</c>, which is a kind of comment.</summary>
        public BlindSpot? Skipped { get; init; }
    }
}
