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

        Step(NameOf(directive)!, () => directive is Compound test ? Holds(test.Arguments[0]) : true);
        return true;
    }

    /// <summary>Keeps the blocks in step where a condition could not be read.</summary>
    public void AcceptUnreadable()
    {
        (string text, int start) = (context.File.Text, context.Place.Span.Start);
        if (text.AsSpan(start) is [':', '-', ..]
            && Skimming.WordAt(text, Skimming.SkipLayout(text, start + 2)) is ("if" or "elif") and var word)
        {
            Step(word, () => null);
        }
    }

    public void End()
    {
        foreach (Block block in blocks)
        {
            context.Report(Cause.SyntaxError, block.Span, "this `:- if` is never closed", "add `:- endif.`");
        }
    }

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

    private void Step(string word, Func<bool?> test)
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
            Branch? branch = isChosen is null ? new Branch(Branch, block.Identity) : Branch;
            blocks.Push(block with { WasTaken = block.WasTaken | holds, IsActive = block.Outer & isChosen, Branch = branch });
        }

        context.Branch = Branch;
    }

    private sealed record Block(Span Span, bool? Outer, bool? WasTaken, bool? IsActive)
    {
        public object Identity { get; } = new();

        public Branch? Branch { get; init; }
    }
}
