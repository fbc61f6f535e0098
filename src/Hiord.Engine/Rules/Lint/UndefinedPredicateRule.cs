using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Rules.Common;
using Hiord.Rules.Lint.Undefined;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using Hiord.Verification.Phrases;

namespace Hiord.Rules.Lint;

internal sealed class UndefinedPredicateRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } =
        new(
            "HIO3001",
            "undefined-predicate",
            FindingLevel.Warning,
            "A goal or closure names a predicate that does not exist.",
            "No predicate of that name and arity is defined in the module, imported, built in or autoloaded.",
            "Mend the name or the number of arguments, import the predicate, or declare it `dynamic`."
        );

    public override RuleExample Example =>
        new(
            """
            :- module(hello, [main/0]).
            main :- gret(world).
            greet(Name) :- write(Name).
            """
        );

    /// <summary>Every goal is looked at, and <see cref="LikelySlips"/> asks more of a finding the more doubt there is.</summary>
    public override Doubt Tolerates => Doubt.Any;

    public override IEnumerable<Diagnostic> Check(LintContext context)
    {
        HashSet<Place> reported = [];
        LikelySlips slips = new(context);
        AssertedByWrappers asserted = new(context);
        bool IsFault(Site site, Functor missing) => slips.IsFault(site, missing) && !asserted.Has(site.Module, missing);
        List<CompiledClause> clauses = [.. context.Modules.Where(module => module.IsVerified).SelectMany(context.ClausesOf)];

        // In `maplist([X]>>foo(X), Xs, Ys)` the body is called as foo/2, so only the analysis knows the arity of a lambda's single goal.
        IEnumerable<Call> calls = clauses
            .Where(clause => clause.Lambda is not { Body: Atom or Compound { Name: not "," } })
            .SelectMany(clause => clause.Primitives.OfType<Call>());
        List<(Site Site, Functor Functor)> called = [.. context.Analysis.UndefinedClosures];
        foreach (UnresolvedCall call in calls.SelectMany(call => WrittenCalls.Unresolved(context, call)))
        {
            // Where the analysis followed a closure into the project's meta-predicate, it is reported at the goal that calls it.
            bool isFollowed =
                call.Written != call.Site.Goal && called.Exists(each => each.Functor == call.Functor && each.Site != call.Site);
            if (!isFollowed && IsFault(call.Site, call.Functor) && !ExpectedAbsence.At(call.Site))
            {
                reported.Add(call.Site.Place);
                Diagnostic found = NotDefined(context, slips, call.Site, call.Functor, call.Written);
                yield return call.IsNested ? found with { Place = found.Place with { Span = call.Written.Span } } : found;
            }
        }

        foreach ((Site site, string module, Functor functor, string? meant) in clauses.SelectMany(each => UnknownModules.In(context, each)))
        {
            if (!site.IsCaught && !ExpectedAbsence.At(site) && reported.Add(site.Place))
            {
                yield return At(
                    site,
                    $"{TermWriter.WriteAtom(module)}:{functor} is not defined, since there is no such module",
                    meant is null ? "mend the module's name, or load the file that declares it" : $"did you mean module {meant}?"
                );
            }
        }

        foreach (Call call in calls)
        {
            if (Absence.Of(call.Callee, call.Site.Module) is { } absence)
            {
                string name = $"{TermWriter.WriteAtom(call.Functor.Name)}/{call.Functor.Arity}";
                yield return At(call.Site, $"{name} {absence.Explanation}", absence.Remedy);
            }
        }

        foreach ((Site site, Functor functor) in called)
        {
            if (reported.Contains(site.Place) || ExpectedAbsence.At(site))
            {
                continue;
            }

            if (context.LambdaOf(functor.Name) is { } lambda)
            {
                yield return TooFewArguments(site, lambda, functor.Arity - lambda.Captured.Count);
            }
            else if (IsFault(site, functor))
            {
                Term? written = Terms.Subterms(site.Goal).FirstOrDefault(part => Functor.Of(part)?.Name == functor.Name);
                yield return NotDefined(context, slips, site, functor, written);
            }
        }
    }

    private Diagnostic TooFewArguments(Site site, Lambda lambda, int given) =>
        At(
            site,
            $"`{Describe.Text(lambda.Source)}` has {Describe.Count(lambda.Parameters.Count, "parameter")}, "
                + $"and is called with {Describe.Count(given, "argument")}",
            "give the lambda one parameter for each argument"
        );

    private Diagnostic NotDefined(LintContext context, LikelySlips slips, Site site, Functor missing, Term? written)
    {
        List<Functor> namesakes = [.. slips.Namesakes(site.Module, missing.Name).Order()];
        string? near = namesakes.Count > 0 ? null : slips.Nearest(site.Module, missing);
        Module? exporter = context.ExporterOf(missing);
        string asClosure =
            written is not null && Functor.Of(written)?.Arity is { } given && given < missing.Arity
                ? $"`{Describe.Text(written)}` is called with {Describe.Count(missing.Arity - given, "more argument")}, and "
                : string.Empty;
        string name = TermWriter.WriteAtom(missing.Name);
        bool isSpelledOut =
            written is not null
            && written.Span.End - written.Span.Start >= name.Length
            && site.Place.File.Text.AsSpan(written.Span.Start).StartsWith(name);
        string qualifier = site.Module == site.Owner?.Source.Module ? "" : $"{TermWriter.WriteAtom(site.Module.Name)}:";
        return At(site, $"{asClosure}{qualifier}{name}/{missing.Arity} is not defined") with
        {
            Related = [.. from each in site.Module.ListedNames where each.Functor == missing select new Label(each.Place, "listed here")],
            Help =
                exporter is not null ? $"module {exporter.Name} exports it: import that module"
                : namesakes.Count > 0 ? $"check the number of arguments: there is {string.Join(" and ", namesakes)}"
                : near is not null ? $"did you mean {TermWriter.WriteAtom(near)}/{missing.Arity}?"
                : "define it, import it, or declare it dynamic",
            Fix =
                near is null || exporter is not null || !isSpelledOut
                    ? null
                    : new CodeFix(
                        $"call {TermWriter.WriteAtom(near)}/{missing.Arity}",
                        [
                            new Label(
                                site.Place with
                                {
                                    Span = new Span(written!.Span.Start, written.Span.Start + name.Length),
                                },
                                TermWriter.WriteAtom(near)
                            ),
                        ]
                    ),
        };
    }
}
