namespace Hiord.Tests.Caching;

/// <summary>One file may decide how another is read. Each check compares the cached result with a cold one.</summary>
public sealed class DialectCacheTests
{
    [Theory]
    [InlineData(":- module(a, [p/1]).\np(N) :- atom_length(\"ab\", N).\n", ":- use_module(library(dcgs)).")]
    [InlineData(":- module(a, [p/1]).\n:- use_module(b).\n:- pred p(X) : int(X).\np(_).\n", ":- export(op(1150, fx, pred)).")]
    [InlineData("p :- not q.\nq :- not p.\n", ":- op(900, fy, not).\n:- include(a).")]
    public void AnEditOfOneFileChangesHowAnotherIsRead(string text, string edit)
    {
        const string Plain = ":- module(b, []).\n";
        using CachedProject project = new(("a.pl", text), ("b.pl", Plain));
        project.Check();
        string before = project.Report;
        project.Append("b.pl", edit);
        project.Check();
        Assert.NotEqual(before, project.Report);
        project.Files.Write("b.pl", Plain);
        project.Check();
        Assert.Equal(before, project.Report);
    }
}
