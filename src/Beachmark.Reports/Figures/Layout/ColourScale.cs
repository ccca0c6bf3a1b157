using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>The colours of a <see cref="ColourBar"/>, and the bar itself.</summary>
internal sealed class ColourScale
{
    private const double BarWidth = 20;
    private const int Bands = 96;

    // Viridis at each ninth, as red, green and blue. Colour-blind readers can follow it, and it survives printing in
    // grey. Its last ninth is left out, because a yellow line is lost on white paper.
    private static readonly byte[][] Viridis =
    [
        [68, 1, 84],
        [72, 40, 120],
        [62, 73, 137],
        [49, 104, 142],
        [38, 130, 142],
        [31, 158, 137],
        [53, 183, 121],
        [110, 206, 88],
        [181, 222, 43],
    ];

    private readonly string label;
    private readonly Extent range;

    public ColourScale(ColourBar bar)
    {
        label = bar.Label;
        range = bar.Extent;
        if (range.High > range.Low && double.IsFinite(range.High - range.Low))
            return;
        var only = new DataRange(isLogarithmic: false);
        only.Add(range.Low);
        range = only.Ends(leastSpan: 0.01, prefersZero: false);
    }

    /// <summary>The width that the bar takes, with its numbers and its label.</summary>
    public double Width => BarWidth + PlotArea.NumberGap + WidthOfNumbers + PlotArea.LabelRoom;

    // The bar is never as tall as the figure, so it has no finer numbers than these.
    private double WidthOfNumbers => PlotArea.WidestLabel(Ticks.Of(new Axis(range, false, Figure.Height, 0)));

    public FixedInk InkOf(double value) => AtShare((value - range.Low) / (range.High - range.Low));

    /// <summary>The bar, as tall as the frame of the plot.</summary>
    public List<Shape> Bar(PlotArea plot, double left)
    {
        Box bar = plot.Frame with { Left = left, Right = left + BarWidth };
        List<Shape> shapes = [];
        for (int band = 0; band < Bands; band++)
        {
            // Each band lies over the rest of the one before, so that no seam shows between them.
            double bottom = bar.Bottom - (bar.Height * band / Bands);
            double top = Math.Max(bar.Top, bottom - (2 * bar.Height / Bands));
            shapes.Add(new Patch(bar with { Top = top, Bottom = bottom }, AtShare((band + 0.5) / Bands)));
        }

        shapes.AddRange(Patch.Round(bar, Ink.Black));
        var axis = new Axis(range, IsLogarithmic: false, bar.Bottom, bar.Top);
        foreach (Tick tick in Ticks.Of(axis).Where(tick => tick.IsLabelled))
        {
            var at = new Pixel(bar.Right + PlotArea.NumberGap, axis.PixelOf(tick.Value));
            shapes.Add(Patch.Horizontal(bar.Right, bar.Right + PlotArea.TickLength, at.Y, Ink.Black));
            shapes.Add(new Lettering(at, tick.Label, Lettering.SmallSize, Anchor.Start));
        }

        shapes.Add(plot.UprightLabel(label, left + Width - (Lettering.AxisLabelSize / 2)));
        return shapes;
    }

    private static FixedInk AtShare(double share)
    {
        double place = (share > 0 ? Math.Min(share, 1) : 0) * (Viridis.Length - 1);
        int below = Math.Min((int)place, Viridis.Length - 2);
        byte Channel(int index) =>
            (byte)Math.Round(double.Lerp(Viridis[below][index], Viridis[below + 1][index], place - below));
        return new FixedInk("#" + Convert.ToHexString([Channel(0), Channel(1), Channel(2)]));
    }
}
