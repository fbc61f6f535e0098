using Hiord.Program;
using Hiord.Rules.Reading;
using Hiord.Tools.Editing;
using Hiord.Verification.Results;

namespace Hiord.Tools.Inference;

/// <summary>Text that inference adds to a file, with its offset in the final revision.</summary>
internal sealed record Addition(string Path, int Offset, string Text, int Assertions);

/// <summary>
/// Proposes assertions, verifies the project with them in memory, and weakens or drops what is not proved. It goes on
/// until a round adds nothing. That last round is just what a second run would do, so a second run changes nothing.
/// </summary>
internal sealed class AssertionInference
{
    /// <summary>
    /// Predicates that get no assertion: their clauses may not be all that they do, or they are part of the specification.
    /// </summary>
    private const PredicateTraits LeftAlone =
        PredicateTraits.Dynamic
        | PredicateTraits.Multifile
        | PredicateTraits.Foreign
        | PredicateTraits.Incomplete
        | PredicateTraits.Property
        | PredicateTraits.PredicateProperty
        | PredicateTraits.Conditional
        | PredicateTraits.Annotation;

    /// <param name="original">The project, with its predicates described.</param>
    /// <exception cref="InvalidInputException">The project cannot be verified.</exception>
    public AssertionInference(Revision original)
    {
        Revision = original;
        original.RequireComplete();
        while (Round() is var (next, annotations))
        {
            Additions =
            [
                .. Additions
                    .Select(old => old with { Offset = next.Forward(old.Path, old.Offset) })
                    .Concat(
                        annotations.Select(made => new Addition(
                            made.Edit.Place.File.Path,
                            next.StartOf(made.Edit),
                            made.Edit.Text,
                            made.Assertions
                        ))
                    )
                    .OrderBy(addition => addition.Path, StringComparer.Ordinal)
                    .ThenBy(addition => addition.Offset),
            ];
            Revision = next;
        }
    }

    /// <summary>The project with the assertions in it.</summary>
    public Revision Revision { get; private set; }

    /// <summary>In the order of the files and their text.</summary>
    public List<Addition> Additions { get; private set; } = [];

    /// <summary>The loop ends: every trial that fails weakens or drops a proposal, and each can be weakened only a few times.</summary>
    private (Revision, List<Annotation>)? Round()
    {
        List<Proposal> proposals = Proposals();
        Annotator annotator = new(Revision.Pipeline.Specification);
        while (
            annotator.Annotate(proposals.Where(proposal => !proposal.IsDropped)) is var annotations
            && annotations.Exists(made => made.Assertions > 0)
        )
        {
            if (annotations.FindAll(made => !Revision.CanMake(made.Edit)) is { Count: > 0 } unwritable)
            {
                unwritable.ForEach(made =>
                    proposals
                        .FindAll(one => made.Proposal is null ? one.File == made.Edit.Place.File : one == made.Proposal)
                        .ForEach(one => one.Drop())
                );
                continue;
            }

            Revision trial = Revision.With(annotations.Select(made => made.Edit));
            if (new ProposalCheck(Revision, trial, annotations).Passes())
            {
                return (trial, annotations);
            }
        }

        return null;
    }

    private List<Proposal> Proposals()
    {
        (Project project, bool isClosed) = (Revision.Pipeline.Project, Revision.Pipeline.VerifierSettings.Entries.Count > 0);

        // Text that several modules include would have to be true in each of them.
        HashSet<string> files = [.. Revision.Pipeline.Sources.Files];
        files.ExceptWith(
            project
                .Modules.Where(module => !module.IsTestUnit)
                .SelectMany(module => module.Files)
                .GroupBy(file => file.Path)
                .Where(group => group.Count() > 1)
                .Select(group => group.Key)
        );
        List<Place> unread =
        [
            .. Revision
                .Result.Findings.Concat(Revision.Result.Suppressed)
                .Where(finding => finding.Rule == MalformedAssertionRule.Declared || finding.Rule == SyntaxErrorRule.Declared)
                .Select(finding => finding.Location.Place),
        ];
        return
        [
            .. Revision
                .Pipeline.Outcome.Inferred.Where(signature => files.Contains(signature.Place.File.Path) && IsWanted(signature))
                .Select(signature => new Proposal(signature, IsOpen(signature.Predicate))),
        ];

        bool IsWanted(InferredSignature signature) =>
            signature.Predicate is { Functor.Arity: > 0, Module.IsTestUnit: false } predicate
            && signature.Context is not null
            && !predicate.Has(LeftAlone)
            && predicate.Clauses[0].IsAsWritten
            && Revision.Pipeline.Specification.AssertionsOf(predicate).Count == 0
            && !unread.Exists(place =>
                place.File == signature.Place.File && Mentions.Name(SentenceAt(place, predicate.Module), predicate.Functor.Name)
            );

        // Outside code may call a module's exports, and any predicate of a script unless the configuration lists the entries.
        bool IsOpen(Predicate predicate) =>
            predicate.Has(PredicateTraits.Hook)
            || Revision.Pipeline.VerifierSettings.Entries.Any(entry =>
                entry == $"{predicate}" || entry == $"{predicate.Module}:{predicate}"
            )
            || (predicate.Module.HasModuleDeclaration ? predicate.Module.Exports.ContainsValue(predicate) : !isClosed);
    }

    /// <summary>The assertion that a fault lies in, or else its line.</summary>
    private static string SentenceAt(Place fault, Module module) =>
        module.Declarations.FirstOrDefault(declaration => EditedText.Overlap(declaration.Place, fault)) is { Place: var place }
            ? place.File.Slice(place.Span)
            : fault.File.Line(fault.File.Position(fault.Span.Start).Line);
}
