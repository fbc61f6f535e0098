using Hiord.Interpreter.Builtins;
using Hiord.Interpreter.Builtins.Core;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Execution;

/// <summary>The predicates that runs have needed so far, in the form that runs. Several machines on one thread may share it.</summary>
internal sealed class ProcedureTable(IProgram program)
{
    private const PredicateTraits Harmless =
        PredicateTraits.Dynamic | PredicateTraits.Hook | PredicateTraits.Property | PredicateTraits.Annotation;

    private readonly Dictionary<(Module, Functor, bool), Procedure?> meanings = [];
    private readonly Dictionary<Predicate, Procedure> procedures = [];
    private readonly HashSet<Functor> resolvedNames = [];

    public IProgram Program => program;

    /// <summary>What a goal means in a module. Null if nothing.</summary>
    public Procedure? Find(Module module, Functor functor, bool inTest = false)
    {
        if (!meanings.TryGetValue((module, functor, inTest), out Procedure? procedure))
        {
            resolvedNames.Add(functor);
            meanings[(module, functor, inTest)] = procedure = Resolve(module, functor, inTest);
        }

        return procedure;
    }

    public Procedure Of(Predicate predicate) =>
        procedures.TryGetValue(predicate, out Procedure? known) ? known : procedures[predicate] = program.Refine(Describe(predicate));

    /// <summary>Whether the table would be out of date if this predicate were new, or had changed.</summary>
    public bool DependsOn(Predicate predicate) => procedures.ContainsKey(predicate) || resolvedNames.Contains(predicate.Functor);

    /// <summary>Forgets everything. Less would not do, since compiled clauses remember the procedures that they call.</summary>
    public void Clear()
    {
        meanings.Clear();
        procedures.Clear();
        resolvedNames.Clear();
    }

    private static Procedure Describe(Predicate predicate) =>
        predicate.Module.IsLibrary
            ? new Procedure(predicate.Functor, predicate)
            {
                Native = StandardBuiltins.Table.Find(predicate.Functor, predicate.Module),
                RunsFromClauses = predicate.Clauses.Count > 0
                    && (predicate.Traits & ~PredicateTraits.Property) == 0
                    && !IsApproximate(predicate),
            }
            : new Procedure(predicate.Functor, predicate)
            {
                RunsFromClauses = (predicate.Traits & ~Harmless) == 0
                    && (predicate.Clauses.Count > 0 || predicate.Has(PredicateTraits.Dynamic))
                    && predicate.Clauses.TrueForAll(clause => clause.IsSingleSided == predicate.Clauses[0].IsSingleSided),
            };

    /// <summary>A library's description marks the clauses that give more answers than the real predicate does.</summary>
    private static bool IsApproximate(Predicate predicate) =>
        Conversion.Subterms(predicate.LibraryDeclarations.Select(declaration => declaration.Term))
            .Any(part => part is Atom { Name: "approximate" });

    private Procedure? Resolve(Module module, Functor functor, bool inTest)
    {
        if (ControlBuiltins.Construct(functor) is { } construct)
        {
            return new Procedure(functor, null) { Native = construct };
        }

        Predicate? predicate = program.Resolve(module, functor, inTest);
        if (predicate is not { Module.IsLibrary: false } && program.FindBuiltin(functor, inTest) is { } ofHost)
        {
            return new Procedure(functor, predicate) { Native = ofHost };
        }

        if (predicate is not null)
        {
            return Of(predicate);
        }

        // A library's description may use a built-in that its dialect's programs cannot.
        return module.IsLibrary && StandardBuiltins.Table.Find(functor, module) is { } native
            ? new Procedure(functor, null) { Native = native }
            : null;
    }
}
