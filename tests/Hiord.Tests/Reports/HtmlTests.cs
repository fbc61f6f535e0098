using Hiord.Reports.Html;
using Hiord.Tests.Cli;
using PuppeteerSharp;

namespace Hiord.Tests.Reports;

/// <summary>A test that needs Chromium or Chrome, and is skipped where there is neither.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser is null ? "Chromium is not installed." : null;

    public static string? Browser { get; } =
        (
            from name in new[] { "google-chrome", "chromium", "chromium-browser" }
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            select Path.Combine(folder, name)
        ).FirstOrDefault(File.Exists);
}

public sealed class HtmlTests
{
    // One test, since starting the browser costs far more than all the steps.
    [BrowserFact]
    public async Task The_page_works_in_a_browser()
    {
        using ProjectFolder workspace = new();
        ConformanceRow[] table = [SampleReport.Row("inc", Verdict.Yes, Verdict.Yes), SampleReport.Row("<b>", Verdict.Maybe, Verdict.No)];
        workspace.Write(
            "report.html",
            SampleReport.Bytes(stream => HtmlReport.Write(stream, SampleReport.Full(), table, SampleReport.Paths, false))
        );

        // The sandbox does not start for root, as in most containers, and the page is our own.
        await using IBrowser browser = await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = BrowserFactAttribute.Browser,
                Args = ["--no-sandbox"],
                Timeout = 180_000,
            }
        );
        IPage page = await browser.NewPageAsync();
        List<string> events = [];
        page.Request += (_, request) => events.Add(Path.GetFileName(request.Request.Url));
        page.PageError += (_, error) => events.Add(error.Message);
        await page.GoToAsync(new Uri(workspace.PathOf("report.html")).AbsoluteUri, timeout: 180_000);

        await ShowsTheRun(page);
        await KeepsUsersTextAsText(page);
        await FollowsTheKeyboard(page);
        await Filters(page);
        await IsLightAndDark(page);
        Assert.Equal(["report.html"], events);
    }

    private static async Task ShowsTheRun(IPage page)
    {
        Assert.Equal(["size(large, N)"], await Shown(page, "mark.checked"));
        Assert.Equal([":- pred size(X,N) : atm(X) => int(N).", "size(large, many)."], await Shown(page, "mark.false"));
        Assert.Equal(["inferred size(atm, 1 | many)"], await Shown(page, ".source > .inferred"));
        Assert.Equal(["no calls maybe, success no", "yes"], await Shown(page, "#conformance td"));
        Assert.Equal(["✗", "", "✗", "?", ""], await Shown(page, ".file[data-file='1'] .line > b"));
        Assert.Equal(["3 of 4"], await Shown(page, "#shown"));
    }

    private static async Task KeepsUsersTextAsText(IPage page)
    {
        Assert.Equal([SampleReport.Other.Text.TrimEnd()], await Shown(page, "#f0-1 code"));
        Assert.Equal(["<b>/2", "inc/2"], await Shown(page, "#conformance th[scope=row]"));
        Assert.Equal(1, await page.EvaluateExpressionAsync<int>("document.querySelectorAll('script, img').length"));
    }

    private static async Task FollowsTheKeyboard(IPage page)
    {
        await Press(page, "Tab", "Tab", "Space");
        Assert.Equal(["2 of 4"], await Shown(page, "#shown"));
        await Press(page, "Space", "j", "j", "j", "k");
        Assert.Equal("false-success", await page.EvaluateExpressionAsync<string>("document.activeElement.dataset.rule"));
        await Press(page, "Tab", "Enter");
        Assert.Equal("f1-1", await page.EvaluateExpressionAsync<string>("document.activeElement.id"));
    }

    private static async Task Filters(IPage page)
    {
        await page.SelectAsync("[name=rule]", "open-builtin-call");
        Assert.Equal(["`>/2` may raise"], await Shown(page, ".card strong"));
        await page.SelectAsync("[name=rule]", "");
        await page.SelectAsync("[name=file]", "0");
        Assert.Equal(["other.pl"], await Shown(page, ".file > summary code"));
        Assert.Equal(["1 of 4"], await Shown(page, "#shown"));
    }

    private static async Task IsLightAndDark(IPage page)
    {
        const string Background = "getComputedStyle(document.body).backgroundColor";
        await page.EmulateMediaFeaturesAsync([new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" }]);
        Assert.Equal("rgb(20, 23, 28)", await page.EvaluateExpressionAsync<string>(Background));
        await page.SelectAsync("[name=theme]", "light");
        Assert.Equal("rgb(255, 255, 255)", await page.EvaluateExpressionAsync<string>(Background));
    }

    private static async Task Press(IPage page, params string[] keys)
    {
        foreach (string key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    private static Task<string[]> Shown(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].filter(item => item.checkVisibility()).map(item => item.textContent)",
            selector
        );
}
