using Hiord.Base.Budgets.Input;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Finding;
using Hiord.Loading.Running.State;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Running;

/// <summary>One answer of <c>file_search_path/2</c>, with the file whose loading gave it.</summary>
internal sealed record AliasDefinition(string Alias, Term Target, SourceFile Writer, bool IsFirst);

/// <summary>
/// Tells the finder of the clauses of <c>file_search_path/2</c> and <c>library_directory/1</c>, written or asserted. A rule is run for
/// its answers. Guessing is enough here: a folder that may be on the path is one to look in.
/// </summary>
internal sealed class LoadTimeSearchPaths(LoadTimeRunner runner, SourceFinder finder)
{
    private const string Answer = "$search_path";

    private readonly List<Rule> rules = [];
    private readonly HashSet<ClauseCode> asserted = [];
    private readonly HashSet<(string, string, string)> known = [];
    private readonly List<(Term File, SourceFile From, ModuleBuilder Builder, FoundSource Found, int Definitions)> lookups = [];

    public List<AliasDefinition> Definitions { get; } = [];

    /// <summary>Whether some file would be found elsewhere, had all the aliases been known from the start.</summary>
    public bool CameTooLate =>
        lookups.Exists(each => each.Definitions < Definitions.Count && finder.Find(each.File, each.From, each.Builder) != each.Found);

    /// <summary>The files that use an alias by which nothing was found, or something only by its name.</summary>
    public IEnumerable<SourceFile> FilesLackingAliases => lookups
        .Where(each => each.Found is { Exists: false } or { IsGuess: true } && each.Builder.Profile.HasHooksInUser)
        .Select(each => each.From)
        .Distinct();

    public static bool Defines(Functor functor) => functor is ("file_search_path", 2) or ("library_directory", 1);

    public FoundSource Find(Term file, SourceFile from, ModuleBuilder builder)
    {
        if (TermShapes.Unqualify(file).Plain is not Compound { Arity: 1 } alias)
        {
            return finder.Find(file, from, builder);
        }

        Update();
        FoundSource found = finder.Find(file, from, builder);
        lookups.Add((alias, from, builder, found, Definitions.Count));
        return found;
    }

    public void Define(AliasDefinition definition)
    {
        if (known.Add((definition.Alias, TermWriter.Write(definition.Target), SourceFinder.FolderOf(definition.Writer))))
        {
            Definitions.Add(definition);
            finder.AddAlias(definition.Alias, definition.Target, definition.Writer, definition.IsFirst);
        }
    }

    /// <summary>Takes in a clause by the arguments of its head.</summary>
    public void Add(Term[] head, Term body, Module module, LoadPoint point, bool isFirst = false)
    {
        point.Builder.Parts.IsAmbient = true;
        head = head is [var folder] ? [new Atom("library"), folder] : head;
        if (head[0] is Atom alias && Terms.IsGround(head[1]))
        {
            if (!TermTraversal.Contains(head[1], part => part is Atom { Name: Conversion.UnknownTerm }))
            {
                Define(new AliasDefinition(alias.Name, head[1], point.Place.File, isFirst));
            }
        }
        else if (body is not Atom { Name: "true" })
        {
            rules.Add(new Rule(head, body, module, point));
        }
    }

    /// <summary>Takes in the clauses that a run has asserted so far.</summary>
    public void AddAsserted(LoadTimeObserver run, LoadPoint point)
    {
        foreach (Predicate predicate in run.Changed.Keys.Where(each => Defines(each.Functor)))
        {
            ClauseCode[] clauses = runner.ChangedClauses(predicate) ?? [];
            int firstOld = Array.FindIndex(clauses, clause => clause.Clause is not null || asserted.Contains(clause));
            foreach (int i in Enumerable.Range(0, clauses.Length).OrderBy(i => i < firstOld ? -i : i))
            {
                if (clauses[i].Clause is null && asserted.Add(clauses[i]))
                {
                    Term[] head = Array.ConvertAll(clauses[i].Head, argument => Conversion.ToTermAt(argument, point.Place));
                    Add(head, Conversion.ToTermAt(clauses[i].Body, point.Place), clauses[i].Module, point, isFirst: i < firstOld);
                }
            }
        }
    }

    /// <summary>Runs the rules that have given no answer yet, since what they call may have been read by now.</summary>
    /// <param name="ended">A file that has been read to its end. Its rules are not tried again.</param>
    public void Update(SourceFile? ended = null)
    {
        foreach (Rule rule in rules.ToArray())
        {
            bool hasAnswered = false;
            LoadTimeObserver observer = runner.NewObserver((goal, _) =>
            {
                if (goal is Compound { Name: Answer } answer)
                {
                    Add(answer.Arguments, new Atom("true"), rule.Module, rule.Point);
                    hasAnswered |= Terms.IsGround(answer)
                        && !TermTraversal.Contains(answer, part => part is Atom { Name: Conversion.UnknownTerm });
                }

                return goal is Compound { Name: Answer };
            });
            Term goal = Terms.MakeConjunction([rule.Body, new Compound(Answer, rule.Head), new Atom("fail")]);
            runner.Run(rule.Point, goal, rule.Module, LoadingLimits.SearchPathSteps, RunMode.Guessing, observer);
            runner.TakeBack(observer);
            if (hasAnswered || (ended == rule.Point.LoadedFile))
            {
                rules.Remove(rule);
            }
        }
    }

    private sealed record Rule(Term[] Head, Term Body, Module Module, LoadPoint Point);
}
