using Hiord.Base;
using Hiord.Base.Budgets.Input;
using Hiord.Interpreter;
using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Discovery;
using Hiord.Loading.Finding;
using Hiord.Loading.Running;
using Hiord.Loading.Running.State;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Loading.Context;

/// <summary>
/// Where loading stands in one file: the current module, term and branch, as <c>prolog_load_context/2</c> would tell.
/// It is all that a directive or an expansion gets.
/// </summary>
internal sealed class LoadContext(LoadEnvironment environment, OpenFile file, ModuleBuilder builder, Branch? branch)
{
    private readonly Stack<ModuleBuilder> enclosing = [];

    /// <summary>The module that terms go to now.</summary>
    public ModuleBuilder Builder { get; private set; } = builder;

    public Module Module => Builder.Module;

    public ModuleParts Parts => Builder.Parts;

    public LoadingProfile Profile => Builder.Profile;

    public SourceFile File => file.Source.File;

    public FileOutline Outline => file.Source.Outline;

    /// <inheritdoc cref="OpenFile.Outermost"/>
    public SourceFile LoadedFile => file.Outermost;

    public StyleSettings Style => file.Style;

    public SourceFinder Finder => environment.Finder;

    public LoadDiagnostics Diagnostics => environment.Diagnostics;

    /// <summary>
    /// The operators that may be in <c>user</c> when this file is read, in an order that does not depend on that of the files.
    /// </summary>
    public IReadOnlyCollection<(int Priority, string Type, string Name)> UserOperators =>
    [
        .. environment.UserOperators.Union(Module.HasModuleDeclaration ? [] : environment.ExportedOperators)
            .OrderBy(each => each.Priority).ThenBy(each => each.Type, StringComparer.Ordinal)
                .ThenBy(each => each.Name, StringComparer.Ordinal),
    ];

    /// <inheritdoc cref="LoadEnvironment.AllowsVariableFunctors"/>
    public bool AllowsVariableFunctors => environment.AllowsVariableFunctors;

    /// <inheritdoc cref="LoadEnvironment.Runner"/>
    public LoadTimeRunner Runner => environment.Runner;

    /// <summary>Where loading stands now, for a goal that is run.</summary>
    public LoadPoint Point => new(Builder, Place, LoadedFile, Branch, Term);

    /// <summary>The current term as it was read.</summary>
    public Term? Term { get; private set; }

    /// <summary>The undecided condition that the current term stands under. Conditional compilation sets it.</summary>
    public Branch? Branch { get; set; } = branch;

    /// <summary>The current term may be absent, since it stands under a condition that we cannot decide.</summary>
    public bool IsConditional => Branch is not null;

    /// <summary>The place of the current term.</summary>
    public Place Place { get; private set; } = new(file.Source.File, default);

    public int VariableCount { get; private set; }

    public bool IsAnnotation { get; private set; }

    /// <summary>The current term is what an expansion made of the one that was written.</summary>
    public bool IsExpanded { get; private set; }

    /// <summary>An expansion that could not be run may replace the current term.</summary>
    public BlindSpot? RewrittenBy { get; private set; }

    /// <summary>The goals of the current term that such an expansion may replace.</summary>
    public IReadOnlyList<Span> DoubtfulGoals { get; private set; } = [];

    /// <summary>Makes a term the current one.</summary>
    public void MoveTo(ReadResult read) =>
        (Place, VariableCount, IsAnnotation, Term) = (new Place(File, read.Span), read.VariableCount, read.IsAnnotation, read.Term);

    /// <summary>Takes in a second reading of the current term, after the first has failed.</summary>
    public void Reread(ReadResult read)
    {
        (VariableCount, Term) = (read.VariableCount, read.Term);
        if (read.Term is null && !IsAnnotation && Profile.HasGlobalOperators)
        {
            environment.UnreadTerms.Add(new UnreadTerm(Place, !Module.HasModuleDeclaration, environment.UserOperators.Count));
        }
    }

    /// <summary>Runs a goal to its first answer, with no side effect, against what has been read so far.</summary>
    public GoalResult Run(Term goal, Module? module = null, int steps = LoadingLimits.GoalSteps) =>
        Runner.Run(Point, goal, module ?? Module, steps);

    /// <summary>Takes in one of the terms that the current one expands to.</summary>
    public void TakeExpansion(int variableCount, bool isExpanded, BlindSpot? unknown)
    {
        (VariableCount, IsExpanded, RewrittenBy, DoubtfulGoals) = (variableCount, isExpanded, unknown, []);
        if (unknown is not null)
        {
            Parts.Hidden.Add(new HiddenPart(unknown, Reach.Clause, Place));
        }
    }

    /// <summary>Records that goals of the current term have been expanded.</summary>
    public void TakeExpandedGoals(int variableCount) => (VariableCount, IsExpanded) = (variableCount, true);

    /// <summary>
    /// Records that an expansion which could not be run may replace one goal of the current term. With null, no proof rests on the term,
    /// but all its goals are taken as written.
    /// </summary>
    public void DoubtGoal(Span? goal, BlindSpot spot)
    {
        Span span = goal ?? new Span(Place.Span.Start, Place.Span.Start);
        DoubtfulGoals = DoubtfulGoals.Contains(span) ? DoubtfulGoals : [.. DoubtfulGoals, span];
        Parts.Hidden.Add(new HiddenPart(spot, Reach.Goal, new Place(File, span)));
    }

    /// <inheritdoc cref="IFileLoader.Load"/>
    public LoadedFile Load(OpenedSource source, bool ignoresHeader = false) =>
        environment.Loader.Load(source, Builder, IsConditional, ignoresHeader);

    public void Report(Cause kind, Span span, string message, string? help = null) =>
        Diagnostics.Report(Builder, new Diagnostic(kind, new Place(File, span), message, help));

    public void DeclareInUser(IReadOnlyCollection<(int Priority, string Type, string Name)> operators)
    {
        Parts.IsAmbient |= operators.Count > 0;
        environment.UserOperators.UnionWith(operators);
    }

    /// <inheritdoc cref="LoadEnvironment.SearchPaths"/>
    public LoadTimeSearchPaths SearchPaths => environment.SearchPaths;

    /// <summary>Takes a clause that a run has made as if it stood here. The reader of the file sets it.</summary>
    public Action<Term> Compile { get; set; } = _ => { };

    /// <summary>Lets a load or a declaration act on another module.</summary>
    public bool Within(ModuleBuilder other, Func<bool> act)
    {
        ModuleBuilder own = Builder;
        own.Parts.IsAmbient |= other != own;
        Builder = other;
        bool result = act();
        Builder = own;
        Runner.Program.Touch(other);
        return result;
    }

    /// <summary>Puts something off until the loaded file has been read. It then finds the context as it is now.</summary>
    public void AfterLoad(Action act)
    {
        var now = (Builder, Place, Branch, VariableCount, Term);
        file.AfterLoad.Enqueue(() =>
        {
            (Builder, Place, Branch, VariableCount, Term) = now;
            IsAnnotation = false;
            act();
        });
    }

    /// <summary>Does what was put off until the end of the loaded file.</summary>
    public void EndLoad()
    {
        while (file.AfterLoad.TryDequeue(out Action? act))
        {
            act();
        }

        SearchPaths.Update(ended: LoadedFile);
    }

    public Declaration AsDeclaration(Term term) =>
        new(term, Math.Max(VariableCount, Conversion.SlotCount(term)), Module, Place)
        {
            Branch = Branch,
            DoubtfulSigns = Builder.ConditionalSyntax.SignsIn(Branch),
        };

    /// <summary>Reads another file as if its text stood here.</summary>
    public void Include(OpenedSource included, Span span)
    {
        if (file.IsWithin(included.File))
        {
            Report(Cause.UnresolvedModule, span, "this file is included from within itself", "remove the directive");
        }
        else if (Parts.Loads.Count > LoadingLimits.LoadsInModule)
        {
            string what = $"this module loads or includes more than {LoadingLimits.LoadsInModule} files";
            Report(Cause.InputRefused, span, what);
            Builder.MayRewriteAnything(new BlindSpot(BlindSpotKind.Limit, new Place(File, span), what, "split the module"));
        }
        else
        {
            environment.Loader.Include(new OpenFile(included, file), Builder, Branch);
        }
    }

    public void BeginTestUnit(string name)
    {
        enclosing.Push(Builder);
        Builder = environment.Loader.NewTestUnit(name, Builder, File);
    }

    public void EndTestUnit() => Builder = enclosing.TryPop(out ModuleBuilder? outer) ? outer : Builder;
}
