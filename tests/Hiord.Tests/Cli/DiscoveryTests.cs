using Hiord.Base;
using Hiord.Workspace;
using Hiord.Workspace.Discovery;

namespace Hiord.Tests.Cli;

public sealed class DiscoveryTests
{
    [Fact]
    public void Every_extension_is_taken_in_any_case_and_copies_are_passed_over()
    {
        using ProjectFolder workspace =
            With("a.PL", "b.Pro", "bin/c.prolog", "d.plt", "e.txt", ".hidden/f.pl", "node_modules/g.pl", "app/app.csproj", "app/obj/h.pl");
        Assert.Equal(["a.PL", "b.Pro", "bin/c.prolog", "d.plt"], Found(workspace));
    }

    [Theory]
    [InlineData("include: src", "src/a.pl src/gen/b.pl src/gen/c_test.PL")]
    [InlineData("include: ['src/*.pl', top.pl]", "src/a.pl top.pl")]
    [InlineData("include: ['**/*_test.pl']", "src/gen/c_test.PL")]
    [InlineData("exclude: ['**/gen']", "src/a.pl srcs/d.pl top.pl")]
    [InlineData("exclude: [src/]", "srcs/d.pl top.pl")]
    [InlineData("exclude: ['src*/**']", "top.pl")]
    [InlineData("include: ./src\nexclude: src\\gen\\b.pl", "src/a.pl src/gen/c_test.PL")]
    public void Include_and_exclude_choose_the_files(string configuration, string expected)
    {
        using ProjectFolder workspace = With("top.pl", "src/a.pl", "src/gen/b.pl", "src/gen/c_test.PL", "srcs/d.pl");
        workspace.Write("hiord.yml", configuration);
        Assert.Equal(expected.Split(' '), Found(workspace));
    }

    [Fact]
    public void A_named_file_is_taken_whatever_its_name_and_once()
    {
        using ProjectFolder workspace = With("script", "vendor/a.pl", "vendor/b.pl", "c.pl");
        workspace.Write("hiord.yml", "exclude: vendor");
        Assert.Equal(["c.pl", "script", "vendor/a.pl"], Found(workspace, "script", "vendor/a.pl", ".", "c.pl"));
        Assert.Contains("`exclude`", workspace.Run("check vendor").Error);
    }

    [UnixFact]
    public void Links_are_followed_once_and_loops_end()
    {
        using ProjectFolder workspace = With("p/z/a.pl", "elsewhere/b.pl");
        Directory.CreateSymbolicLink(workspace.PathOf("p/z/up"), "..");
        Directory.CreateSymbolicLink(workspace.PathOf("p/out"), "../elsewhere");
        File.CreateSymbolicLink(workspace.PathOf("p/alias.pl"), "z/a.pl");
        File.CreateSymbolicLink(workspace.PathOf("p/self.pl"), "self.pl");
        File.CreateSymbolicLink(workspace.PathOf("p/dangling.pl"), "gone.pl");
        File.CreateSymbolicLink(workspace.PathOf("p/other"), "other");
        Assert.Equal(["p/out/b.pl", "p/z/a.pl"], Found(workspace, "p"));

        CliRun run = workspace.Run("check p --format json");
        Assert.Equal(["p/dangling.pl", "p/self.pl"], run.Fields("findings", "file").Distinct());
        Assert.Equal(["unreadable-file", "blind-spot", "unreadable-file", "blind-spot"], run.Fields("findings", "rule"));
    }

    [Theory]
    [InlineData(".pl", "#!/usr/bin/env perl\nfoo();", true)]
    [InlineData(".PL", "# Builds it.\n\nuse 5.010;\n", true)]
    [InlineData(".pl", "package Foo;", true)]
    [InlineData(".plt", "set :-\n  true.", false)]
    [InlineData(".pl", "$x = 1;", true)]
    [InlineData(".pl", "print \"hello\\n\";", true)]
    [InlineData(".pro", "QT += core", true)]
    [InlineData(".pro", "# Rules\n-keep class a.B", true)]
    [InlineData(".plt", "set terminal png", true)]
    [InlineData(".pl", "#!/usr/bin/env swipl\n:- initialization(main).", false)]
    [InlineData(".pl", "% use strict;\n", false)]
    [InlineData(".pl", "use(x).", false)]
    [InlineData(".pl", "print :-\n  nl.", false)]
    [InlineData(".pl", "sub --> [x],", false)]
    [InlineData(".pl", "no => true,", false)]
    [InlineData(".pl", "# a slip\nfoo(1).", false)]
    [InlineData(".pl", "broken( here", false)]
    [InlineData(".pl", "", false)]
    [InlineData("Makefile.prolog", "all: app\n\tswipl -g \"assertz((a:-b))\" -c main.pl.\n", true)]
    [InlineData("Makefile.pl", "all :-\n\tbuild(app).\n", false)]
    [InlineData("Dockerfile.prolog", "FROM swipl\nCOPY main.pl /app\nCMD swipl /app/main.pl\n", true)]
    [InlineData(".pro", "; Adds them.\npro add, a, b\n  print, a + b\nend", true)]
    [InlineData(".pro", "include(../common.pri)\nSOURCES+=main.cpp", true)]
    [InlineData(".pro", "update=1\n[general]\nversion=1\n", true)]
    [InlineData(".plt", "\u0001\0\0\u0007data\u0002\0", true)]
    [InlineData(".pl", "a(1).\nb(\0).\n", false)]
    [InlineData(".pl", "a(1)\na(2)\na(3)\n", false)]
    [InlineData(".pl", "ann likes bob.\nbob likes cid.\ncid likes\n", false)]
    public void Other_languages_are_told_from_prolog(string extension, string text, bool isForeign) =>
        Assert.Equal(isForeign, OtherLanguages.IsForeign(extension, text));

    [Fact]
    public void Perl_is_left_alone_and_the_report_says_so()
    {
        using ProjectFolder workspace = With("a.pl");
        workspace.Write("tool.pl", "use strict;\n");
        Assert.Equal(["tool.pl"], workspace.Run("check --format json").Fields("skipped", "file"));
        Assert.Contains("1 file, 1 more skipped as not Prolog", workspace.Run("check").Out);
        Assert.Equal(2, workspace.Run("check tool.pl").Code);
    }

    private static ProjectFolder With(params string[] names) => new([.. names.Select(name => (name, "p.\n"))]);

    private static IEnumerable<string> Found(ProjectFolder workspace, params string[] paths) =>
        new Pipeline(new CheckOptions { WorkingDirectory = workspace.Root, Paths = paths })
            .Sources.Files.Select(new PathStyle(workspace.Root).Show);
}
