using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Hiord.Base;
using Hiord.Rules;
using Hiord.Rules.Running;
using Hiord.Rules.Waivers;

namespace Hiord.Gate;

/// <summary>The findings that a team has accepted for now. Each entry accepts one, and stands on a line of its own.</summary>
internal sealed class Baseline
{
    public const string DefaultName = "hiord-baseline.json";

    public const int FormatVersion = 1;

    private const string WriteAgain = "run `hiord baseline` to write it again";

    private readonly SourceFile file;
    private readonly PathStyle paths;
    private readonly List<Entry> entries = [];

    private Baseline(SourceFile file)
    {
        this.file = file;
        paths = PathsFrom(file.Path);
    }

    /// <exception cref="InvalidInputException">The file is no baseline that this version can read.</exception>
    public static Baseline Read(SourceFile file)
    {
        Baseline baseline = new(file);
        try
        {
            baseline.ReadEntries();
            return baseline;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            int offset = 0;
            for (long line = (error as JsonException)?.LineNumber ?? 0; line > 0; line--)
            {
                offset = file.Text.IndexOf('\n', offset) + 1;
            }

            throw baseline.Invalid("the baseline is not valid JSON", new Span(offset, offset));
        }
    }

    /// <summary>Whether a baseline may hold a finding. Notes never gate, and would change with every edit.</summary>
    public static bool Accepts(Finding finding) =>
        finding.Level != FindingLevel.Note
        && finding.Rule != InternalErrorRule.Declared
        && finding.Rule != StaleBaselineEntryRule.Declared;

    /// <summary>The text of a baseline at <paramref name="path"/> that accepts the findings.</summary>
    /// <param name="path">Where it will stand. Its entries name files from there.</param>
    /// <param name="findings">What to accept.</param>
    /// <param name="kept">Entries of an earlier baseline, for files that this run did not look at.</param>
    public static string Write(string path, IEnumerable<Finding> findings, IEnumerable<FindingIdentity> kept)
    {
        PathStyle paths = PathsFrom(path);
        IEnumerable<string> lines = findings
            .Where(Accepts)
            .Select(finding => FindingIdentity.Of(finding, paths))
            .Concat(kept)
            .OrderBy(identity => identity.Key, StringComparer.Ordinal)
            .Select(identity =>
                $"\n    {{\"file\":{Quoted(identity.File)},\"predicate\":{Quoted(identity.Predicate)},"
                + $"\"rule\":{Quoted(identity.Rule)},\"code\":{Quoted(identity.Code)}}}"
            );
        return $"{{\n  \"version\": {FormatVersion},\n  \"findings\": [{string.Join(',', lines)}\n  ]\n}}\n";

        static string Quoted(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";
    }

    /// <summary>The entries for files of which a run says nothing.</summary>
    public IEnumerable<FindingIdentity> Outside(Func<string, bool> isJudged) =>
        entries.Where(entry => !isJudged(FullPath(entry))).Select(entry => entry.Identity);

    /// <summary>Waives the findings that it lists, and gives a finding for each entry that is left over.</summary>
    /// <param name="findings">Those of the run, in order.</param>
    /// <param name="isJudged">Whether the run would have shown a finding in a file. Else the file's entries are not stale.</param>
    public List<Finding> Apply(IEnumerable<Finding> findings, Func<string, bool> isJudged)
    {
        var unused = entries.GroupBy(entry => entry.Identity.Key).ToDictionary(same => same.Key, same => new Queue<Entry>(same));
        foreach (Finding finding in findings)
        {
            if (
                finding.Waiver is null
                && finding.Rule != InternalErrorRule.Declared
                && (Takes(finding, finding.Rule) || (RuleCatalogue.Of(finding.Rule).FormerRule is { } former && Takes(finding, former)))
            )
            {
                finding.Waiver = new Waiver(IsBaseline: true, null);
            }
        }

        return [.. unused.Values.SelectMany(same => same).Where(entry => isJudged(FullPath(entry))).Select(Stale)];

        bool Takes(Finding finding, FindingRule rule) =>
            unused.TryGetValue(FindingIdentity.Of(finding.Location, finding.EnclosingPredicate, rule, paths).Key, out Queue<Entry>? same)
            && same.TryDequeue(out _);
    }

    private static PathStyle PathsFrom(string baselinePath) => new(Path.GetDirectoryName(baselinePath)!);

    private string FullPath(Entry entry) => Path.GetFullPath(entry.Identity.File, paths.Root);

    private Finding Stale(Entry entry) =>
        new(
            StaleBaselineEntryRule.Declared,
            new SourceLocation(new Place(file, entry.Span)),
            $"the baseline lists {entry.Identity.Rule} in {entry.Identity.File}, which no longer occurs"
        )
        {
            Help = $"delete the entry, or {WriteAgain}",
        };

    private void ReadEntries()
    {
        byte[] bytes = Encoding.UTF8.GetBytes(file.Text);
        JsonReaderOptions options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

        // The version is looked at first, since a later format may have entries of another shape.
        Utf8JsonReader reader = new(bytes, options);
        JsonElement root = JsonElement.ParseValue(ref reader);
        _ = reader.Read();
        if (
            root.ValueKind != JsonValueKind.Object
            || !root.TryGetProperty("version", out JsonElement version)
            || !root.TryGetProperty("findings", out JsonElement findings)
            || findings.ValueKind != JsonValueKind.Array
        )
        {
            throw Invalid("a baseline is an object with `version` and a list of `findings`", default);
        }

        if (version.ValueKind != JsonValueKind.Number || !version.TryGetInt32(out int number) || number != FormatVersion)
        {
            throw Invalid($"the baseline has format version {version.GetRawText()}, and this Hiord reads version {FormatVersion}", default);
        }

        reader = new Utf8JsonReader(bytes, options);
        while (
            reader.Read() && !(reader is { CurrentDepth: 1, TokenType: JsonTokenType.PropertyName } && reader.ValueTextEquals("findings"))
        ) { }

        (int byteOffset, int charOffset) = (0, 0);
        for (reader.Read(); reader.Read() && reader.TokenType != JsonTokenType.EndArray;)
        {
            int start = Advance(reader.TokenStartIndex);
            JsonElement entry = JsonElement.ParseValue(ref reader);
            entries.Add(ReadEntry(entry, new Span(start, Advance(reader.BytesConsumed))));
        }

        int Advance(long to)
        {
            charOffset += Encoding.UTF8.GetCharCount(bytes, byteOffset, (int)to - byteOffset);
            byteOffset = (int)to;
            return charOffset;
        }
    }

    private Entry ReadEntry(JsonElement entry, Span span)
    {
        return new Entry(new FindingIdentity(Field("file"), Field("predicate"), Field("rule"), Field("code")), span);

        string Field(string name) =>
            entry.ValueKind == JsonValueKind.Object
            && entry.TryGetProperty(name, out JsonElement field)
            && field.ValueKind == JsonValueKind.String
            && field.GetString() is string text
            && !text.Contains('\0')
                ? text
                : throw Invalid($"this entry of the baseline has no text for `{name}`", span);
    }

    private InvalidInputException Invalid(string message, Span span) => new(message, new SourceLocation(new Place(file, span)), WriteAgain);

    private sealed record Entry(FindingIdentity Identity, Span Span);
}
