using System.Security.Cryptography;
using System.Text;
using Beachmark.Files.Cases;
using Beachmark.Files.Charts;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;
using static Beachmark.Reports.Page.Html;

namespace Beachmark.Reports.Page;

/// <summary>
/// A report as one HTML file. Every text passes through <see cref="Html"/>, and the page's policy lets it fetch nothing
/// and run only its own script.
/// </summary>
internal sealed class ReportPage
{
    private readonly StringBuilder html = new();
    private readonly Report report;

    // The analysis's figures that no section has taken yet.
    private readonly List<Chart> unplaced;

    private int figureCount;

    private ReportPage(Report report)
    {
        this.report = report;
        unplaced = [.. report.Figures.Select(figure => figure.Chart)];
    }

    public static byte[] Of(Report report) => Encoding.UTF8.GetBytes(new ReportPage(report).Write());

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static Grid WordTable(string[] header, IEnumerable<string[]> rows) =>
        new(header, [.. rows]) { Numeric = false };

    private static Grid InputTable(IEnumerable<Input> inputs)
    {
        static string[] Row(Input input) => [input.Key, input.Value, input.Unit, input.Source];
        return WordTable(["key", "value", "unit", "from"], inputs.Select(Row));
    }

    private static Grid DefaultTable(IEnumerable<Input> defaults)
    {
        static string[] Row(Input input) => [input.Key, input.Value, input.Unit];
        return WordTable(
            ["key", "value", "unit"],
            defaults.OrderBy(input => input.Key, StringComparer.Ordinal).Select(Row)
        );
    }

    private static Block[] Provenance(Report report)
    {
        static string[] Row((string Path, string Checksum) file) => [file.Path, file.Checksum];
        DateTime now = DateTime.UtcNow;
        string when = Invariant($"on {now:yyyy-MM-dd} at {now:HH:mm} UTC");
        return
        [
            new Paragraph($"Made by Beachmark {Report.Version}, command {report.Command}, {when}."),
            WordTable(["input file", "SHA-256"], report.Files.Select(Row)),
        ];
    }

    private string Write()
    {
        string script = Resource("viewer.js");
        AddHead(script);
        AddTitleBlock(report.TitleBlock);
        Add($"<p class=\"lead\">{Text(report.Headline)}</p>");
        AddWarnings(report.Warnings);
        AddSection("Results", report.Results);
        foreach (Section section in report.Sections)
            AddSection(section.Title, section.Blocks);
        if (unplaced.Count > 0 || report.Viewer is not null)
            Add(unplaced.Count > 0 ? "<h2>Figures</h2>" : "<h2>The crack</h2>");
        AddFigures([.. unplaced]);
        if (report.Viewer is not null)
            AddViewer(report.Viewer);
        AddSection("Method and assumptions", report.Method.Select(text => new Paragraph(text)));
        AddSection("Inputs", [InputTable(report.Inputs)]);
        AddSection("Defaults that applied", [DefaultTable(report.Defaults)]);
        AddSection("What was read", report.Readings.Select(line => new Paragraph(line)));
        AddSection("Provenance", Provenance(report));
        if (report.Viewer is not null)
            Add($"<script>{script}</script>");
        Add("</body>\n</html>");
        return html.ToString();
    }

    private void Add(string markup) => html.Append(markup).Append('\n');

    private void AddHead(string script)
    {
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        string policy = $"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{hash}'";
        Add(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <link rel="icon" href="data:,">
            <title>{Text(report.Title.ReplaceLineEndings(" "))}</title>
            <style>{Resource("report.css")}{Footer()}</style>
            </head>
            <body>
            <p class="kind">Calculation note · beachmark {report.Command} · version {Report.Version}</p>
            <h1>{Text(report.Title)}</h1>
            """
        );
    }

    // Each printed page names its note. Every letter is an escape, so that no title can end the string or the style.
    private string Footer()
    {
        const int Longest = 90;
        string words = Summary.Printable($"{report.TitleBlock.Reference}  {report.Title}".Trim(), Longest);
        string escaped = string.Concat(words.EnumerateRunes().Select(letter => Invariant($"\\{letter.Value:x} ")));
        return $"@page {{ @bottom-left {{ content: \"{escaped}\"; }} }}";
    }

    private void AddTitleBlock(TitleBlock block)
    {
        static string Cell(string name, string value) => $"<th>{name}</th><td>{Text(value)}</td>";
        static string Signed(string role, string name) =>
            $"<tr>{Cell(role, name)}{Cell("Signature", "")}{Cell("Date", "")}</tr>";
        if (block.Purpose.Length > 0)
            Add($"<p>{Text(block.Purpose)}</p>");
        Add("<table class=\"signatures\">");
        Add(
            $"<tr><th>Reference</th><td colspan=\"3\">{Text(block.Reference)}</td>"
                + $"{Cell("Revision", block.Revision)}</tr>"
        );
        Add(Signed("Prepared by", block.Author));
        Add(Signed("Checked by", block.Checker));
        Add("</table>");
    }

    private void AddWarnings(IReadOnlyList<Warning> warnings)
    {
        if (warnings.Count == 0)
        {
            Add("<p>There are no warnings.</p>");
            return;
        }

        static string Item(Warning warning) => $"<li>{Text(warning.Message)} <code>{Text(warning.Code)}</code></li>";
        Add($"<section class=\"warnings\"><h2>Warnings</h2><ul>{string.Concat(warnings.Select(Item))}</ul></section>");
    }

    private void AddViewer(Viewer viewer)
    {
        const string Canvas =
            "id=\"view\" viewBox=\"0 0 1000 560\" role=\"img\" aria-label=\"The crack at the chosen step\"";
        string scene = $"<g id=\"scene\">{viewer.Scenery}<g id=\"marks\"></g></g>";
        string range = Invariant($"min=\"0\" max=\"{viewer.Steps - 1}\" value=\"{viewer.FirstShown}\"");
        string hidden = viewer.Steps > 1 ? "" : " hidden";
        string ticked = viewer.Follows ? " checked" : "";
        Add(
            $"""
            <figure id="viewer">
            <svg {Canvas}>{scene}<g id="front"></g><g id="legend"></g></svg>
            <div class="controls"{hidden}><input id="step" type="range" {range} aria-label="Step">
            <label><input id="follow" type="checkbox"{ticked}> zoom to this step</label></div>
            <figcaption><output id="reading" for="step"></output></figcaption>
            <script type="application/json" id="steps">{viewer.Json}</script>
            </figure>
            """
        );
    }

    /// <summary>Empty tables are left out, and so is a section that has nothing else.</summary>
    private void AddSection(string title, IEnumerable<Block> blocks)
    {
        Block[] filled = [.. blocks.Where(block => block is not Grid grid || grid.Rows.Any())];
        if (filled.Length > 0)
            Add($"<h2>{Text(title)}</h2>");
        foreach ((int index, Block block) in filled.Index())
            AddBlock(block, leadsOn: index + 1 < filled.Length && filled[index + 1] is Grid or Steps);
    }

    /// <param name="block">The block.</param>
    /// <param name="leadsOn">Whether a table or a list follows, which a paragraph must stay with in print.</param>
    private void AddBlock(Block block, bool leadsOn)
    {
        switch (block)
        {
            case Paragraph paragraph:
                Add($"{(leadsOn ? "<p class=\"leads\">" : "<p>")}{Text(paragraph.Text)}</p>");
                break;
            case Subheading subheading:
                Add($"<h3>{Text(subheading.Text)}</h3>");
                break;
            case Steps steps:
                Add($"<ol>{string.Concat(steps.Items.Select(item => $"<li>{Text(item)}</li>"))}</ol>");
                break;
            case SketchBlock { Sketch: var sketch }:
                AddFigure(SchematicSvg.Of(sketch), sketch.Caption);
                break;
            case FigureRow row:
                List<Chart> taken = Take(row.Names);
                AddFigures([.. row.Charts.Where(own => !taken.Exists(other => other.Name == own.Name)), .. taken]);
                break;
            default:
                Add(TableHtml.Of((Grid)block));
                break;
        }
    }

    private List<Chart> Take(string[] names)
    {
        List<Chart> taken = unplaced.FindAll(figure => names.Contains(figure.Name));
        unplaced.RemoveAll(taken.Contains);
        return taken;
    }

    // Two to a row on a screen, and one on paper.
    private void AddFigures(Chart[] figures)
    {
        foreach (Chart[] row in figures.Chunk(2))
        {
            Add("<div class=\"figures\">");
            foreach (Chart figure in row)
            {
                // The page has the title already.
                byte[] svg = new Drawing(figure, title: "").Svg;
                string source = $"data:image/svg+xml;base64,{Convert.ToBase64String(svg)}";
                string size = Invariant($"width=\"{Figure.Width}\" height=\"{Figure.Height}\"");
                AddFigure($"<img alt=\"{Text(figure.Caption)}\" {size} src=\"{source}\">", figure.Caption);
            }

            Add("</div>");
        }
    }

    private void AddFigure(string picture, string caption)
    {
        figureCount++;
        Add(Invariant($"<figure>{picture}<figcaption>Figure {figureCount}. {Text(caption)}</figcaption></figure>"));
    }
}
