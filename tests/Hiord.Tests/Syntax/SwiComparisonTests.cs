using System.Globalization;
using Hiord.Platform.Dialects;
using Hiord.Platform.Text;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;
using Hiord.Syntax.Writing;
using Xunit.Abstractions;

namespace Hiord.Tests.Syntax;

/// <summary>
/// Compares the reader with <c>swipl</c>, term by term. <c>HIORD_FULL=1</c> takes the whole library and more random text.
/// </summary>
public class SwiComparisonTests(ITestOutputHelper output)
{
    private static int Rounds => SwiProlog.IsFullRun ? 200_000 : 5_000;

    [SwiPrologFact]
    public void ReadsTheLibraryAlike() => SwiProlog.Dump(null, SwiProlog.IsFullRun ? 1 : 15, Compare);

    [SwiPrologFact]
    public void AcceptsAndRejectsTheSameTokenSequences()
    {
        var random = new Random(3);
        SwiProlog.Dump(string.Concat(Enumerable.Range(0, Rounds).Select(_ => RandomText.TokenSequence(random) + " .\n")), 1, Compare);
    }

    [SwiPrologFact]
    public void SwiPrologReadsWhatWeWrite()
    {
        var random = new Random(5);
        Term[] terms = [.. Enumerable.Range(0, Rounds).Select(_ => new Compound("t", [RandomText.Term(random, 3)]))];
        IEnumerable<string> clauses = terms.Select((term, i) =>
            TermWriter.WithFullStop(TermWriter.Write(term, new WriterOptions { Portable = i % 2 == 0 })));
        SwiProlog.Dump(string.Join('\n', clauses), 1, lines => Assert.Equal(terms.Select(SwiProlog.Describe), lines.Skip(1)));
    }

    private void Compare(string[] lines)
    {
        List<string> differences = [];
        SourceFile? file = null;
        TermReader? reader = null;
        foreach (string line in lines)
        {
            switch (line.Split(' ', line.StartsWith("op ", StringComparison.Ordinal) ? 4 : 2))
            {
                case ["file", string path]:
                    differences.AddRange(reader?.Next() is null ? [] : [$"{file!.Path}: we read more sentences"]);
                    file = SourceDecoder.Decode(path, File.ReadAllBytes(path));
                    reader = new TermReader(file, SyntaxProfile.Swi.NewReaderOptions());
                    reader.Options.Annotations = false;
                    break;
                case ["op", string priority, string type, string name]:
                    Assert.True(reader!.Options.Operators.Define(int.Parse(priority, CultureInfo.InvariantCulture), type, name));
                    break;
                case ["flag", string setting]:
                    Assert.True(reader!.Options.SetFlag(setting.Split(' ')[0], setting.Split(' ')[1]));
                    break;
                default:
                    ReadResult? result = reader!.Next();
                    string ours = result is null ? "end" : SwiProlog.Describe(result.Term);
                    if (ours != line)
                    {
                        differences.Add(
                            $"{file!.Path}:{file.Position(result?.Span.Start ?? 0)}\n  swipl: {line}\n  ours: {ours} {result?.Error}"
                        );
                    }
                    else if (result!.Error is { } error && !file!.Path.EndsWith("input.pl", StringComparison.Ordinal))
                    {
                        output.WriteLine($"both reject {file.Path}:{file.Position(error.Span.Start).Line}: {error.Message}");
                    }

                    break;
            }
        }

        int Count(string kind) => lines.Count(line => line.StartsWith(kind, StringComparison.Ordinal));
        output.WriteLine($"{Count("file")} files, {Count("term")} terms, {Count("error")} errors in both");
        Assert.True(differences.Count == 0, $"{differences.Count} differences\n{string.Join('\n', differences.Take(30))}");
        Assert.Null(reader!.Next());
        Assert.True(Count("term") > 500);
    }
}
