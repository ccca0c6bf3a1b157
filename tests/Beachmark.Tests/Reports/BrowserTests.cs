using Beachmark.Cli.Commands;
using Beachmark.Tests.Support;
using Microsoft.Playwright;

namespace Beachmark.Tests.Reports;

public sealed class BrowserTests : IAsyncLifetime
{
    private const string Markup =
        "=1+1</title></script><script>document.body.remove()</script><img src=x onerror=alert(1)> & \"more\"";

    // The text of whatever reaches beyond the page, or beyond its sketch.
    private const string Clipped = """
        [...document.querySelectorAll('td, th, p, figure, .sketch text')].filter(element => {
          const box = element.getBoundingClientRect();
          const room = (element.closest('.sketch') ?? document.body).getBoundingClientRect();
          return box.width > 0 && (box.left < room.left - 1 || box.right > room.right + 1);
        }).map(element => element.textContent)
        """;

    private static readonly string? Chromium = Tool.Find("chromium", "chromium-browser", "google-chrome");

    private readonly Workspace work = new();
    private readonly List<string> complaints = [];
    private IPlaywright? playwright;
    private IBrowser? browser;

    public async ValueTask InitializeAsync()
    {
        Assert.SkipWhen(Chromium is null, "Chromium is not on the PATH.");
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Chromium, Args = ["--disable-gpu", "--disable-quic"] }
        );
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
        work.Dispose();
    }

    [Fact]
    public async Task TheSliderOfEveryCrackTypeWorksOfflineWithoutAnError()
    {
        foreach (string type in NewCommand.Types.Except(["study"]))
        {
            Workspace.Run("new", type, work[$"{type}.toml"]);
            Reply reply = Workspace.Run(
                "run",
                work[$"{type}.toml"],
                "--out",
                work[type],
                "--set",
                "method.tolerance=1e-2"
            );
            IPage page = await Open(type);
            Assert.Equal(reply.Out.Split('\n')[0].TrimEnd(), await page.InnerTextAsync(".lead"));
            string last = await page.InnerHTMLAsync("#front") + await page.InnerTextAsync("#reading");
            await page.FocusAsync("#step");
            await page.Keyboard.PressAsync("Home");
            Assert.StartsWith("0 cycles", await page.InnerTextAsync("#reading"), StringComparison.Ordinal);
            Assert.NotEqual(last, await page.InnerHTMLAsync("#front") + await page.InnerTextAsync("#reading"));
            await page.CheckAsync("#follow");
            Assert.True(
                await page.EvaluateAsync<bool>(
                    "[...document.images].every(image => image.naturalWidth > 0) && document.images.length > 1"
                ),
                type
            );
            await page.CloseAsync();
        }

        Assert.Empty(complaints);
    }

    [Fact]
    public async Task MarkupStaysTextAndTheFrontLiesOnItsImage()
    {
        string name = OperatingSystem.IsWindows() ? "=pore&amp;.png" : "=<b>pore&amp;.png";
        work.Write(name, Png.Of(40, 30, (x, y) => x is >= 5 and < 25 && y is >= 4 and < 14 ? 255 : 0));
        Workspace.Run(
            "run",
            work.Write("case.toml", Workspace.Circle),
            "--out",
            work["out"],
            "--set",
            $"title='{Markup}'",
            "--set",
            $"crack.outline={{file='{name}',pixel_size=0.1,centre=[7,7],angle=180}}"
        );
        IPage page = await Open("out");
        Assert.Equal((Markup, Markup), (await page.InnerTextAsync("h1"), await page.TitleAsync()));
        Assert.Contains(name, await page.InnerTextAsync("body"), StringComparison.Ordinal);
        Assert.True(
            await page.EvaluateAsync<bool>(
                "[...document.images].every(image => image.naturalWidth > 0) && !document.querySelector('b')"
            )
        );

        // The middle of the drawn front, in the image's pixels.
        double[] middle = await page.EvaluateAsync<double[]>(
            """
            (() => {
              const box = document.querySelector('#front .halo').getBoundingClientRect();
              const toImage = document.querySelector('#scene image').getScreenCTM().inverse();
              const at = new DOMPoint(box.x + box.width / 2, box.y + box.height / 2).matrixTransform(toImage);
              return [at.x, at.y];
            })()
            """
        );
        Assert.Equal((15, 9), (Math.Round(middle[0], 1), Math.Round(middle[1], 1)));
        Assert.Empty(complaints);
    }

    [Fact]
    public async Task NotesPrintOnA4AndLetterWithNothingClippedOrSplit()
    {
        string? pdfToText = Tool.Find("pdftotext");
        Assert.SkipWhen(pdfToText is null, "pdftotext is not on the PATH.");

        // In pixels, between the margins of A4, which is the narrower paper.
        const int PrintedWidth = 680;
        string[][] commands =
        [
            ["inspect", "fastener-hole.toml"],
            ["inspect", "inspection-plan.toml"],
            ["run", "welded-joint.toml", "--set", "method.tolerance=1e-2"],
        ];
        foreach (string[] words in commands)
        {
            string[] options = [.. words[2..], "--out", work[words[1]], "--set", $"report.title='{Markup}'"];
            Reply reply = Workspace.Run([words[0], Cli.ExampleTests.Example(words[1]), .. options]);
            Assert.True(reply.Exit == 0, reply.Error);
            IPage page = await Open(words[1]);
            await page.EmulateMediaAsync(new() { Media = Media.Print });
            await page.SetViewportSizeAsync(PrintedWidth, 1000);
            Assert.Empty(await page.EvaluateAsync<string[]>(Clipped));

            string[] headings = [.. await page.Locator("h2, h3").AllTextContentsAsync()];
            foreach (string paper in (string[])["A4", "Letter"])
            {
                await page.PdfAsync(new() { Format = paper, Path = work["note.pdf"] });
                AssertWhole(Tool.Run([pdfToText, "-layout", work["note.pdf"], "-"]).Out.Split('\f')[..^1], headings);
            }

            await page.CloseAsync();
        }

        Assert.Empty(complaints);
    }

    private static void AssertWhole(string[] sheets, string[] headings)
    {
        foreach ((int index, string sheet) in sheets.Index())
        {
            string[] lines = sheet.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            Assert.EndsWith($"Page {index + 1} of {sheets.Length}", lines[^1], StringComparison.Ordinal);
            Assert.StartsWith("=1+1</title>", lines[^1], StringComparison.Ordinal);
            Assert.DoesNotContain(lines[^2].TrimStart("0123456789. ".ToCharArray()), headings);

            // A figure has text of its own, so a caption that heads a page has been parted from its figure.
            Assert.DoesNotMatch(@"^Figure \d", lines[0]);
        }
    }

    private async Task<IPage> Open(string folder)
    {
        IPage page = await browser!.NewPageAsync();
        string url = new Uri(Path.Combine(work[folder], "report.html")).AbsoluteUri;
        page.Console += (_, message) => complaints.Add(message.Text);
        page.PageError += (_, error) => complaints.Add(error);
        page.Request += (_, request) =>
            complaints.AddRange(
                request.Url == url || request.Url.StartsWith("data:", StringComparison.Ordinal) ? [] : [request.Url]
            );
        await page.GotoAsync(url);
        return page;
    }
}
