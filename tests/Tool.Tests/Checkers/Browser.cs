using PuppeteerSharp;

namespace ExactVoronoi.Tests;

/// <summary>One headless Chromium for a class of tests, started when the first needs it.</summary>
public sealed class Browser : IAsyncDisposable
{
    private IBrowser? browser;

    /// <summary>
    /// Opens a file and waits until its map is painted. Errors and other requests are added to a list.
    /// </summary>
    public async Task<IPage> Open(string path, List<string> faults)
    {
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Find(),
            Timeout = 180_000,
            DefaultViewport = new ViewPortOptions { Width = 1280, Height = 800 },

            // Chromium does not start as root with its sandbox on.
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--no-first-run",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
        });
        IPage page = await browser.NewPageAsync();
        string address = new Uri(path).AbsoluteUri;
        page.DefaultTimeout = 180_000;
        page.PageError += (_, e) => faults.Add(e.Message);
        page.Console += (_, e) => faults.AddRange(e.Message.Type == ConsoleType.Error ? [e.Message.Text] : []);
        page.Request += (_, e) =>
            faults.AddRange(e.Request.Url == address || e.Request.Url == "data:," ? [] : [e.Request.Url]);
        await page.GoToAsync(address);
        await Settle(page);
        return page;
    }

    /// <summary>The program. Without one, the test is skipped.</summary>
    public static string Find() => Checker.Find("chromium", "chromium-browser", "google-chrome", "chrome");

    /// <summary>Waits until the page shows the result of all input so far.</summary>
    public static async Task Settle(IPage page)
    {
        await page.EvaluateExpressionAsync(
            "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        await page.WaitForSelectorAsync("#map[aria-busy=false]");
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }
    }
}
