using System.Collections.Concurrent;
using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Program.Libraries;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>The compiled clauses of a project and of the libraries that it uses. Any thread may use it.</summary>
internal sealed class ProgramCode
{
    private readonly ConcurrentDictionary<Predicate, CompiledClause[]> clauses = new();
    private readonly ConcurrentDictionary<Module, Lazy<ModuleFacts>> modules = new();
    private readonly ConcurrentDictionary<string, Lambda> lambdas = new();
    private readonly ConcurrentDictionary<(Module, Functor), Predicate> generated = new();
    private readonly ConcurrentDictionary<Predicate, LibraryEffects> effects = new();
    private readonly Module engine = new("$engine", Dialect.Swi) { IsLibrary = true };

    public ProgramCode(Specification specification)
    {
        Specification = specification;
        Resolver = new LiteralResolver(specification);
        GrammarCall = Internal(new Functor("$phrase", 3));
    }

    public Specification Specification { get; }

    public Project Project => Specification.Project;

    public TypeStore Store { get; } = new();

    public LiteralResolver Resolver { get; }

    /// <summary>False only where no type can hold a lambda yet.</summary>
    public bool HasLambdas { get; private set; }

    /// <summary><c>phrase/3</c> of a body that is not written out.</summary>
    public Predicate GrammarCall { get; }

    public CompiledClause[] ClausesOf(Predicate predicate)
    {
        if (!clauses.TryGetValue(predicate, out CompiledClause[]? compiled))
        {
            if (!predicate.Module.IsLibrary && predicate.Module.Predicates.GetValueOrDefault(predicate.Functor) == predicate)
            {
                FactsOf(predicate.Module);
            }

            compiled = clauses.GetOrAdd(predicate, _ => Compile(predicate, new TypeLattice(Store), new ModuleFacts()));
        }

        return compiled;
    }

    /// <summary>Compiles a module of the project, once.</summary>
    public ModuleFacts FactsOf(Module module) => modules.GetOrAdd(module, key => new Lazy<ModuleFacts>(() => CompileModule(key))).Value;

    public Lambda Register(Lambda lambda)
    {
        HasLambdas = true;
        return lambdas.GetOrAdd(lambda.Name, lambda);
    }

    /// <summary>Whether a type holds a lambda with variables of its own. Its closure leaves them out, and so looks ground.</summary>
    public bool HidesVariables(RegularType type) =>
        HasLambdas
        && type.HasCompounds
        && type.Reachable().Exists(part => Array.Exists(part.Symbols, symbol => LambdaOf(symbol.Name) is { HasOwnVariables: true }));

    public Lambda? LambdaOf(string name) =>
        name.StartsWith(Lambda.Prefix, StringComparison.Ordinal) ? lambdas.GetValueOrDefault(name) : null;

    /// <summary>A built-in that only generated clauses call.</summary>
    public Predicate Internal(Functor functor) => generated.GetOrAdd((engine, functor), key => new Predicate(key.Item1, key.Item2));

    /// <summary>A predicate that stands for something in a module that is not one. Like a library's, its goals are the caller's.</summary>
    public Predicate Generated(Module module, Functor functor, Func<Term[], Term>? body = null) =>
        generated.GetOrAdd((module, functor), _ =>
        {
            Predicate predicate = new(engine, functor);
            if (body is not null)
            {
                Term[] arguments = [.. Enumerable.Range(0, functor.Arity).Select(i => new Variable("_", i))];
                Term goal = body(arguments);
                int count = Math.Max(functor.Arity, Terms.Variables(goal).Select(variable => variable.Index + 1).DefaultIfEmpty().Max());
                predicate.Clauses.Add(
                    new Clause(arguments, goal, count, module, new Place(new SourceFile(engine.Name, string.Empty), default))
                );
            }

            return predicate;
        });

    /// <summary>None for a predicate of the project or of the engine, whose clauses say what it does.</summary>
    public LibraryEffects EffectsOf(Predicate predicate) =>
        !predicate.Module.IsLibrary || IsGenerated(predicate) ? LibraryEffects.None : effects.GetOrAdd(predicate, DescribedEffects.Of);

    public bool Has(Predicate predicate, LibraryEffects anyOf) => (EffectsOf(predicate) & anyOf) != 0;

    /// <summary>A predicate of the engine that no other shares, whatever its name.</summary>
    public Predicate Unshared(Functor functor) => new(engine, functor);

    public bool IsGenerated(Predicate predicate) => predicate.Module == engine;

    private static bool IsLambdaPattern(Term term) => term is Compound { Name: ">>", Arguments: [Variable, Variable] };

    private static bool MatchesLambda(Term goal) =>
        goal is Compound { Name: "=", Arity: 2 } test && Array.Exists(test.Arguments, IsLambdaPattern);

    private ModuleFacts CompileModule(Module module)
    {
        TypeLattice lattice = new(Store);
        ModuleFacts facts = new()
        {
            TakesLambdasApart = module
                .Predicates.Values.SelectMany(predicate => predicate.Definition.Clauses)
                .Any(clause => Array.Exists(clause.Arguments, IsLambdaPattern) || TermTraversal.Contains(clause.Body, MatchesLambda)),
        };
        foreach (Clause directive in module.Directives)
        {
            facts.Directives.Add(new Predicate(module, new Functor(":-", 0)));
            facts.Directives[^1].Clauses.Add(directive);
        }

        foreach (Predicate predicate in module.Predicates.Values.Concat(facts.Directives))
        {
            facts.Clauses.AddRange(clauses.GetOrAdd(predicate, Compile(predicate, lattice, facts)));
        }

        for (int i = 0; i < facts.Lambdas.Count; i++)
        {
            Predicate lifted = facts.Lambdas[i].CalledWith(facts.Lambdas[i].Parameters.Count)!;
            facts.Clauses.AddRange(clauses.GetOrAdd(lifted, Compile(lifted, lattice, facts)));
        }

        return facts;
    }

    private CompiledClause[] Compile(Predicate predicate, TypeLattice lattice, ModuleFacts facts)
    {
        List<CompiledClause> compiled = [];
        List<Clause> sources = [.. predicate.Definition.Clauses];
        for (int start = 0; start < sources.Count;)
        {
            int end = sources.FindIndex(start, clause => clause.Body is not Atom { Name: "true" }) is >= 0 and var rule
                ? rule
                : sources.Count;
            List<Clause> run = sources[start..Math.Max(end, start + 1)];
            start += run.Count;
            if (
                run.Count >= CompilationLimits.OpenFacts
                || (run.Count >= CompilationLimits.GroundFacts && run.TrueForAll(fact => fact.Arguments.All(Terms.IsGround)))
            )
            {
                Action<Term> note = facts.Data.AddAllIn;
                run.ForEach(fact => Array.ForEach(fact.Arguments, note));
                compiled.AddRange(Summarise(predicate, run, new TermSummary(lattice)));
            }
            else
            {
                compiled.AddRange(run.Select(clause => ClauseCompiler.Compile(this, lattice, predicate, clause, facts)));
            }
        }

        return [.. compiled];
    }

    /// <summary>Facts whose arguments are of the same kinds go together, so that columns that vary together stay together.</summary>
    private IEnumerable<CompiledClause> Summarise(Predicate predicate, List<Clause> table, TermSummary summary)
    {
        List<List<Clause>> groups =
        [
            .. table
                .GroupBy(fact => fact.Arguments.Aggregate(0L, (kinds, term) => (kinds * 7)
                        + term switch
                        {
                            Atom => 1,
                            IntegerTerm => 2,
                            Compound => 3,
                            Variable => 4,
                            _ => 5,
                        }))
                .Select(group => group.ToList()),
        ];
        foreach (List<Clause> group in groups.Count > CompilationLimits.SummaryGroups ? [table] : groups)
        {
            RegularType[] columns =
            [
                .. Enumerable.Range(0, predicate.Functor.Arity).Select(i => summary.Of(group.ConvertAll(fact => fact.Arguments[i]))),
            ];

            // Columns with variables may have them in common, which a variable of the summary's own stands for.
            yield return new CompiledClause(predicate, group[0])
            {
                Table = new FactTable(group,
                    fact => ClauseCompiler.Compile(this, new TypeLattice(Store), predicate, fact, new ModuleFacts())),
                Head = [.. columns.Select(type => new TypedTemplate(type, [0]))],
                LastUse = [0],
            };
        }
    }
}
