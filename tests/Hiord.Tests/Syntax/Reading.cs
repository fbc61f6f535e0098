using Hiord.Platform.Dialects;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Tests.Syntax;

/// <summary>Shorthands for the tests of the reader.</summary>
internal static class Reading
{
    public static List<ReadResult> All(string text, Dialect dialect = Dialect.Swi) =>
        All(text, DialectProfile.Of(dialect).Syntax.NewReaderOptions());

    public static List<ReadResult> All(string text, ReaderOptions options)
    {
        var reader = new TermReader(new SourceFile("test.pl", text), options);
        List<ReadResult> results = [];
        while (reader.Next() is { } result)
        {
            results.Add(result);
        }

        return results;
    }

    public static Term One(string text, ReaderOptions options)
    {
        ReadResult result = Assert.Single(All(text, options));
        Assert.True(result.Error is null, $"{text}: {result.Error}");
        return result.Term!;
    }

    public static ReaderOptions Ciao(params string[] packages)
    {
        ReaderOptions options = SyntaxProfile.Ciao.NewReaderOptions();
        Assert.All(packages, package => Assert.True(options.Operators.DefinePackage(package)));
        return options;
    }

    /// <summary>The structure of a small term, with no operators and no quotes. It does not rely on the writer.</summary>
    public static string Shape(Term? term) => term switch
    {
        null => "error",
        Variable variable => $"_{variable.Index}",
        Atom { Name: Atom.QuotedEmptyList } => "'[]'",
        Atom atom => atom.Name,
        IntegerTerm integer => $"{integer.Value}",
        RationalTerm rational => $"{rational.Numerator}r{rational.Denominator}",
        FloatTerm real => $"{real.Value}f",
        StringTerm text => $"\"{text.Value}\"",
        _ when Terms.TryList(term) is { } elements => $"[{string.Join(' ', elements.Select(Shape))}]",
        _ => $"{((Compound)term).Name}({string.Join(' ', ((Compound)term).Arguments.Select(Shape))})",
    };

    public static string Shapes(IEnumerable<ReadResult> results) =>
        string.Join("; ", results.Select(result => (result.IsAnnotation ? "@" : "") + Shape(result.Term)));

    public static T OnSmallStack<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        new Thread(task.RunSynchronously, 256 * 1024).Start();
        return task.GetAwaiter().GetResult();
    }
}
