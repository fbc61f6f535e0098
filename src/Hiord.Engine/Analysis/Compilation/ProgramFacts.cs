using System.Collections.Concurrent;
using Hiord.Analysis.Code;
using Hiord.Loading.Resolution;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>What the text of the whole project says about closures and the database. Any thread may use it.</summary>
internal sealed class ProgramFacts
{
    private readonly ProgramCode code;

    /// <summary>For each module, all that are linked to it by imports in either direction. No term travels further.</summary>
    private readonly Dictionary<Module, Neighbourhood> neighbourhoods = [];
    private readonly ILookup<Module, Module> importers;
    private readonly ConcurrentDictionary<Module, List<Predicate>> heldLibraryPredicates = new();
    private readonly ConcurrentDictionary<Module, List<Predicate>> built = new();
    private readonly ConcurrentDictionary<Module, Lazy<NameFlow>> flows = new();
    private readonly ConcurrentDictionary<Module, List<Predicate>> candidates = new();
    private readonly ConcurrentDictionary<Module, ILookup<string, Predicate>> candidatesByName = new();

    public ProgramFacts(ProgramCode code)
    {
        this.code = code;
        importers = code
            .Project.Modules.SelectMany(module => module.Dependencies, (module, imported) => (module, imported))
            .ToLookup(link => link.imported, link => link.module);
        foreach (Module first in code.Project.Modules.Where(module => !neighbourhoods.ContainsKey(module)))
        {
            Neighbourhood linked = neighbourhoods[first] = new Neighbourhood(this, [first]);
            for (int i = 0; i < linked.Modules.Count; i++)
            {
                Module module = linked.Modules[i];
                linked.Modules.AddRange(
                    module.Dependencies.Concat(importers[module]).Where(next => !next.IsLibrary && neighbourhoods.TryAdd(next, linked))
                );
            }
        }
    }

    public bool IsImported(Module module) => importers.Contains(module);

    /// <summary>The hazards in all the modules that a module's terms may come from.</summary>
    public Hazards HazardsAround(Module module) => Around(module).Survey.Value.Hazards;

    /// <summary>The functors behind <see cref="Hazards.WokenKnownUpdates"/> and <see cref="Hazards.AssertedKnownUpdates"/>.</summary>
    public IReadOnlySet<Functor> UpdatedAround(Module module) => Around(module).Survey.Value.Updated;

    /// <summary>The built-in and library predicates that a module may call as closures, since it holds their names as data.</summary>
    public List<Predicate> HeldLibraryPredicates(Module module) => heldLibraryPredicates.GetOrAdd(module, _ =>
    {
        DataFunctors data = code.FactsOf(module).Data;
        IEnumerable<Predicate> qualified = data
            .Qualified.GroupBy(use => use.Module, use => use.Name)
            .SelectMany(names =>
                StandardLibrary.For(module.Dialect)
                    .FindByName(names.Key)?.Exports.Values.Where(one => names.Contains(one.Functor.Name)) ?? []
            );
        return
        [
            .. SystemPredicates
                .Named(module, data.HasName)
                .Where(held => !module.Predicates.ContainsKey(held.Functor))
                .Concat(qualified)
                .Where(held => Enumerable.Range(0, held.Functor.Arity + 1).Any(given => data.Contains(held.Functor with { Arity = given }))
                    || !data.HasName(held.Functor.Name))
                .Distinct(),
        ];
    });

    /// <summary>
    /// Those of them with some effects whose names can reach a call. Most are plain atoms, such as <c>when</c> or <c>alarm</c>.
    /// </summary>
    public IEnumerable<Predicate> CallableLibraryPredicates(Module module, LibraryEffects anyOf) =>
        HeldLibraryPredicates(module).Where(held => code.Has(held, anyOf) && FlowIn(module).Callable.Contains(held.Functor.Name));

    /// <summary>
    /// The project's predicates that a module may call as closures: those that it names as data or builds, and its lambdas.
    /// </summary>
    public IEnumerable<Predicate> HeldPredicates(Module module) =>
        GoalCandidates(module)
            .Where(held => code.FactsOf(module).Data.HasName(held.Functor.Name) || code.LambdaOf(held.Functor.Name) is not null)
            .Concat(Renamed(module).Where(held => code.FactsOf(module).Data.HasName(held.Name)).Select(held => held.Predicate))
            .Concat(code.FactsOf(module).Lambdas.SelectMany(Extended))
            .Concat(Built(module));

    /// <summary>The predicates that fit a name which a module, or one below it, builds or looks up, and which may be called here.</summary>
    public List<Predicate> Built(Module module) => built.GetOrAdd(module, _ =>
        Fitting(module, [.. FlowIn(module).Called, .. FlowIn(module).CallsForeignNames
            ? Below([module]).SelectMany(below => FlowIn(below).Leaving) : []])
    );

    /// <summary>
    /// The predicates whose names may be in a term of unknown type that a module hands to unseen code. A built name counts where a
    /// part of it is known.
    /// </summary>
    public IEnumerable<Predicate> Escaping(Module module) =>
        GoalCandidates(module)
            .Where(held => FlowIn(module).Escaping.Contains(held.Functor.Name))
            .Concat(Renamed(module).Where(held => FlowIn(module).Escaping.Contains(held.Name)).Select(held => held.Predicate))
            .Concat(code.FactsOf(module).Lambdas.Where(lambda => FlowIn(module).Escaping.Contains(lambda.Name)).SelectMany(Extended))
            .Concat(Fitting(module, FlowIn(module).Leaving.FindAll(pattern => pattern != NamePattern.Any)));

    /// <summary>Those of them that may bear their module's name, and so can be called from any module.</summary>
    public IEnumerable<Predicate> EscapingQualified(Module module) =>
        code.FactsOf(module).Data.Contains(new Functor(":", 2)) || module.Predicates.Values.Any(own => own.MetaArguments is not null)
            ? Escaping(module).Where(held => MayBeQualified(module, held))
            : [];

    /// <summary>
    /// The predicates that a closure may mean when it is called in a module. A name is resolved in the module that
    /// wrote it, and a term does not say which that was, so every module that holds the name as data counts.
    /// </summary>
    public List<Predicate> Meanings(Module caller, Module near, Functor closure, int extra, bool isQualified)
    {
        Functor goal = closure with { Arity = closure.Arity + extra };
        Predicate? here = code.Project.Resolve(caller, goal);
        IEnumerable<Module> writers = Around(near).Writers.Value[closure];
        if (
            here is not null
            && (isQualified || caller.Profile.Semantics.ResolvesClosuresWhereCalled)
            && (caller.IsLibrary || writers.Contains(caller))
        )
        {
            return [here];
        }

        List<Predicate> meanings = [.. writers.Select(writer => code.Project.Resolve(writer, goal)).OfType<Predicate>().Distinct()];
        return here is not null && !meanings.Contains(here) && (meanings.Count == 0 || caller.Profile.Semantics.ResolvesClosuresWhereCalled)
            ? [here, .. meanings]
            : meanings;
    }

    /// <summary>The project's predicates that a name held as data may stand for, with any number of further arguments.</summary>
    public IEnumerable<Predicate> Named(Module near, Functor closure) =>
        Around(near)
            .Writers.Value[closure]
            .SelectMany(writer => candidatesByName.GetOrAdd(writer, CandidatesByName)[closure.Name])
            .Where(predicate => predicate.Functor.Arity >= closure.Arity)
            .Distinct();

    /// <summary>
    /// What else a goal may mean under a module that is not known: a predicate of a module that is loaded from here,
    /// or any that has or may reach an assertion. The other exports are entries already.
    /// </summary>
    public IEnumerable<Predicate> InAnyModule(Module near, Functor goal) =>
        code
            .Project.Having(goal)
            .Select(module => module.Predicates.GetValueOrDefault(goal))
            .OfType<Predicate>()
            .Where(predicate =>
                (near.Dependencies.Contains(predicate.Module) && predicate.Module.Exports.GetValueOrDefault(goal) != predicate)
                || code.Specification.AssertionsOf(predicate).Any(assertion => assertion.Origin == AssertionOrigin.Written)
                || (predicate.Module.HasAssertions && predicate.Module.Exports.GetValueOrDefault(goal) != predicate)
            );

    /// <summary>What a goal whose functor was lost may be: an exported predicate, one whose name occurs as data, or a lambda.</summary>
    public List<Predicate> GoalCandidates(Module module) => candidates.GetOrAdd(module, _ =>
        {
            ModuleFacts facts = code.FactsOf(module);
            IEnumerable<Predicate> named = module
                .Predicates.Values.Concat(module.Parent?.Predicates.Values ?? Enumerable.Empty<Predicate>())
                .Where(predicate => facts.Data.HasName(predicate.Functor.Name));
            return
            [
                .. module
                    .Exports.Values.Concat(module.Imports.Values)
                    .Concat(named)
                    .Concat(Qualified(module))
                    .Concat(facts.Lambdas.SelectMany(Extended))
                    .Where(predicate =>
                        !predicate.Module.IsLibrary
                        && !predicate.Has(PredicateTraits.Property | PredicateTraits.PredicateProperty | PredicateTraits.Annotation)
                    )
                    .Concat(facts.Lambdas.Select(lambda => lambda.CalledWith(lambda.Parameters.Count)!))
                    .Distinct(),
            ];
        });

    /// <summary>The predicates that a module names as data under a module's name.</summary>
    public IEnumerable<Predicate> Qualified(Module writer) =>
        from names in code.FactsOf(writer).Data.Qualified.GroupBy(use => use.Module, use => use.Name)
        let owner = writer.Dependencies.Prepend(writer).FirstOrDefault(module => module.Name == names.Key && !module.IsLibrary)
        where owner is not null
        let wanted = names.ToHashSet()
        from predicate in owner.Predicates.Values.Concat(owner.Imports.Values)
        where wanted.Contains(predicate.Functor.Name)
        select predicate;

    /// <summary>The predicates that the modules below a unit write with a module's name. Such a closure may come up unseen.</summary>
    public IEnumerable<Predicate> QualifiedBelow(IReadOnlyList<Module> unit) =>
        Below(unit)
            .Where(module => module.HasAssertions || module.Dependencies.Any(imported => imported.HasAssertions))
            .SelectMany(Qualified)
            .Where(predicate => !predicate.Module.IsLibrary);

    /// <summary>Whether a dynamic predicate can only hold its clauses and the facts that its own module asserts by name.</summary>
    public bool IsPrivate(Predicate dynamic)
    {
        Module module = dynamic.Module;
        return !module.IsLibrary
            && module.HasModuleDeclaration
            && !module.MayDefineMore
            && !dynamic.Definition.RunsUnseenCode
            && !dynamic.Has(PredicateTraits.Hook)
            && !module.Exports.ContainsKey(dynamic.Functor)
            && !module.NamesInUnreadText.Contains(dynamic.Functor.Name)
            && code.FactsOf(module) is { AssertsUnknownClauses: false } facts
            && !facts.Data.HasName(dynamic.Functor.Name)
            && !facts.HoldsAssertAsData
            && Around(module).Modules.TrueForAll(other => other == module || !MayAssert(code.FactsOf(other), dynamic));
    }

    /// <summary>A lambda that gets more arguments than it has parameters adds them to its body.</summary>
    public static IEnumerable<Predicate> Extended(Lambda lambda) =>
        Functor.Of(lambda.Body) is { } body && !CompiledBuiltins.IsControl(body)
            ? lambda.Module.Predicates.Values.Where(one => one.Functor.Name == body.Name && one.Functor.Arity > body.Arity)
            : [];

    /// <summary>The project's predicates that a module imports <c>as</c> another name.</summary>
    private static IEnumerable<(string Name, Predicate Predicate)> Renamed(Module module) =>
        from import in module.Imports
        where import.Key != import.Value.Functor && !import.Value.Module.IsLibrary
        select (import.Key.Name, import.Value);

    private ILookup<string, Predicate> CandidatesByName(Module module) =>
        GoalCandidates(module)
            .Select(predicate => (predicate.Functor.Name, Predicate: predicate))
            .Concat(Renamed(module))
            .ToLookup(named => named.Name, named => named.Predicate);

    /// <summary>A module that is only ever named, such as <c>user</c> with no file, has no text to hold names in.</summary>
    private Neighbourhood Around(Module module) => neighbourhoods.GetValueOrDefault(module) ?? new Neighbourhood(this, []);

    private static IEnumerable<Module> Below(IReadOnlyList<Module> unit)
    {
        List<Module> reached = [.. unit];
        HashSet<Module> seen = [.. unit];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange(reached[i].Dependencies.Where(imported => !imported.IsLibrary && seen.Add(imported)).ToList());
        }

        return reached.Skip(unit.Count);
    }

    private static List<Predicate> Fitting(Module module, List<NamePattern> patterns) =>
        patterns.Count == 0
            ? []
            :
            [
                .. module.Predicates.Values.Where(own =>
                    !own.Has(PredicateTraits.PredicateProperty | PredicateTraits.Annotation)
                    && patterns.Exists(pattern => pattern.Fits(own.Functor.Name))
                ),
            ];

    private NameFlow FlowIn(Module module) =>
        flows.GetOrAdd(module, key => new Lazy<NameFlow>(() => new NameFlow(code, key, HeldLibraryPredicates(key)))).Value;

    /// <summary>
    /// It is written under a module's name, or the module has a meta-predicate or a <c>M:G</c> that may put it under one.
    /// </summary>
    private bool MayBeQualified(Module module, Predicate held) =>
        code.FactsOf(module).Data.Qualified.Any(use => use.Name == held.Functor.Name || use.Name == DataFunctors.AnyName)
        || code.LambdaOf(held.Functor.Name) is not null
        || module.Predicates.Values.Any(own => own.MetaArguments is not null);

    private static bool MayAssert(ModuleFacts facts, Predicate dynamic) =>
        facts.Asserted.Contains(dynamic)
        || facts.Data.Qualified.Contains((dynamic.Module.Name, dynamic.Functor.Name))
        || (
            (facts.AssertsUnknownClauses || facts.HoldsAssertAsData)
            && (facts.Data.HasName(dynamic.Functor.Name) || facts.Data.Qualified.Contains((dynamic.Module.Name, DataFunctors.AnyName)))
        );

    private sealed class Neighbourhood(ProgramFacts facts, List<Module> modules)
    {
        public List<Module> Modules => modules;

        public Lazy<ILookup<Functor, Module>> Writers { get; } =
            new(() =>
                modules
                    .SelectMany(module => facts.code.FactsOf(module).Data.All, (module, functor) => (module, functor))
                    .ToLookup(use => use.functor, use => use.module)
            );

        public Lazy<(Hazards Hazards, IReadOnlySet<Functor> Updated)> Survey { get; } =
            new(() => new HazardSurvey(facts.code, facts).Of(modules));
    }
}
