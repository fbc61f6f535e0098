using Hiord.Tests.Cli;

namespace Hiord.Tests.Manual;

public sealed class LinkTests
{
    private static readonly string Docs = Path.Combine(ProjectFolder.Checkout, "docs");

    private static string[] Pages => Directory.GetFiles(Docs, "*.md", SearchOption.AllDirectories);

    [Fact]
    public void Every_relative_link_and_anchor_leads_somewhere()
    {
        string root = ProjectFolder.Checkout;
        string[] pages = [Path.Combine(root, "README.md"), Path.Combine(root, "examples", "README.md"), .. Pages];
        string[] broken = [.. pages.SelectMany(page => BrokenLinks(page).Select(link => $"{Path.GetRelativePath(root, page)}: {link}"))];
        Assert.True(broken.Length == 0, string.Join('\n', broken));
    }

    [Fact]
    public void The_index_links_every_page()
    {
        string index = Path.Combine(Docs, "README.md");
        Assert.Empty(Pages.Except([index, .. ManualPage.Read(index).RelativeLinks.Select(link => Target(index, link))]));
    }

    [Fact]
    public void A_missing_file_or_heading_is_noticed_and_code_is_passed_over()
    {
        using ProjectFolder folder = new(
            ("a.md", "# Top\n[1](b.md#what-p2-does) [2](b.md#what-p2-does-1) [3](#top) `[x](0)` [`4`](c.md) [5](b.md#comment) [6](#end)\n"),
            ("b.md", "# What `p/2` does\n## What `p/2` does\n```sh\n# comment\n```\n")
        );
        Assert.Equal(["c.md", "b.md#comment", "#end"], BrokenLinks(folder.PathOf("a.md")));
    }

    private static IEnumerable<string> BrokenLinks(string page) => ManualPage.Read(page).RelativeLinks.Where(link => !Exists(page, link));

    private static bool Exists(string page, string link)
    {
        string target = Target(page, link);
        return link.Split('#') is [_, string anchor]
            ? File.Exists(target) && ManualPage.Read(target).Anchors.Contains(anchor)
            : Path.Exists(target);
    }

    private static string Target(string page, string link) =>
        link.StartsWith('#') ? page : Path.GetFullPath(link.Split('#')[0], Path.GetDirectoryName(page)!);
}
