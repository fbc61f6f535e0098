using System.Text.Json;
using System.Text.RegularExpressions;
using Hiord.Tests.Cli;

namespace Hiord.Tests.Loading;

/// <summary>Random projects give the same verdicts and findings however their files are named.</summary>
public partial class FileOrderTests
{
    private const int Files = 6;

    /// <summary>What a file may hold. <c>@</c> is its own number, <c>#</c> that of some file, and <c>f#</c> that file.</summary>
    private static readonly string[] Lines =
    [
        ":- use_module(f#).", ":- ensure_loaded(f#).", ":- ensure_loaded(f#).", ":- use_module(here(f#)).", ":- use_module(library(f#)).",
        "user:file_search_path(here, '.').", ":- use_module(library(clpfd)).", "sum@(X) :- X #= 1 + 2.",
        ":- op(700, xfx, user:likes).", "pair@(a likes b).", "range@(a within# b).",
        "last(_, none).", "size(1).", "size(big).", ":- dynamic size/1.", "grow@ :- assertz(size(huge)).",
        ":- multifile user:hook/1. user:hook(@).", ":- multifile user:hook/1. user:hook(off).",
        "/*@ :- success final@(X) => int(X). */ final@(X) :- last([1], X).",
        "/*@ :- success sized@(X) => int(X). */ sized@(X) :- size(X).",
        "/*@ :- success hooked@(X) => int(X). */ hooked@(X) :- user:hook(X).",
        "/*@ :- success other@(X) => int(X). */ other@(X) :- own#(X).",
        "never@ :- own#(none).",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, Environment.GetEnvironmentVariable("HIORD_FULL") is null ? 40 : 600)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void RenamingFilesChangesNoResult(int seed)
    {
        Random random = new(seed);
        string[] texts = [.. Enumerable.Range(0, Files).Select(file => Generate(file, random))];
        char[] letters = [.. "abcdef"];
        string[] expected = Results(texts, letters);
        for (int round = 0; round < 2; round++)
        {
            Array.Reverse(letters);
            string[] actual = Results(texts, letters);
            Assert.True(
                expected.SequenceEqual(actual),
                $"lost: {string.Join("; ", expected.Except(actual))}\ngained: {string.Join("; ", actual.Except(expected))}\n"
                    + $"{new string(letters)}\n{string.Join("\n--\n", texts)}");
            random.Shuffle(letters);
        }
    }

    private static string Generate(int file, Random random)
    {
        List<string> lines = [.. random.GetItems(Lines, 5).Distinct().OrderBy(line => Array.IndexOf(Lines, line)), "own@(@)."];
        if (random.Next(2) == 0)
        {
            IEnumerable<string> exports = lines.Select(line => Head().Match(line)).Where(head => head.Success)
                .Select(head => head.Groups[1].Value + (head.Groups[1].Value == "last" ? "/2" : "/1")).Distinct();
            lines.Insert(0, $":- module(m@, [op(700, xfx, within@), {string.Join(", ", exports)}]).");
        }

        string Other() => $"{(file + 1 + random.Next(Files - 1)) % Files}";
        return string.Join('\n', lines.Select(line => Marks().Replace(line, mark => mark.Value == "@" ? $"{file}" : Other()))) + "\n";
    }

    private static string[] Results(string[] texts, char[] letters)
    {
        string Named(string text) => FileName().Replace(text, name => $"{letters[name.Value[1] - '0']}_file");
        using ProjectFolder folder = new([.. texts.Select((text, i) => (Named($"f{i}.pl"), Named(text)))]);
        JsonElement report = folder.Run("check --no-cache --jobs 1 --format json").Json;

        // A missing library is reported once, in the file that comes first in the report.
        string PlaceOf(JsonElement row) => row.TryGetProperty("message", out JsonElement message) && $"{message}".Contains("`library(")
            ? "some file"
            : $"f{Array.IndexOf(letters, $"{row.GetProperty("file")}"[0])}:{row.GetProperty("line")}";
        IEnumerable<string> Rows(string list, string kind, string verdict) =>
            report.GetProperty(list).EnumerateArray().Select(row => $"{PlaceOf(row)} {row.GetProperty(kind)} {row.GetProperty(verdict)}");
        return [.. Rows("conditions", "kind", "status").Concat(Rows("findings", "rule", "level")).Order(StringComparer.Ordinal)];
    }

    [GeneratedRegex(@"(?:^|\*/ )([a-z]+@?)\(")]
    private static partial Regex Head();

    [GeneratedRegex(@"(?<!\*)@|#(?!=)")]
    private static partial Regex Marks();

    [GeneratedRegex(@"\bf\d\b")]
    private static partial Regex FileName();
}
