using Hiord.Platform.Builtins;
using Hiord.Program;

namespace Hiord.Analysis.Code;

/// <summary>What the text of one module says about the calls that cannot be read off its goals.</summary>
internal sealed class ModuleFacts
{
    private static readonly string[] Asserts = BuiltinCatalog.NamesWith(BuiltinRoles.AddsClauses);

    /// <summary>A closure can only be made from one of these.</summary>
    public DataFunctors Data { get; } = new();

    public List<Lambda> Lambdas { get; } = [];

    /// <summary>The module's clauses, directives and lambdas.</summary>
    public List<CompiledClause> Clauses { get; } = [];

    /// <summary>One predicate with no arguments for each directive.</summary>
    public List<Predicate> Directives { get; } = [];

    /// <summary>The predicates that it asserts facts of by name.</summary>
    public HashSet<Predicate> Asserted { get; } = [];

    /// <summary>It asserts something that is not written out as a fact.</summary>
    public bool AssertsUnknownClauses { get; set; }

    /// <summary>It may call an assert as a closure.</summary>
    public bool HoldsAssertAsData => Data.HasAnyName(Asserts);

    /// <summary>The built-in and library predicates that its goals name.</summary>
    public HashSet<Predicate> LibraryCallees { get; } = [];

    /// <summary>A head or a unification matches <c>&gt;&gt;</c>, so such terms may be data here.</summary>
    public bool TakesLambdasApart { get; init; }
}
