using Hiord.Base;
using Hiord.Loading.Discovery;
using Hiord.Platform.Libraries;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Specs;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Tests.Libraries;

public class StandardLibraryTests
{
    private static readonly StandardLibrary Swi = StandardLibrary.For(Dialect.Swi);
    private static readonly StandardLibrary Ciao = StandardLibrary.For(Dialect.Ciao);
    private static readonly StandardLibrary Iso = StandardLibrary.For(Dialect.Iso);

    public static TheoryData<Dialect> Dialects => [Dialect.Swi, Dialect.Ciao, Dialect.Iso, Dialect.Scryer];

    [Fact]
    public void EachDialectHasItsOwnNames()
    {
        Assert.NotNull(Swi.Builtin(new("atom_string", 2)));
        Assert.Null(Iso.Builtin(new("atom_string", 2)));
        Assert.Null(Ciao.Builtin(new("atom_string", 2)));
        Assert.Null(Swi.Builtin(new("append", 3)));
        Assert.NotNull(Swi.Autoload(new("append", 3)));
        Assert.Null(Iso.Autoload(new("append", 3)));
        Assert.Null(Swi.Autoload(new("label", 1)));
        Assert.Null(Swi.Autoload(new("reversed_onto", 3)));
        Assert.Null(Swi.Find("no_such_library"));
        Assert.Equal(Dialect.Iso, Iso.Builtin(new("atom_length", 2))!.Module.Dialect);
    }

    [Fact]
    public void APredicateIsOneObjectHoweverItIsReached()
    {
        Assert.Same(Swi.Autoload(new("append", 3)), Swi.Find("lists")!.Exports[new("append", 3)]);
        Assert.Same(Swi.Builtin(new("memberchk", 2)), Swi.Find("lists")!.Exports[new("memberchk", 2)]);
        Assert.Same(Swi.Autoload(new("phrase_from_file", 2)), Swi.Find("pio")!.Exports[new("phrase_from_file", 2)]);
        Assert.Same(Ciao.Builtin(new("atom_length", 2)), Ciao.Find("engine/atomic_basic")!.Exports[new("atom_length", 2)]);
        Assert.Same(Ciao.Builtin(new("list", 2)), Ciao.Properties.Predicates[new("list", 2)]);
        Assert.Same(Swi.Builtin(new("var", 1)), Swi.Properties.Exports[new("var", 1)]);
        Assert.Same(Swi.Find("clpfd"), Swi.Find("clp/clpfd"));
        Assert.Same(Swi.Find("dcg/basics"), Swi.FindByName("dcg_basics"));
        Assert.Same(Ciao.Find("freeze"), Ciao.Find("freeze/freeze"));
    }

    [Fact]
    public void TheIndexKnowsMetaArgumentsHooksAndOperators()
    {
        MetaArgument plain = new(MetaKind.Plain);
        Assert.Equal([new(MetaKind.Closure, 3), plain, plain, plain], Swi.Autoload(new("foldl", 4))!.MetaArguments!);
        Assert.Equal([plain, new(MetaKind.QuantifiedGoal), plain], Ciao.Autoload(new("setof", 3))!.MetaArguments!);
        Assert.Equal([new(MetaKind.GrammarBody), plain], Iso.Builtin(new("phrase", 2))!.MetaArguments!);
        Assert.True(Swi.Autoload(new("file_search_path", 2))!.Has(PredicateTraits.Dynamic));
        Assert.True(Swi.Builtin(new("thread_create", 3))!.Has(PredicateTraits.Foreign));
        Assert.False(Swi.Autoload(new("maplist", 3))!.Has(PredicateTraits.Foreign));
        Assert.Contains((700, "xfx", "#="), Swi.OperatorsOf(Swi.Find("clpfd")!));
        Assert.True(Swi.Find("pce")!.MayDefineMore);
        Assert.False(Swi.Find("lists")!.MayDefineMore);
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void EveryRowAndDescriptionLoads(Dialect dialect)
    {
        List<Predicate> all = Described.All(dialect);
        Assert.True(all.Count > 150);
        Assert.All(all, predicate =>
        {
            Assert.True(predicate.Module.IsLibrary);
            Assert.Equal(predicate.Functor.Arity, predicate.MetaArguments?.Length ?? predicate.Functor.Arity);
            Assert.Equal(predicate.Clauses.Count == 0, predicate.Has(PredicateTraits.Foreign));
        });
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void ModelsAndPropertiesCallOnlyWhatExists(Dialect dialect)
    {
        StandardLibrary standard = StandardLibrary.For(dialect);
        IEnumerable<string> undefined =
            from predicate in Described.All(dialect)
            from clause in predicate.Clauses
            from goal in Goals(clause.Body)
            where !clause.Module.Predicates.ContainsKey(goal) && (standard.Builtin(goal) ?? standard.Autoload(goal)) is null
            select $"{predicate} calls {goal}";
        Assert.Empty(undefined);
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void EveryAssertionIsWellFormedAndUsesStandardProperties(Dialect dialect)
    {
        Specification specification = SpecificationReader.Read(TestProject.Load(new LoadOptions { Dialect = dialect }));
        Module properties = StandardLibrary.For(dialect).Properties;
        List<Diagnostic> problems = [];
        List<string> unknown = [];
        foreach (Predicate predicate in Described.All(dialect))
        {
            List<Assertion> assertions = SpecificationReader.ReadLibrary(specification, predicate, problems);
            Assert.True(assertions.Count >= predicate.LibraryDeclarations.Count, $"An assertion of {predicate} was lost.");
            unknown.AddRange(
                from assertion in assertions
                from conjunct in assertion.Pre.Conjuncts.Concat(assertion.Post.Conjuncts)
                from literal in conjunct
                let name = Functor.Of(literal)!.Value
                where name != new Functor("call", 2)
                where
                    specification.ResolveProperty(assertion.Module, name) is not { } found
                    || found != properties.Exports.GetValueOrDefault(name)
                select $"{predicate} uses {name}"
            );
        }

        Assert.Empty(problems);
        Assert.Empty(unknown);
    }

    // A misspelt name or a wrong arity in a description would silently describe nothing.
    [Fact]
    public void EveryEntryIsUsedInSomeDialect()
    {
        HashSet<(string, int)> used = [];
        foreach (Dialect dialect in (Dialect[])[Dialect.Swi, Dialect.Ciao, Dialect.Iso, Dialect.Scryer])
        {
            HashSet<Predicate> reachable = [.. Described.Reachable(dialect).Select(each => each.Predicate)];
            List<Predicate> all = Described.All(dialect);
            HashSet<(Module, Functor)> called =
            [
                .. all.SelectMany(caller =>
                    caller
                        .Clauses.SelectMany(clause => Goals(clause.Body))
                        .Where(goal => goal != caller.Functor)
                        .Select(goal => (caller.Module, goal))
                ),
            ];
            foreach (
                Predicate each in all.Where(each =>
                    reachable.Contains(each) || each.Has(PredicateTraits.Property) || called.Contains((each.Module, each.Functor))
                )
            )
            {
                IEnumerable<Place> places = each
                    .Clauses.Select(clause => clause.Place)
                    .Concat(each.LibraryDeclarations.Select(d => d.Place));
                used.UnionWith(places.Select(place => (Path.GetFileName(place.File.Path), place.File.Position(place.Span.Start).Line)));
            }
        }

        const string Prefix = "Hiord.Libraries.";
        IEnumerable<string> unused =
            from resource in typeof(StandardLibrary).Assembly.GetManifestResourceNames()
            where resource.StartsWith(Prefix, StringComparison.Ordinal) && resource.EndsWith(".pl", StringComparison.Ordinal)
            let name = resource[Prefix.Length..]
            from line in EmbeddedText.Read(name).Split('\n').Select((text, index) => (Text: text, Number: index + 1))
            where
                line.Text is [not (' ' or '%'), ..]
                && line.Text.Split(' ', '(') is not [":-", "dialects" or "include" or "prop" or "meta_predicate", ..]
            where !used.Contains((name, line.Number))
            select $"{name}:{line.Number}: {line.Text}";
        Assert.Equal("", string.Join('\n', unused));
    }

    private static IEnumerable<Functor> Goals(Term body) =>
        body is Compound { Name: "," or ";" or "->" or "\\+" or "once" } control ? control.Arguments.SelectMany(Goals)
        : Functor.Of(body) is { } goal ? [goal]
        : [];
}
