using Hiord.Loading.Building;
using Hiord.Loading.Finding;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>The modules once all files are read. The steps of linking complete them through this.</summary>
internal sealed class ProjectBuilder(
    List<ModuleBuilder> begun, List<ModuleBuilder> finished, LoadDiagnostics diagnostics, SourceFinder finder)
{
    private readonly Dictionary<ModuleBuilder, HashSet<Functor>> called = [];

    /// <summary>The modules in the order in which reading began.</summary>
    public List<ModuleBuilder> Builders { get; } = begun;

    /// <summary>The modules in the order in which reading ended: each after what it loads, cycles aside.</summary>
    public List<ModuleBuilder> InDependencyOrder => finished;

    /// <summary>Resolves names with what has been linked so far.</summary>
    public LoadedProject Project { get; } = new(begun.ConvertAll(builder => builder.Module), finder.Stubs);

    /// <summary>The builder of each of the project's modules. Libraries have none.</summary>
    public IReadOnlyDictionary<Module, ModuleBuilder> BuilderOf { get; } = begun.ToDictionary(builder => builder.Module);

    public LoadDiagnostics Diagnostics => diagnostics;

    public SourceFinder Finder => finder;

    /// <summary>The modules of packs that were loaded because their index has a name that the project uses.</summary>
    public required Dictionary<Functor, ModuleBuilder> Autoloaded { get; init; }

    /// <summary>Whether a file starts a program when it is loaded, and so is meant to be given to Prolog by itself.</summary>
    public static bool IsProgram(ModuleBuilder builder) => builder.Parts.OtherDeclarations.Exists(each => each.Term
        is Compound { Name: "initialization", Arguments: [_, Atom { Name: "main" or "program" }] or [Atom { Name: "main" }] });

    /// <summary>Whether a module writes a term with this functor, or passes a closure that a meta-predicate completes to it.</summary>
    public bool Calls(ModuleBuilder builder, Functor functor)
    {
        if (!called.TryGetValue(builder, out HashSet<Functor>? functors))
        {
            called[builder] = functors = [];
            foreach (Clause clause in builder.Mentions.Select(each => each.Clause).OfType<Clause>().Concat(builder.Parts.Directives))
            {
                functors.UnionWith(clause.Body is Atom only ? [new Functor(only.Name, 0)] : []);
                TermTraversal.Walk(clause.Body, part => AddCalls(builder.Module, part, functors));
            }
        }

        return functors.Contains(functor);
    }

    public bool IsStub(ModuleBuilder builder) => finder.Stubs.Contains(builder.Module.Files[0].Path);

    /// <summary>Makes a name unknown in a module, since it may mean any of several predicates there, or one that we do not see.</summary>
    public void MarkUnsure(ModuleBuilder builder, Functor name, BlindSpot spot, params IReadOnlyList<Predicate> candidates)
    {
        if (!builder.Module.Predicates.ContainsKey(name))
        {
            builder.AddPlaceholder(name, PredicateTraits.Incomplete, spot);
        }

        foreach (Predicate candidate in candidates)
        {
            MarkCalledUnseen(candidate);
        }
    }

    /// <summary>Makes a name unknown whose meaning depends on what is loaded. That is a blind spot if the module calls it.</summary>
    public void MarkAmbiguous(ModuleBuilder builder, Functor name, IReadOnlyList<Predicate> meanings)
    {
        if (!Calls(builder, name))
        {
            builder.AddDeclared(name, PredicateTraits.Incomplete);
        }

        MarkUnsure(builder, name, StandardBlindSpots.Ambiguous(new Place(builder.Module.Files[0], default), name), meanings);
    }

    /// <summary>Notes that calls which we cannot resolve may reach a predicate, with any arguments.</summary>
    public void MarkCalledUnseen(Predicate predicate) =>
        BuilderOf.GetValueOrDefault(predicate.Module)?.Parts.NamesInUnreadText.Add(predicate.Functor.Name);

    private void AddCalls(Module module, Term term, HashSet<Functor> functors)
    {
        // An atom is data, unless it stands where a goal does.
        if (term is not Compound compound)
        {
            return;
        }

        Functor goal = new(compound.Name, compound.Arity);
        functors.Add(goal);
        if (GoalTerms.IsControl(term) || goal.Name is ":" or "^" or ">>" or "call")
        {
            functors.UnionWith(compound.Arguments.OfType<Atom>().Select(atom => new Functor(atom.Name, 0)));
        }

        foreach ((MetaArgument meta, Term argument)
            in (Project.Resolve(module, goal)?.MetaArguments ?? []).Zip(TermShapes.ArgumentsOf(term)))
        {
            if (meta.Kind is MetaKind.Closure or MetaKind.QuantifiedGoal or MetaKind.GrammarBody && Functor.Of(argument) is { } closure)
            {
                functors.Add(closure with { Arity = closure.Arity + (meta.Kind == MetaKind.GrammarBody ? 2 : meta.ExtraArguments) });
            }
        }
    }
}
