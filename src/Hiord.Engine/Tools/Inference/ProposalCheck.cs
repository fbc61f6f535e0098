using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Running;
using Hiord.Syntax;
using Hiord.Tools.Editing;

namespace Hiord.Tools.Inference;

/// <summary>
/// One verification of the project with proposed assertions in it. Where it fails, it weakens the proposals that are to blame.
/// </summary>
/// <param name="before">The project without them.</param>
/// <param name="after">The project with them.</param>
/// <param name="annotations">The edits between the two.</param>
internal sealed class ProposalCheck(Revision before, Revision after, List<Annotation> annotations)
{
    private readonly Dictionary<Label, Proposal?> origins = annotations.ToDictionary(made => made.Edit, made => made.Proposal);
    private readonly List<Proposal> proposals = [.. annotations.Select(made => made.Proposal).OfType<Proposal>().Distinct()];

    /// <summary>Whether every new condition is proved, and there is no new error or warning.</summary>
    public bool Passes()
    {
        List<Finding> fresh = after.NewFindings(before);
        if (fresh.Exists(finding => finding.Rule == InternalErrorRule.Declared))
        {
            DropCausesOf(fresh.FindAll(finding => finding.Rule == InternalErrorRule.Declared));
            return false;
        }

        // An unproved assertion has findings of its own, and may cause others, so it is seen to first.
        return !WeakenUnproved() && !DropCausesOf(fresh) && !DropUnread();
    }

    private Proposal? OriginOf(Place place) => after.EditAt(place) is { } edit ? origins[edit] : null;

    private bool WeakenUnproved()
    {
        List<(Proposal Proposal, ConditionKind Kind)> unproved =
        [
            .. after
                .Pipeline.Outcome.Conditions.Where(condition => condition.Status != Status.Checked)
                .SelectMany(condition =>
                    OriginOf(condition.Place) is { } origin ? [(origin, condition.Kind)] : Array.Empty<(Proposal, ConditionKind)>()
                )
                .Distinct(),
        ];
        HashSet<Proposal> nonConforming =
        [
            .. after
                .Pipeline.Outcome.Inferred.Where(signature => signature.Context is { ClosuresConform: false })
                .SelectMany(signature => after.Pipeline.Specification.AssertionsOf(signature.Predicate))
                .Select(assertion => OriginOf(assertion.Place))
                .OfType<Proposal>(),
        ];
        foreach (Proposal proposal in nonConforming)
        {
            (proposal.Closures == Detail.None ? (Action)proposal.WeakenCalls : proposal.WeakenClosures)();
        }

        foreach ((Proposal proposal, ConditionKind kind) in unproved.Where(pair => !nonConforming.Contains(pair.Proposal)))
        {
            (kind == ConditionKind.Success ? (Action)proposal.WeakenSuccess : proposal.WeakenCalls)();
        }

        return unproved.Count + nonConforming.Count > 0;
    }

    /// <summary>
    /// Text that is not read as an assertion about its predicate proves nothing, and would be written again by every run.
    /// </summary>
    private bool DropUnread()
    {
        HashSet<(Proposal?, Functor)> read =
        [
            .. after
                .Pipeline.Project.Modules.SelectMany(module => module.Predicates.Values)
                .SelectMany(predicate =>
                    after.Pipeline.Specification.AssertionsOf(predicate).Select(assertion => (OriginOf(assertion.Place), predicate.Functor))
                ),
        ];
        List<Proposal> unread = proposals.FindAll(proposal => !read.Contains((proposal, proposal.Predicate.Functor)));
        unread.ForEach(proposal => proposal.Drop());
        return unread.Count > 0;
    }

    /// <summary>
    /// Drops the proposals that new findings are blamed on. The searches run from precise to vague, and the first that finds any wins.
    /// </summary>
    private bool DropCausesOf(List<Finding> fresh)
    {
        Func<Finding, IEnumerable<Proposal>>[] searches = [Pointed, Named, Enclosing, InSameFile, Imported, _ => proposals];
        foreach (Func<Finding, IEnumerable<Proposal>> search in searches)
        {
            if (fresh.SelectMany(search).ToList() is { Count: > 0 } blamed)
            {
                blamed.ForEach(proposal => proposal.Drop());
                return true;
            }
        }

        return false;
    }

    private IEnumerable<Proposal> Pointed(Finding finding) =>
        finding
            .Related.Select(related => related.Location)
            .Prepend(finding.Location)
            .Select(location => OriginOf(location.Place))
            .OfType<Proposal>();

    /// <summary>An assertion changes how its predicate conforms, and what is known after its calls.</summary>
    private IEnumerable<Proposal> Named(Finding finding) =>
        proposals.Where(proposal =>
            Mentions.Name(finding.Message, $"{proposal.Predicate}")
            || finding.Message.Contains($"`{proposal.Predicate.Functor.Name}(", StringComparison.Ordinal)
        );

    private IEnumerable<Proposal> Enclosing(Finding finding) =>
        proposals.Where(proposal => finding.EnclosingPredicate == $"{proposal.Predicate}" && finding.Location.File == proposal.File.Path);

    private IEnumerable<Proposal> InSameFile(Finding finding) =>
        proposals.Where(proposal =>
            finding.Flow.Select(step => step.Location).Append(finding.Location).Any(location => location.File == proposal.File.Path)
        );

    /// <summary>A module that imports assertions is analysed more closely, which may bring an old fault to light.</summary>
    private IEnumerable<Proposal> Imported(Finding finding)
    {
        HashSet<Module> imported =
        [
            .. before
                .Pipeline.Project.Modules.Where(module => module.Files.Exists(file => file.Path == finding.Location.File))
                .SelectMany(module => module.Dependencies.Append(module)),
        ];
        return proposals.Where(proposal => imported.Contains(proposal.Predicate.Module));
    }
}
