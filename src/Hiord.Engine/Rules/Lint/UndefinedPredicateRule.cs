namespace Hiord.Rules.Lint;

internal sealed class UndefinedPredicateRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3001", "undefined-predicate", FindingLevel.Warning,
        "A goal or closure names a predicate that does not exist.",
        "No predicate of that name and arity is defined in the module, imported, built in or autoloaded.",
        "Mend the name or the number of arguments, import the predicate, or declare it `dynamic`.");

    public override RuleExample Example => new(
        """
        :- module(hello, [main/0]).
        main :- gret(world).
        greet(Name) :- write(Name).
        """);

    /// <summary>Every goal is looked at, and <see cref="IsLikelyFault"/> asks more of a finding the more doubt there is.</summary>
    public override Doubt Tolerates => Doubt.Any;

    public override IEnumerable<Diagnostic> Check(LintContext context)
    {
        HashSet<Place> reported = [];
        List<CompiledClause> clauses = [.. context.Modules.Where(module => module.IsVerified).SelectMany(context.ClausesOf)];

        // In `maplist([X]>>foo(X), Xs, Ys)` the body is called as foo/2, so only the analysis knows the arity of a lambda's single goal.
        IEnumerable<Call> calls = clauses
            .Where(clause => clause.Lambda is not { Body: Atom or Compound { Name: not "," } })
            .SelectMany(clause => clause.Primitives.OfType<Call>());
        foreach ((Site site, Functor functor, Term written) in calls.SelectMany(call => Unresolved(context, call)))
        {
            if (!IsProbed(site) && IsLikelyFault(context, site, functor))
            {
                reported.Add(site.Place);
                yield return Undefined(context, site, functor, written);
            }
        }

        foreach ((Site site, string module, Functor functor, string? meant) in clauses.SelectMany(each => UnknownModules.In(context, each)))
        {
            if (!IsProbed(site) && reported.Add(site.Place))
            {
                yield return At(
                    site,
                    $"{TermWriter.WriteAtom(module)}:{functor} is not defined, since there is no such module",
                    meant is null ? "mend the module's name, or load the file that declares it" : $"did you mean module {meant}?");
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

        foreach ((Site site, Functor functor) in context.Analysis.UndefinedClosures)
        {
            if (reported.Contains(site.Place) || IsProbed(site))
            {
                continue;
            }

            if (context.LambdaOf(functor.Name) is { } lambda)
            {
                yield return TooFewArguments(site, lambda, functor.Arity - lambda.Captured.Count);
            }
            else if (IsLikelyFault(context, site, functor))
            {
                Term? written = Terms.Subterms(site.Goal).FirstOrDefault(part => Functor.Of(part)?.Name == functor.Name);
                yield return Undefined(context, site, functor, written);
            }
        }
    }

    /// <summary>Whether a name that does not resolve is more likely a slip than something that code we cannot see provides.</summary>
    private static bool IsLikelyFault(LintContext context, Site site, Functor missing)
    {
        Module module = site.Module;
        if (module.IsLibrary || module.IsOpenEnded || module.LoadedAtRunTime.Contains(missing) || module.Parent?.LoadedAtRunTime.Contains(missing) == true
            || (module.MayDefineMore && context.Having(missing).Any(other => !other.HasModuleDeclaration)))
        {
            return false;
        }

        Doubt doubts = context.DoubtsAt(site) & (Doubt.Rewritten | Doubt.OtherSystem);
        if (doubts == Doubt.None && module.UnseenDefinitions.Count == 0)
        {
            return true;
        }

        // Expansions often add arguments, other versions have other arities, and so may text that could not be read.
        bool keepsArities = doubts == Doubt.None && module.UnseenDefinitions.All(spot =>
            spot.Kind is BlindSpotKind.AbsentSource or BlindSpotKind.ForeignCode or BlindSpotKind.RunTimeLoad);
        return context.Having(missing).Count == 0
            && ((keepsArities && LikelySlips.IsWrongArity(context, site, missing)) || LikelySlips.IsMisspelt(context, site, missing));
    }

    private Diagnostic TooFewArguments(Site site, Lambda lambda, int given) =>
        At(
            site,
            $"`{Describe.Text(lambda.Source)}` has {Describe.Count(lambda.Parameters.Count, "parameter")}, "
                + $"and is called with {Describe.Count(given, "argument")}",
            "give the lambda one parameter for each argument"
        );

    /// <summary>Whether the clause expects that the predicate may be missing: it catches the error, or asks first, or loads code.</summary>
    private static bool IsProbed(Site site) =>
        site.IsCaught
        || TermTraversal.Contains(site.Owner!.Source.Body, goal => CatchesExistenceError(goal, site.Place.Span))
        || site.Owner.Primitives.Exists(goal =>
            goal is Call call && Probes(call) && goal.End < site.Owner.Primitives.Find(one => one.Site == site)?.End
        );

    private static bool CatchesExistenceError(Term goal, Span around) =>
        goal is Compound { Name: "catch" or "catch_with_backtrace", Arguments: [var guarded, var catcher, _] }
        && guarded.Span.Start <= around.Start && around.End <= guarded.Span.End
        && TermTraversal.Contains(catcher, part => part is Compound { Name: "existence_error", Arguments: [Variable or Atom { Name: "procedure" }, ..] });

    private static bool Probes(Call call) =>
        BuiltinCatalog.NameHas(call.Builtin, BuiltinRoles.TestsExistence | BuiltinRoles.LoadsFiles)
        || (call.Callee is { Module.IsLibrary: false } callee
            && callee.Clauses.Exists(clause => TermTraversal.Contains(clause.Body, goal => BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles))));

    /// <summary>The goal itself, and the closures that it writes out in meta-argument positions.</summary>
    private static IEnumerable<(Site, Functor, Term)> Unresolved(LintContext context, Call call)
    {
        if (call.Callee is null)
        {
            yield return (call.Site, call.Functor, call.Site.Goal);
        }

        foreach (
            (MetaArgument meta, Term argument) in (call.Callee?.MetaArguments ?? []).Zip((call.Site.Goal as Compound)?.Arguments ?? [])
        )
        {
            if (
                meta.Kind == MetaKind.Closure
                && call.Callee is { Module.IsLibrary: true }
                && !call.Site.Owner!.Predicate.Has(PredicateTraits.Transparent)
                && Functor.Of(argument) is { Name: [>= 'a' and <= 'z', ..] } closure
                && closure with { Arity = closure.Arity + meta.ExtraArguments } is var goal
                && !CompiledBuiltins.IsControl(goal)
                && context.Resolve(call.Site.Module, goal) is null
            )
            {
                yield return (call.Site, goal, argument);
            }
        }
    }

    private Diagnostic Undefined(LintContext context, Site site, Functor missing, Term? written)
    {
        List<Functor> visible = [.. context.VisibleIn(site.Module)];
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
        return At(site, $"{asClosure}{name}/{missing.Arity} is not defined") with
        {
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
