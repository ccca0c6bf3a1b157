using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>The frame that a chart's layers are drawn in, with its axes, their ticks and their labels.</summary>
internal sealed class PlotArea
{
    public const double TickLength = 6;

    /// <summary>From the frame to the numbers beside it.</summary>
    public const double NumberGap = 10;

    /// <summary>The room that the label of an axis takes, with the gap before it.</summary>
    public const double LabelRoom = 33;

    private const double MinorTickLength = 3;

    // The numbers of the x axis are centred on their ticks, so the last may reach this far past the frame.
    private const double Overhang = 24;

    // A result that varies by less than this share is flat. A longer axis would show only the solver's own error.
    private const double LeastSpanOfY = 0.01;

    // A place, or a count of cycles, may be far from zero and yet matter in its last digits.
    private const double LeastSpanOfX = 1e-7;

    private static readonly FixedInk GridInk = new("#E6E6E6");

    private readonly Chart chart;
    private readonly List<Tick> xTicks;
    private readonly List<Tick> yTicks;

    private PlotArea(Chart chart, Box frame, Extent x, Extent y)
    {
        this.chart = chart;
        Frame = frame;
        if (chart.IsPlan)
        {
            double perPixel = Math.Max((x.High - x.Low) / frame.Width, (y.High - y.Low) / frame.Height);
            x = Stretched(x, perPixel * frame.Width);
            y = Stretched(y, perPixel * frame.Height);
        }

        X = new Axis(x, chart.LogX is not null, frame.Left, frame.Right);
        Y = new Axis(y, chart.LogY is not null, frame.Bottom, frame.Top);
        xTicks = Ticks.Of(X);
        yTicks = chart.YTicks is { } own ? Ticks.Thinned(own, Y) : Ticks.Of(Y);
    }

    public Box Frame { get; }

    public Axis X { get; }

    public Axis Y { get; }

    /// <summary>The largest frame that leaves room in that box for the numbers and labels of its axes.</summary>
    public static PlotArea Within(Box room, Chart chart)
    {
        (Extent x, Extent y) = Ranges(chart);
        Box frame = room with
        {
            Right = room.Right - Overhang,
            Bottom = room.Bottom - NumberGap - Lettering.SmallSize - LabelRoom,
        };

        // The numbers of a plan's y axis depend on the width of the frame, which depends on those numbers.
        while (true)
        {
            var area = new PlotArea(chart, frame, x, y);
            double left = Math.Ceiling(room.Left + area.RoomForY());
            if (left <= frame.Left)
                return area;
            frame = frame with { Left = left };
        }
    }

    public static double WidestLabel(List<Tick> ticks)
    {
        double widest = 0;
        foreach (Tick tick in ticks)
            widest = Math.Max(widest, Lettering.WidthOf(tick.Label, Lettering.SmallSize));
        return widest;
    }

    public bool CanShow(Point point) =>
        Axis.CanShow(point.X, X.IsLogarithmic) && Axis.CanShow(point.Y, Y.IsLogarithmic);

    public Pixel PixelOf(Point point) => new(X.PixelOf(point.X), Y.PixelOf(point.Y));

    /// <summary>What goes under the layers.</summary>
    public IEnumerable<Shape> Grid()
    {
        foreach (Tick tick in xTicks.Where(tick => tick.IsLabelled))
            yield return Patch.Vertical(X.PixelOf(tick.Value), Frame.Top, Frame.Bottom, GridInk);
        foreach (Tick tick in yTicks.Where(tick => tick.IsLabelled))
            yield return Patch.Horizontal(Frame.Left, Frame.Right, Y.PixelOf(tick.Value), GridInk);
    }

    /// <summary>What goes over the layers and round them.</summary>
    public List<Shape> Axes()
    {
        List<Shape> shapes = [.. Patch.Round(Frame, Ink.Black)];
        double numbersY = Frame.Bottom + NumberGap + (Lettering.SmallSize / 2);
        foreach (Tick tick in xTicks)
        {
            double x = X.PixelOf(tick.Value);
            shapes.Add(Patch.Vertical(x, Frame.Bottom, Frame.Bottom + LengthOf(tick), Ink.Black));
            var number = new Lettering(new Pixel(x, numbersY), tick.Label, Lettering.SmallSize, Anchor.Middle);
            if (tick.IsLabelled && number.Bounds.Right <= Figure.Width)
                shapes.Add(number);
        }

        foreach (Tick tick in yTicks)
        {
            double y = Y.PixelOf(tick.Value);
            shapes.Add(Patch.Horizontal(Frame.Left - LengthOf(tick), Frame.Left, y, Ink.Black));
            var at = new Pixel(Frame.Left - NumberGap, y);
            if (tick.IsLabelled)
                shapes.Add(new Lettering(at, tick.Label, Lettering.SmallSize, Anchor.End));
        }

        var under = new Pixel(Frame.Centre.X, numbersY + LabelRoom - 1);
        shapes.Add(new Lettering(under, chart.XLabel, Lettering.AxisLabelSize, Anchor.Middle).Within(Frame.Width));
        if (chart.YLabel.Length > 0)
            shapes.Add(UprightLabel(chart.YLabel, Frame.Left - RoomForY() + (Lettering.AxisLabelSize / 2)));
        return shapes;
    }

    /// <summary>A label that reads upward, level with the middle of the frame.</summary>
    public Lettering UprightLabel(string text, double x)
    {
        var label = new Lettering(new Pixel(x, Frame.Centre.Y), text, Lettering.AxisLabelSize, Anchor.Middle);
        return (label with { IsTurned = true }).Within(Frame.Height + LabelRoom);
    }

    private static double LengthOf(Tick tick) => tick.IsLabelled ? TickLength : MinorTickLength;

    private static Extent Stretched(Extent range, double span)
    {
        double middle = (range.Low / 2) + (range.High / 2);
        return new Extent(middle - (span / 2), middle + (span / 2));
    }

    private static (Extent X, Extent Y) Ranges(Chart chart)
    {
        var x = new DataRange(chart.LogX is not null);
        var y = new DataRange(chart.LogY is not null);
        foreach (Layer layer in chart.Layers)
        {
            foreach (Point point in layer.Reach)
            {
                x.Add(point.X);
                y.Add(point.Y);
            }
        }

        Extent Ends(DataRange data, Extent? limits, Extent? logarithmic, double leastSpan)
        {
            if (limits is { } given && given.High > given.Low)
                return given;
            if (logarithmic is { } reach)
            {
                data.Add(reach.Low);
                data.Add(reach.High);
            }

            return data.Ends(leastSpan, prefersZero: !chart.IsPlan);
        }

        return (
            Ends(x, chart.XLimits, chart.LogX, LeastSpanOfX),
            Ends(y, chart.YLimits, chart.LogY, chart.IsPlan ? LeastSpanOfX : LeastSpanOfY)
        );
    }

    private double RoomForY() => NumberGap + WidestLabel(yTicks) + (chart.YLabel.Length > 0 ? LabelRoom : 0);
}
