using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures;

/// <summary>Draws a <see cref="Chart"/>.</summary>
internal static class ChartPainter
{
    public static Drawing Draw(Chart chart, string title) => new(chart, title);
}
