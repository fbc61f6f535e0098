using Hiord.Syntax;
using static Hiord.Loading.Discovery.Skimming;

namespace Hiord.Loading.Discovery;

/// <summary>What the directives of one file show of the system that it was written for.</summary>
internal sealed class DialectSigns
{
    private int openConditions;

    /// <summary>It has <c>module/3</c>, <c>use_package</c>, or a variable for its exports.</summary>
    public bool HasCiaoHeader { get; private set; }

    /// <summary>It starts as in <c>:- module(_, [p/1])</c>, which is usual in Ciao and allowed in SWI-Prolog.</summary>
    public bool HasVariableForName { get; private set; }

    /// <summary>The system that its <c>#!</c> line names, or that alone has one of its directives.</summary>
    public Dialect? NamedSystem { get; private set; }

    /// <summary>The words such as <c>pred</c> that begin its directives as prefix operators, and that it has not declared itself.</summary>
    public HashSet<string> AssertionWordsUsed { get; } = [];

    /// <summary>The words such as <c>pred</c> that it declares or exports as operators.</summary>
    public HashSet<string> AssertionWordsDeclared { get; } = [];

    /// <summary>Each <c>library(Name)</c> that it loads whatever the system: those under an <c>:- if</c> are left out.</summary>
    public List<Compound> Libraries { get; } = [];

    public void NoteInterpreter(ReadOnlySpan<char> line) =>
        NamedSystem = line.Contains("swipl", StringComparison.Ordinal) ? Dialect.Swi
            : line.Contains("scryer-prolog", StringComparison.Ordinal) || line.Contains(" tpl", StringComparison.Ordinal) ? Dialect.Scryer
            : null;

    /// <summary>Takes in the directive whose first word is at the start of <paramref name="span"/>.</summary>
    public void NoteDirective(string text, string word, Span span)
    {
        int next = SkipLayout(text, span.Start + word.Length);
        switch (word)
        {
            case "use_package" or "package":
                HasCiaoHeader = true;
                break;
            case "if" or "endif":
                openConditions = Math.Max(0, openConditions + (word == "if" ? 1 : -1));
                break;
            case "expects_dialect" or "begin_tests" or "thread_local" or "module_transparent" when openConditions == 0:
                NamedSystem = Dialect.Swi;
                break;
            case "op" or "export":
                NoteOperators(text, span);
                break;
            case var _ when AssertionWords.IsStatus(word):
                NoteAssertion(WordAt(text, next) is not "modedef" and var kind ? kind : "");
                break;

            // A plain goal such as entry(1) or success is a call of the program's own predicate.
            case var _ when next > span.Start + word.Length && next < text.Length && text[next] is not ('.' or ',' or ';'):
                NoteAssertion(word);
                break;
        }
    }

    /// <summary>Takes in the module declaration, whose first argument is at <paramref name="name"/>.</summary>
    public void NoteModule(string text, Span span, int name)
    {
        HasVariableForName |= text.AsSpan(name) is ['_', ..];
        int comma = SkipLayout(text, name + WordAt(text, name).Length);
        bool exportsAll = text.AsSpan(comma) is [',', ..] && text.AsSpan(SkipLayout(text, comma + 1)) is ['_', ..];
        HasCiaoHeader |= exportsAll || CountArguments(text, span.Start, span.End) == 3;
        NoteOperators(text, span);
    }

    public void NoteLoad(Term file)
    {
        if (openConditions == 0 && file is Compound { Name: "library", Arity: 1 } library)
        {
            Libraries.Add(library);
        }
    }

    private void NoteAssertion(string word)
    {
        if (AssertionWords.IsKind(word) && !AssertionWordsDeclared.Contains(word))
        {
            AssertionWordsUsed.Add(word);
        }
    }

    // In `op(1150, fx, [pred, show])` the names are the words after `op` that stand deeper than it.
    private void NoteOperators(string text, Span span)
    {
        if (!text.AsSpan(span.Start..span.End).Contains("op(", StringComparison.Ordinal))
        {
            return;
        }

        int depth = int.MaxValue;
        foreach (SkimmedWord word in SkimmedWord.AllIn(text, span))
        {
            depth = word is { Name: "op", HasArguments: true } ? word.Depth : word.Depth <= depth ? int.MaxValue : depth;
            if (word.Depth > depth && AssertionWords.IsKind(word.Name))
            {
                AssertionWordsDeclared.Add(word.Name);
            }
        }
    }
}
