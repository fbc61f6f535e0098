using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Building;

/// <summary>
/// A clause or a declaration that names a predicate. Which predicate that is can be decided only once all files are read.
/// </summary>
internal sealed record Mention(string? Qualifier, Functor Functor, PredicateTraits Traits = PredicateTraits.None)
{
    public Clause? Clause { get; set; }

    /// <summary>The clause as it was written, which is what a term expansion gets.</summary>
    public Term? Written { get; init; }

    /// <summary>The loaded file that holds the clause, itself or through an include.</summary>
    public SourceFile? LoadedFile { get; init; }

    public MetaArgument[]? MetaArguments { get; init; }

    /// <summary>False for a declaration, such as <c>meta_predicate</c>, that leaves a predicate undefined.</summary>
    public bool Defines { get; init; } = true;

    public Predicate? Predicate { get; set; }
}
