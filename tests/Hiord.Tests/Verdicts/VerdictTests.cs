using Hiord.Tests.Cli;

namespace Hiord.Tests.Verdicts;

/// <summary>Verifies each file or folder in <c>Programs/SUBJECT</c>, and holds the result against its <c>%~</c> markers.</summary>
public class VerdictTests
{
    private static readonly string Root = Path.GetFullPath("tests/Hiord.Tests/Verdicts/Programs", ProjectFolder.Checkout);

    public static TheoryData<string> Programs() =>
        [
            .. Directory
                .GetDirectories(Root)
                .SelectMany(Directory.GetFileSystemEntries)
                .Select(path => Path.GetRelativePath(Root, path))
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Programs))]
    public void VerdictsAreAsMarked(string program)
    {
        List<string> faults = new MarkedProgram(Path.Combine(Root, program)).Faults();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
