using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Loading.Resolution;
using Hiord.Program;

namespace Hiord.Tests.Loading;

/// <summary>Aliases that a start-up file computes, for files that do not load it.</summary>
public sealed class SearchPathTests
{
    private const string Paths = """
        :- prolog_load_context(file, File), file_directory_name(File, Here), directory_file_path(Here, model, Folder),
           asserta(user:file_search_path(core, Folder)).
        """;

    private static readonly (string Name, string Text)[] Modules =
    [
        ("view/page.pl", ":- module(page, []).\n:- use_module(core(item))."),
        ("view/item.pl", ":- module(view_item, [stock/1]).\nstock(view)."),
        ("model/item.pl", ":- module(model_item, [stock/1]).\nstock(model)."),
    ];

    [Theory]
    [InlineData("a_paths.pl")]
    [InlineData("z_paths.pl")]
    public void The_name_of_the_file_that_sets_an_alias_does_not_matter(string name)
    {
        (string, string)[] files =
            [.. Modules.Append((Name: name, Text: $":- module(paths, []).\n{Paths}")).OrderBy(each => each.Name, StringComparer.Ordinal)];
        Assert.Equal("stock(model).", TestProject.Load(files).Get("stock/1", "view/page.pl").Listing());
    }

    [Fact]
    public void A_file_that_is_checked_alone_gets_the_aliases_of_its_project()
    {
        Project project = LoadPage(("start.pl", Paths), ("pack.pl", "name(shop)."));
        Assert.Equal("stock(model).", project.Get("stock/1", "view/page.pl").Listing());
        Assert.Equal(["page", "model_item"], project.Modules.Select(module => module.Name));
    }

    [Fact]
    public void A_folder_above_that_is_not_marked_as_a_project_is_not_read() =>
        Assert.Equal(["page"], LoadPage(("start.pl", Paths)).Modules.Select(module => module.Name));

    private static LoadedProject LoadPage(params (string, string)[] others) =>
        ProjectLoader.Load([TestProject.PathOf("view/page.pl")], new LoadOptions(), TestProject.InMemory([.. Modules, .. others]));
}
