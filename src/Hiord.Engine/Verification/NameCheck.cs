namespace Hiord.Verification;

/// <summary>Finds the goals and closures that name no predicate, and what they were probably meant to name.</summary>
internal sealed class NameCheck(ProgramCode code)
{
    public IEnumerable<Diagnostic> Undefined(IReadOnlyList<Module> modules, OrderedDictionary<(Place Place, string Name), Site> closures)
    {
        HashSet<Place> reported = [];
        foreach (CompiledClause clause in modules.SelectMany(module => code.FactsOf(module).Clauses))
        {
            // A lambda's body may be given more arguments when it is called, so only the analysis knows its arity.
            if (
                clause.Source is { IsConditional: false, MayBeRewritten: false }
                && clause.Lambda is not { Body: Atom or Compound { Name: not "," } }
            )
            {
                foreach (
                    (Site site, Functor functor, Term written) in clause
                        .Primitives.OfType<Call>()
                        .Where(call => !IsProbed(call.Site))
                        .SelectMany(Unresolved)
                )
                {
                    reported.Add(site.Place);
                    yield return Report(site, functor, written);
                }
            }
        }

        foreach (
            ((Place place, string name), Site site) in closures.Where(closure =>
                !reported.Contains(closure.Key.Place) && !IsProbed(closure.Value)
            )
        )
        {
            Functor functor = new(
                name[..name.LastIndexOf('/')],
                int.Parse(name[(name.LastIndexOf('/') + 1)..], System.Globalization.CultureInfo.InvariantCulture)
            );
            yield return code.LambdaOf(functor.Name) is { } lambda
                ? TooFewArguments(site, lambda, functor.Arity - lambda.Captured.Count)
                : Report(site, functor, Terms.Subterms(site.Goal).FirstOrDefault(part => Functor.Of(part)?.Name == functor.Name));
        }
    }

    private static Diagnostic TooFewArguments(Site site, Lambda lambda, int given) =>
        new(
            Cause.UndefinedPredicate,
            site.Place,
            $"`{Describe.Text(lambda.Source)}` has {Describe.Count(lambda.Parameters.Count, "parameter")}, "
                + $"and is called with {Describe.Count(given, "argument")}"
        )
        {
            Enclosing = Describe.Enclosing(site.Owner!),
            Help = "give the lambda one parameter for each argument",
        };

    /// <summary>Whether the clause expects that the predicate may be missing: it catches the error, or asks first, or loads code.</summary>
    private static bool IsProbed(Site site) =>
        site.IsCaught
        || site.Owner!.Primitives.Exists(goal =>
            goal
                is Call
            {
                Builtin: "current_predicate"
                        or "predicate_property"
                        or "use_module"
                        or "ensure_loaded"
                        or "load_files"
                        or "consult"
                        or "exists_source"
                        or "current_module",
            }
            && goal.End < site.Owner.Primitives.Find(one => one.Site == site)?.End
        );

    /// <summary>The goal itself, and the closures that it writes out in meta-argument positions.</summary>
    private IEnumerable<(Site, Functor, Term)> Unresolved(Call call)
    {
        if (call.Callee is null && !call.Site.Module.MayDefineMore && !call.Site.Module.IsLibrary)
        {
            yield return (call.Site, call.Functor, call.Site.Goal);
        }

        foreach (
            (MetaArgument meta, Term argument) in (call.Callee?.MetaArguments ?? []).Zip((call.Site.Goal as Compound)?.Arguments ?? [])
        )
        {
            int extra = meta.Kind == MetaKind.GrammarBody ? 2 : meta.ExtraArguments;
            if (
                meta.Kind == MetaKind.Closure
                && call.Callee is { Module.IsLibrary: true, Clauses.Count: > 0 }
                && !call.Site.Module.MayDefineMore
                && Functor.Of(argument) is { Name: [>= 'a' and <= 'z', ..] } closure
                && closure with { Arity = closure.Arity + extra } is var goal
                && !ClauseCompiler.IsControl(goal)
                && code.Specification.ResolveProperty(call.Site.Module, goal) is null
            )
            {
                yield return (call.Site, goal, argument);
            }
        }
    }

    private Diagnostic Report(Site site, Functor missing, Term? written)
    {
        List<Functor> visible = [.. code.Project.VisibleIn(site.Module).Distinct()];
        List<Functor> namesakes = [.. visible.Where(functor => functor.Name == missing.Name).Order()];
        string? near =
            namesakes.Count > 0
                ? null
                : Spelling.Nearest(
                    missing.Name,
                    visible
                        .Where(functor => functor.Arity == missing.Arity)
                        .Select(functor => functor.Name)
                        .OrderBy(name => !site.Module.Predicates.ContainsKey(missing with { Name = name }))
                        .ThenBy(name => name, StringComparer.Ordinal)
                );
        Module? exporter = code.Project.Having(missing).FirstOrDefault(module =>
            module.HasModuleDeclaration && module.Exports.ContainsKey(missing)
        );
        string asClosure =
            written is not null && Functor.Of(written)?.Arity is { } given && given < missing.Arity
                ? $"`{Describe.Text(written)}` is called with {Describe.Count(missing.Arity - given, "more argument")}, and "
                : string.Empty;
        string name = TermWriter.WriteAtom(missing.Name);
        bool isSpelledOut =
            written is not null
            && written.Span.End - written.Span.Start >= name.Length
            && site.Place.File.Text.AsSpan(written.Span.Start).StartsWith(name);
        return new Diagnostic(Cause.UndefinedPredicate, site.Place, $"{asClosure}{name}/{missing.Arity} is not defined")
        {
            Enclosing = Describe.Enclosing(site.Owner!),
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
