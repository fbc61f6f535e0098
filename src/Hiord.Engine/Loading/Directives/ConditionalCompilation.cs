using static Hiord.Program.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>The open <c>:- if</c> blocks of one file. Truth has three values here, and null is "not known without running".</summary>
/// <param name="ofFile">The branch in which the file is loaded or included.</param>
internal sealed class ConditionalCompilation(Branch? ofFile)
{
    // Any release of SWI-Prolog 9 may run the program.
    private const int LowestVersion = 90000;
    private const int HighestVersion = 99999;

    private readonly Stack<Block> blocks = [];

    public bool IsSkipping => Current == false;

    public Branch? Branch => blocks.TryPeek(out Block? block) ? block.Branch : ofFile;

    private bool? Current => blocks.TryPeek(out Block? block) ? block.IsActive : true;

    /// <summary>False where the directive is no part of conditional compilation.</summary>
    public bool Accept(Term directive, FileReader reader)
    {
        if (directive is not (Compound { Name: "if" or "elif", Arity: 1 } or Atom { Name: "else" or "endif" }))
        {
            return false;
        }

        Step(NameOf(directive)!, () => directive is Compound test ? Evaluate(test.Arguments[0], reader, []) : true, reader);
        return true;
    }

    /// <summary>Keeps the blocks in step where a condition could not be read.</summary>
    public void AcceptUnreadable(FileReader reader)
    {
        (string text, int start) = (reader.File.Text, reader.Place.Span.Start);
        if (text.AsSpan(start) is [':', '-', ..]
            && Skimming.WordAt(text, Skimming.SkipLayout(text, start + 2)) is ("if" or "elif") and var word)
        {
            Step(word, () => null, reader);
        }
    }

    public void End(FileReader reader)
    {
        foreach (Block block in blocks)
        {
            reader.Report(Cause.SyntaxError, block.Span, "this `:- if` is never closed", "add `:- endif.`");
        }
    }

    private void Step(string word, Func<bool?> test, FileReader reader)
    {
        Block? block = word == "if" ? new Block(reader.Place.Span, Current, WasTaken: false, IsActive: false) : null;
        if (block is null && !blocks.TryPop(out block))
        {
            reader.Report(Cause.SyntaxError, reader.Place.Span, $"`:- {word}` has no `:- if` before it");
        }
        else if (word != "endif")
        {
            bool? holds = block.Outer == false ? false : test();
            bool? isChosen = !block.WasTaken & holds;
            Branch? branch = isChosen is null ? new Branch(Branch, block.Identity) : Branch;
            blocks.Push(block with { WasTaken = block.WasTaken | holds, IsActive = block.Outer & isChosen, Branch = branch });
        }
    }

    private static bool? Evaluate(Term test, FileReader reader, HashSet<int> versions)
    {
        switch (test)
        {
            case Atom { Name: "true" or "otherwise" }:
                return true;
            case Atom { Name: "fail" or "false" }:
                return false;
            case Compound { Name: ",", Arity: 2 }:
                return Operands(test, ",").Aggregate((bool?)true, (all, next) => all & Evaluate(next, reader, versions));
            case Compound { Name: ";", Arguments: [var left, var right] } when left is not Compound { Name: "->" or "*->" }:
                return Evaluate(left, reader, [.. versions]) | Evaluate(right, reader, [.. versions]);
            case Compound { Name: "\\+" or "not", Arguments: [var negated] }:
                return !Evaluate(negated, reader, [.. versions]);
            case Compound { Name: "catch", Arguments: [var goal, _, _] }:
                return Evaluate(goal, reader, versions);
            case Compound { Name: "defined", Arguments: [var fact] } when reader.Module.Dialect == Dialect.Ciao:
                return IsDefined(fact, reader.Draft);
            case Compound { Name: "current_prolog_flag", Arguments: [Atom flag, var value] }:
                return HasFlag(flag.Name, value, reader.Module.Dialect, versions);
            case Compound { Name: "<" or ">" or "=<" or ">=", Arguments: [Variable version, IntegerTerm bound] } comparison
                when versions.Contains(version.Index):
                bool Holds(int value) => comparison.Name switch
                {
                    "<" => value < bound.Value,
                    ">" => value > bound.Value,
                    "=<" => value <= bound.Value,
                    _ => value >= bound.Value,
                };
                return Holds(LowestVersion) == Holds(HighestVersion) ? Holds(LowestVersion) : null;
            case Compound { Name: "exists_source", Arguments: [var file] }:
                // What is missing here may be installed, or generated, where the program runs.
                return reader.Session.Finder.Find(file, reader.File, reader.Module).Source is not null || IsInEveryBuild(file, reader)
                    ? true
                    : null;
            case Compound { Name: "current_predicate", Arguments: [var indicator] }:
                return QualifiedIndicator(indicator) is (null or "system", { } functor) && IsInEveryBuild(functor, reader) ? true : null;
            default:
                return null;
        }
    }

    private static bool IsInEveryBuild(Term file, FileReader reader) =>
        reader.Module.Dialect == Dialect.Swi && file is Compound { Name: "library", Arguments: [var name] }
        && SourceFinder.RelativePath(name) is { } library && reader.Session.PlainSwi.Find(library) is not null;

    private static bool IsInEveryBuild(Functor builtin, FileReader reader) =>
        reader.Module.Dialect == Dialect.Swi && reader.Session.PlainSwi.Builtin(builtin) is not null;

    private static bool? IsDefined(Term fact, ModuleBuilder draft)
    {
        bool Matches(Term known) => Indicator(fact) is { } functor ? Functor.Of(known) == functor : MayUnify(known, fact);
        return draft.CompilationFacts.Exists(Matches) ? true : draft.MayLackOperators ? null : false;
    }

    private static bool? HasFlag(string flag, Term value, Dialect dialect, HashSet<int> versions)
    {
        string? known = (flag, dialect) switch
        {
            ("dialect", Dialect.Swi) => "swi",
            ("dialect", Dialect.Ciao) => "ciao",
            ("bounded", Dialect.Swi or Dialect.Ciao) => "false",
            _ => null,
        };
        switch (flag, value)
        {
            case ("version", Variable version) when dialect == Dialect.Swi:
                versions.Add(version.Index);
                return true;
            case ("version_data", Compound data) when dialect == Dialect.Swi:
                return data.Name != "swi" ? false : Array.TrueForAll(data.Arguments, part => part is Variable { Name: "_" }) ? true : null;
            default:
                return known is not null && value is Atom atom ? atom.Name == known : null;
        }
    }

    private sealed record Block(Span Span, bool? Outer, bool? WasTaken, bool? IsActive)
    {
        public object Identity { get; } = new();

        public Branch? Branch { get; init; }
    }
}
