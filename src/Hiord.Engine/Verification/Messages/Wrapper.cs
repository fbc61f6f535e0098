using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Base;
using Hiord.Conformance.Extensions;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Syntax;
using Hiord.Syntax.Writing;
using Hiord.Verification.Phrases;

namespace Hiord.Verification.Messages;

/// <summary>The paper's wrapper (Section 4.2): a new predicate that calls the old one, with exactly the property's pre-condition.</summary>
internal static class Wrapper
{
    private static readonly WriterOptions Layout = new() { SpaceAfterComma = true, Portable = true };

    /// <summary>Null where the closure is not written out in the goal, or the property's types are not visible there.</summary>
    public static CodeFix? For(ProgramCode code, Candidate candidate, DeclaredProperty property, PredicateProperty definition, Site site)
    {
        if (
            candidate.Predicate is not { } wrapped
            || site.Owner is not { Lambda: null, Source: { IsConditional: false, IsAsWritten: true } } owner
            || (code.LambdaOf(wrapped.Functor.Name) is { } lambda ? Written.Of(lambda, site) : Written.Of(candidate, site))
                is not { } closure
        )
        {
            return null;
        }

        HashSet<string> taken = [.. closure.Variables];
        Term[] variables =
        [
            .. definition
                .Assertions[0]
                .VariableNames.Take(definition.Arity)
                .Select((name, i) => new Variable(Fresh(name.StartsWith('_') ? $"A{i + 1}" : name, taken), i)),
        ];
        List<Formula> pres =
        [
            .. definition
                .Assertions.Where(assertion => assertion.StatesCalls)
                .Select(assertion => new Formula([
                    .. assertion.Pre.Conjuncts.Select(literals =>
                        literals
                            .Select(literal =>
                                code.Resolver.Direct(
                                    Terms.Substitute(literal, variable =>
                                        variables.Concat(property.Literal.Arguments[..^1]).ElementAtOrDefault(variable.Index)
                                    ),
                                    site.Module
                                ).Goal
                            )
                            .ToList()
                    ),
                ])),
        ];
        if (
            !pres.SelectMany(pre => pre.Conjuncts)
                .SelectMany(literals => literals)
                .All(literal =>
                    Terms
                        .Subterms(literal)
                        .All(part =>
                            Functor.Of(part) is not { } functor
                            || IsSameHere(part == literal ? functor : functor with { Arity = functor.Arity + 1 })
                        )
                )
        )
        {
            return null;
        }

        string[] extra = [.. variables.Select(variable => ((Variable)variable).Name)],
            parameters = [.. closure.Given, .. extra];
        string body = closure.Lambda is null ? Goal(closure.Name, parameters) : Goal("call", [closure.Lambda, .. extra]);
        string stem = $"{(closure.Name is [>= 'a' and <= 'z', ..] ? closure.Name : "wrapped")}_{definition.Predicate.Functor.Name}";
        for (int number = 1; ; number++)
        {
            Functor wrapper = new(number == 1 ? stem : FormattableString.Invariant($"{stem}_{number}"), parameters.Length);
            string head = Goal(wrapper.Name, parameters),
                clause = $"{head} :- {body}.";
            List<string> assertions = pres.ConvertAll(pre => $":- pred {head} : {AsField(pre)}.");
            Label use = new(site.Place with { Span = closure.Span }, Goal(wrapper.Name, closure.Lambda is null ? [] : closure.Given));
            string description = $"pass the wrapper {TermWriter.WriteAtom(wrapper.Name)}/{wrapper.Arity} "
                + $"in the place of {(closure.Lambda is null ? wrapped : "the lambda")}";
            if (code.Project.Resolve(site.Module, wrapper) is not { } existing)
            {
                Place last = owner.Predicate.Clauses.FindLast(one => one.Place.File == site.Place.File && !one.IsConditional)?.Place
                    ?? owner.Source.Place;
                int end = AssertionText.EndOfLineAfter(last.File, last.Span.End);
                Label? packages = AssertionText.UsePackages(site.Module, last.File, ["assertions"]);
                return AssertionText.For(site.Module.Profile, assertions) is not { } text
                    ? null
                    : new CodeFix(
                        description,
                        [
                            use,
                            new Label(last with { Span = new Span(end, end) }, $"\n\n{text}\n{clause}"),
                            .. packages is null ? [] : new[] { packages },
                        ]
                    );
            }

            // A wrapper that was written for another goal serves this one too.
            if (
                existing.Clauses is [Clause only]
                && TextOf(only.Place) == clause
                && code.Specification.AssertionsOf(existing).Select(assertion => TextOf(assertion.Place)).SequenceEqual(assertions)
            )
            {
                return new CodeFix(description, [use]);
            }
        }

        bool IsSameHere(Functor functor) =>
            code.Specification.ResolveProperty(definition.Predicate.Module, functor) is not { Module.IsLibrary: false } there
            || code.Specification.ResolveProperty(site.Module, functor) == there;
    }

    private static string TextOf(Place place) => place.File.Slice(place.Span).ReplaceLineEndings("\n");

    private static string Goal(string name, string[] arguments) =>
        TermWriter.WriteAtom(name) + (arguments.Length == 0 ? string.Empty : $"({string.Join(", ", arguments)})");

    private static string AsField(Formula formula)
    {
        string text = string.Join(
            " ; ",
            formula.Conjuncts.Select(literals => string.Join(", ", literals.Select(Write).DefaultIfEmpty("true")))
        );
        return FormulaWriter.IsPlain(formula) ? text : $"({text})";
    }

    private static string Write(Term literal) => TermWriter.Write(literal, Layout with { Priority = OperatorTable.ArgumentPriority });

    private static string Fresh(string name, HashSet<string> taken)
    {
        string fresh = name;
        for (int number = 1; !taken.Add(fresh); number++)
        {
            fresh = FormattableString.Invariant($"{name}{number}");
        }

        return fresh;
    }

    /// <summary>A closure as a goal writes it.</summary>
    /// <param name="Span">The text that the wrapper replaces: a name, or a whole lambda.</param>
    /// <param name="Name">What the wrapper is named after.</param>
    /// <param name="Given">The wrapper's first parameters: the closure's arguments, or the variables that the lambda shares.</param>
    /// <param name="Variables">The names that other parameters must avoid.</param>
    /// <param name="Lambda">The text of the lambda. It moves as it is, so that it copies and shares what it did.</param>
    private sealed record Written(Span Span, string Name, string[] Given, string[] Variables, string? Lambda)
    {
        public static Written? Of(Candidate candidate, Site site)
        {
            Functor functor = candidate.Closure.OnlyAtom is { } atom ? new(atom, 0) : candidate.Closure.OnlySymbol?.Functor ?? default;
            if (Terms.Subterms(site.Goal).Skip(1).Where(part => Functor.Of(part) == functor).ToList() is not [Term written])
            {
                return null;
            }

            string name = TermWriter.WriteAtom(functor.Name);
            string[] given =
            [
                .. Enumerable.Range(1, functor.Arity).Select(i => FormattableString.Invariant($"Given{(functor.Arity == 1 ? "" : i)}")),
            ];
            Span span = new(written.Span.Start, written.Span.Start + name.Length);
            bool isQualified = Terms
                .Subterms(site.Goal)
                .Any(part => part is Compound { Name: ":", Arguments: [_, Term inner] } && inner == written);
            return !isQualified && site.Place.File.Text.AsSpan(span.Start).StartsWith(functor.Arity == 0 ? name : name + "(")
                ? new Written(span, functor.Name, given, given, null)
                : null;
        }

        public static Written? Of(Lambda lambda, Site site)
        {
            Span span = lambda.Source.Span;
            if (lambda.Owner != site.Owner || span.Start <= site.Place.Span.Start || span.End > site.Place.Span.End)
            {
                return null;
            }

            string text = TextOf(site.Place with { Span = span });
            return new Written(
                span,
                lambda.Owner.Predicate.Functor.Name,
                [.. lambda.Captured.Select(variable => variable.Name)],
                [.. Terms.Variables(lambda.Source).Select(variable => variable.Name)],
                lambda.Source is Compound { Name: ":-" } ? $"({text})" : text
            );
        }
    }
}
