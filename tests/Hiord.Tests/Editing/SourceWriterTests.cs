using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text;
using Hiord.Tests.Cli;
using Hiord.Tools.Editing;
using Hiord.Workspace.Files;

namespace Hiord.Tests.Editing;

public sealed class SourceWriterTests
{
    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("iso-8859-1", false, "\r")]
    public void KeepsEncodingAndLineEnds(string encoding, bool hasMark, string lineEnd)
    {
        using ProjectFolder workspace = new();
        workspace.Write("m.pl", Saved(":- module(m, [p/1]).\n% café\n\tp(1)."));
        Assert.Equal(0, workspace.Run("infer --write").Code);
        Assert.Equal(
            Saved(":- module(m, [p/1]).\n% café\n\t/*@ :- pred p(A) => int(A). */\n\tp(1)."),
            File.ReadAllBytes(workspace.PathOf("m.pl"))
        );

        byte[] Saved(string text) => Encoding.GetEncoding(encoding).GetBytes((hasMark ? "\uFEFF" : "") + text.ReplaceLineEndings(lineEnd));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void KeepsLinksAndPermissions()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | UnixFileMode.GroupRead;
        using ProjectFolder workspace = new((".store/m.txt", "p(1).\n"));
        File.SetUnixFileMode(workspace.PathOf(".store/m.txt"), Mode);
        File.CreateSymbolicLink(workspace.PathOf("m.pl"), ".store/m.txt");
        workspace.Run("infer --write");
        Assert.Equal(".store/m.txt", new FileInfo(workspace.PathOf("m.pl")).LinkTarget);
        Assert.StartsWith("/*@", workspace.Read(".store/m.txt"), StringComparison.Ordinal);
        Assert.Equal(Mode, File.GetUnixFileMode(workspace.PathOf(".store/m.txt")));
        Assert.Single(Directory.GetFiles(workspace.PathOf(".store")));
    }

    [Fact]
    public void WritesNothingIfOneFileHasChanged()
    {
        using ProjectFolder workspace = new(("a.pl", "a."), ("b.pl", "edited."));
        InvalidInputException refusal = Assert.Throws<InvalidInputException>(() =>
            SourceWriter.Save([
                new(workspace.PathOf("a.pl"), [.. "a."u8], [.. "new."u8]),
                new(workspace.PathOf("b.pl"), [.. "b."u8], [.. "new."u8]),
            ])
        );
        Assert.Contains("b.pl` has changed since it was read", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(("a.", "edited."), (workspace.Read("a.pl"), workspace.Read("b.pl")));
    }

    [Fact]
    public void LeavesAFileWhoseBytesItCannotKeep()
    {
        byte[] damaged = [0xEF, 0xBB, 0xBF, .. "p(1). % "u8, 0xFF];
        using ProjectFolder workspace = new();
        workspace.Write("m.pl", damaged);
        workspace.Run("infer --write");
        Assert.Equal(damaged, File.ReadAllBytes(workspace.PathOf("m.pl")));
    }

    [UnixFact]
    public void PatchAcceptsEveryDiff()
    {
        Random random = new(6);
        using ProjectFolder workspace = new();
        List<(string Name, byte[] After)> expected = [];
        List<byte> diff = [];
        for (int i = 0; i < 60; i++)
        {
            List<string> lines = [.. Enumerable.Range(0, random.Next(1, 40)).Select(_ => Line())];
            byte[] before = Bytes(lines);
            for (int edits = random.Next(1, 5); edits > 0; edits--)
            {
                lines.Insert(random.Next(lines.Count + 1), $"new{Line()}");
                lines.RemoveRange(random.Next(lines.Count - 1), random.Next(2));
            }

            expected.Add(($"dé jà/{i}.pl", [.. "first\n"u8[..(6 * random.Next(2))], .. Bytes(lines)]));
            workspace.Write(expected[i].Name, before);
            diff.AddRange(
                before.AsSpan().SequenceEqual(expected[i].After) ? [] : UnifiedDiff.Of(expected[i].Name, new("", before, expected[i].After))
            );
        }

        workspace.Write("all.diff", [.. diff]);
        using Process patch = Process.Start(
            new ProcessStartInfo("patch", "-p1 -s -f -F0 -i all.diff") { WorkingDirectory = workspace.Root }
        )!;
        patch.WaitForExit();
        Assert.Equal(0, patch.ExitCode);
        Assert.All(expected, file => Assert.Equal(file.After, File.ReadAllBytes(workspace.PathOf(file.Name))));

        string Line() => $"é{random.Next(4)}{(random.Next(5) == 0 ? "\r" : "")}";

        byte[] Bytes(List<string> lines) => Encoding.Latin1.GetBytes(string.Join('\n', lines) + (random.Next(2) == 0 ? "\n" : ""));
    }
}
