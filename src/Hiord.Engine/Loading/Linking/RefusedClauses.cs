using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Linking;

/// <summary>The clauses that the Prolog system does not load: those for built-ins, and those with another neck than the first.</summary>
internal sealed class RefusedClauses
{
    private readonly List<(ModuleBuilder Builder, Mention Mention, Clause? First)> refused = [];
    private readonly Dictionary<Predicate, Clause> firstClauses = [];

    public void AddForBuiltin(ModuleBuilder builder, Mention mention) => Add(builder, mention, null);

    /// <summary>Whether a predicate takes a clause. SWI-Prolog lets the first clause decide between <c>:-</c> and <c>=&gt;</c>.</summary>
    public bool Admits(Predicate predicate, ModuleBuilder builder, Mention mention)
    {
        if (mention.Clause is not { } clause || firstClauses.TryAdd(predicate, clause))
        {
            return true;
        }

        Clause first = firstClauses[predicate];
        if (first.IsSingleSided == clause.IsSingleSided)
        {
            return true;
        }

        // Where it is not known which clause comes first, or what an expansion makes of them, either kind may be absent.
        if (first.IsConditional || first.MayBeRewritten || clause.MayBeRewritten || first.Place.File != clause.Place.File)
        {
            predicate.Traits |= PredicateTraits.Conditional;
            return true;
        }

        Add(builder, mention, first);
        return false;
    }

    /// <summary>Reports the first refused clause of each predicate, unless an expansion may have taken it.</summary>
    public void Report(LoadDiagnostics diagnostics)
    {
        foreach ((ModuleBuilder builder, Mention mention, Clause? first) in refused.DistinctBy(one => (one.Builder, one.Mention.Functor)))
        {
            if (mention.Clause is { IsConditional: false, MayBeRewritten: false } clause && !builder.IsTranslated)
            {
                diagnostics.Report(builder, Explain(mention.Functor, new Place(clause.Place.File, clause.HeadSpan), first));
            }
        }
    }

    private static Diagnostic Explain(Functor functor, Place head, Clause? first)
    {
        if (first is not null)
        {
            string neck = first.IsSingleSided ? "is a `=>` rule" : "is not a `=>` rule";
            return new(
                Cause.RefusedClause,
                head,
                $"this clause is ignored, since the first clause of {functor} {neck}",
                "use `=>` in all or in none"
            );
        }

        // Nobody means to define the comma: in `p :- a. b, c.` the fault is the full stop.
        string message = $"this clause is ignored, since the built-in {functor} cannot be redefined";
        return SystemPredicates.IsControl(functor)
            ? new(Cause.SyntaxError, head, message, "look for a full stop that should be a comma before it")
            : new(Cause.RefusedClause, head, message, "rename the predicate");
    }

    private void Add(ModuleBuilder builder, Mention mention, Clause? first)
    {
        if (mention.Clause is { } ignored)
        {
            TermTraversal.CollectNames(ignored.Body, builder.Parts.NamesInUnreadText);
            if (ignored.Body is not Atom)
            {
                // The system's own predicate is one cause for all the clauses that it is given.
                builder.SkipText(
                    ignored.Place,
                    new BlindSpot(
                        BlindSpotKind.UnreadText,
                        ignored.Place,
                        $"the clauses for the built-in {mention.Functor} are not loaded",
                        "rename the predicate"
                    )
                    {
                        IsShared = true,
                    }
                );
            }

            refused.Add((builder, mention, first));
        }
    }
}
