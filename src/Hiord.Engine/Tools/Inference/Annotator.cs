using Hiord.Base;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Verification.Phrases;

namespace Hiord.Tools.Inference;

/// <summary>Text to put into a file.</summary>
/// <param name="Edit">The text and its place.</param>
/// <param name="Proposal">What it is written for; null for a directive that loads packages.</param>
/// <param name="Assertions">How many assertions about the predicate it holds.</param>
internal sealed record Annotation(Label Edit, Proposal? Proposal, int Assertions);

/// <summary>
/// Turns proposals into edits: each predicate's assertions go above it, after the definitions that they are the first to need.
/// </summary>
internal sealed class Annotator(Specification specification)
{
    private readonly Dictionary<Module, Generaliser> generalisers = [];

    public List<Annotation> Annotate(IEnumerable<Proposal> proposals)
    {
        // A module that exports everything would export a new type too, so its name must be unused in the whole project.
        HashSet<string> visible =
        [
            .. specification.Project.Modules.SelectMany(module => module.Predicates.Keys).Select(functor => functor.Name),
        ];
        List<Annotation> annotations = [];
        foreach (IGrouping<Module, Proposal> inModule in proposals.GroupBy(proposal => proposal.Predicate.Module))
        {
            Module module = inModule.Key;
            generalisers.TryAdd(module, new Generaliser(module, inModule.First().Signature.Context!));
            HashSet<string> taken = module.Predicates.Keys.All(module.Exports.ContainsKey) ? visible : [];
            foreach (IGrouping<SourceFile, Proposal> inFile in inModule.GroupBy(proposal => proposal.File))
            {
                annotations.AddRange(Annotate(module, inFile, new TypeNamer(specification, module, generalisers[module], taken)));
            }
        }

        return annotations;
    }

    /// <summary>Ciao reads <c>:=</c> with <c>fsyntax</c>, which also gives these functors another meaning.</summary>
    private static bool CanTakeFunctionalSyntax(Module module) =>
        module.Packages.Contains("fsyntax")
        || !module
            .Predicates.Values.SelectMany(predicate => predicate.Clauses)
            .Concat(module.Directives)
            .SelectMany(clause => clause.Arguments.Append(clause.Body))
            .SelectMany(Terms.Subterms)
            .Any(term => Functor.Of(term)?.Name is "~" or "^" or "^^" or ":=" or "|" or "?");

    private static Label Insertion(SourceFile file, int offset, string text, string margin) =>
        new(
            new Place(file, new Span(offset, offset)),
            string.Concat(text.Split('\n').Select(line => line.Length == 0 ? "\n" : $"{margin}{line}\n"))
        );

    /// <summary>
    /// The comment above a predicate is about the predicate, so new definitions go before it. One that opens the file stays first.
    /// </summary>
    private static int AboveComments(SourceFile file, int start)
    {
        (int line, int column) = file.Position(start);
        while (
            column == 1 && line > 1 && file.Line(line - 1).TrimStart() is ['%', ..] text && !text.Contains("*/", StringComparison.Ordinal)
        )
        {
            line--;
        }

        return column == 1 && line > 1 ? file.LineSpan(line).Start : start;
    }

    private List<Annotation> Annotate(Module module, IGrouping<SourceFile, Proposal> proposals, TypeNamer namer)
    {
        SourceFile file = proposals.Key;
        List<Annotation> annotations = [];
        List<string> packages = ["assertions"];
        foreach (Proposal proposal in proposals.OrderBy(proposal => proposal.Signature.Place.Span.Start))
        {
            List<string> lines = new AssertionComposer(proposal, generalisers[module], namer).Compose();
            if (lines.Count == 0)
            {
                continue;
            }

            List<string?> blocks = [];
            foreach (TypeDefinition definition in namer.TakeDefinitions())
            {
                bool isDirect = !definition.IsPredicateProperty || CanTakeFunctionalSyntax(module);
                blocks.Add(isDirect ? AssertionText.For(module.Profile, definition.Lines) : AssertionText.Commented(definition.Lines));
                packages.AddRange(
                    !definition.IsPredicateProperty ? ["regtypes"]
                    : isDirect ? ["fsyntax", "hiord"]
                    : []
                );
            }

            // What cannot stand in a comment is left out. Assertions that needed it are then not proved, and are weakened.
            int clause = proposal.Signature.Place.Span.Start,
                start = AssertionText.StartOfLineBefore(file, clause);
            string margin = start == clause ? string.Empty : file.Text[(clause - file.Position(clause).Column + 1)..clause];
            foreach (string block in blocks.OfType<string>())
            {
                annotations.Add(new Annotation(Insertion(file, AboveComments(file, start), block + "\n", margin), proposal, 0));
            }

            if (AssertionText.For(module.Profile, lines) is { } text)
            {
                annotations.Add(
                    new Annotation(
                        Insertion(file, start, text, margin),
                        proposal,
                        lines.Count(line => line.StartsWith(":-", StringComparison.Ordinal))
                    )
                );
            }
        }

        return annotations.Count > 0 && AssertionText.UsePackages(module, file, packages) is { } directive
            ? [new(directive, null, 0), .. annotations]
            : annotations;
    }
}
