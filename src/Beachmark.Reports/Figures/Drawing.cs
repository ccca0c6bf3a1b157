using Beachmark.Files.Charts;
using Beachmark.Reports.Figures.Layout;
using Beachmark.Reports.Figures.Painting;

namespace Beachmark.Reports.Figures;

/// <summary>A chart under a title. It is laid out once, by the first thread that needs it.</summary>
internal sealed class Drawing
{
    private readonly Lazy<List<Shape>> shapes;
    private readonly Lazy<byte[]> svg;
    private readonly string title;

    /// <param name="chart">What to draw.</param>
    /// <param name="title">Empty for none.</param>
    public Drawing(Chart chart, string title)
    {
        Chart = chart;
        this.title = title;
        shapes = new Lazy<List<Shape>>(() => ChartLayout.Of(chart, title));
        svg = new Lazy<byte[]>(() => SvgWriter.Of(Shapes));
    }

    public Chart Chart { get; }

    public string Name => Chart.Name;

    public string Caption => Chart.Caption;

    public IReadOnlyList<Shape> Shapes => shapes.Value;

    public byte[] Svg => svg.Value;

    /// <summary>The same under another name and caption.</summary>
    public Drawing Draw(string name, string caption) => new(Chart with { Name = name, Caption = caption }, title);
}
