using Beachmark.Files.Units;
using ScottPlot;

namespace Beachmark.Reports;

/// <summary>The look that all figures share.</summary>
internal static class Figure
{
    public const int Width = 1000, Height = 750;

    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    private static readonly Color[] Colours = Color.FromHex(["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999"]);

    // Left to itself, ScottPlot picks a serif face on Linux.
    public static readonly string Font =
        ((string[])["Segoe UI", "Helvetica Neue", "DejaVu Sans", "Liberation Sans", "Noto Sans", "Arial"])
        .FirstOrDefault(SkiaSharp.SKFontManager.Default.FontFamilies.Contains) ?? Fonts.Sans;

    public static Color Colour(int index) => Colours[index % Colours.Length];

    public static Plot New(string title, string xLabel, string yLabel)
    {
        var plot = new Plot();
        plot.Title(title.Length > 80 ? title[..77] + "..." : title, 18);
        plot.XLabel(xLabel, 16);
        plot.YLabel(yLabel, 16);
        foreach (IAxis axis in (IAxis[])[plot.Axes.Bottom, plot.Axes.Left])
        {
            Style(axis);
            axis.TickGenerator = new ScottPlot.TickGenerators.NumericAutomatic { LabelFormatter = Tick };
        }

        (plot.Axes.Left.MinimumSize, plot.Axes.Right.MinimumSize, plot.Legend.FontSize, plot.Legend.FontName) = (80, 40, 14, Font);
        plot.Axes.Title.Label.FontName = Font;
        plot.Grid.MajorLineColor = Color.FromHex("#EEEEEE");
        return plot;
    }

    /// <summary>Axes x and y at true aspect.</summary>
    public static Plot Plan(string title, UnitSystem units)
    {
        Plot plot = New(title, units.Label("x", Dimension.Length), units.Label("y", Dimension.Length));
        plot.Axes.Rules.Add(new ScottPlot.AxisRules.SquareZoomOut(plot.Axes.Bottom, plot.Axes.Left));
        plot.Axes.Margins(0.06, 0.06);
        return plot;
    }

    public static void Style(IAxis axis) =>
        (axis.Label.Bold, axis.Label.FontSize, axis.Label.FontName, axis.TickLabelStyle.FontSize, axis.TickLabelStyle.FontName) = (false, 16, Font, 14, Font);

    public static string Tick(double value) =>
        Math.Abs(value) is >= 1e3 and < 1e8 && value == Math.Round(value) ? Invariant($"{value:N0}") : Invariant($"{(float)value:G7}").Replace("E+0", "e", StringComparison.Ordinal).Replace("E-0", "e-", StringComparison.Ordinal);

    public static ScottPlot.Plottables.Scatter Line(this Plot plot, IEnumerable<(double X, double Y)> points, Color colour, float width = 2)
    {
        ScottPlot.Plottables.Scatter line = plot.Add.ScatterLine(points.Select(p => new Coordinates(p.X, p.Y)).ToArray(), colour);
        line.LineWidth = width;
        return line;
    }

    /// <summary>Labels an axis on which the logarithms of the values have been drawn.</summary>
    public static void Logarithmic(this IAxis axis, double lowest, double highest)
    {
        var ticks = new ScottPlot.TickGenerators.NumericManual();
        double decades = Math.Log10(highest / lowest);
        for (int power = (int)Math.Floor(Math.Log10(lowest)) - 1; power <= Math.Log10(highest) + 1; power++)
        {
            for (int digit = 1; digit < 10; digit++)
            {
                double value = digit * Math.Pow(10, power);
                if (digit == 1 || decades < 0.8 || (decades < 2.5 && digit is 2 or 5)) ticks.AddMajor(Math.Log10(value), Tick(value));
                else ticks.AddMinor(Math.Log10(value));
            }
        }

        axis.TickGenerator = ticks;
    }

    /// <summary>Draws the plot and disposes of it.</summary>
    public static byte[] Png(this Plot plot)
    {
        using (plot) return plot.GetImageBytes(Width, Height, ImageFormat.Png);
    }
}
