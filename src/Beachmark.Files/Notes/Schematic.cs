using System.Numerics;

namespace Beachmark.Files.Notes;

/// <summary>What a line or an area of a sketch stands for. The page gives each its look.</summary>
internal enum Pen
{
    Body,

    /// <summary>A piece of a body that goes on beyond it.</summary>
    Unbounded,
    Hole,
    Crack,
    CentreLine,
    Load,
    Dimension,
    Support,
}

internal enum TextAnchor
{
    Start,
    Middle,
    End,
}

internal abstract record Mark;

/// <summary>A polygon if it is closed, and otherwise a line.</summary>
internal sealed record PathMark(Point[] Points, Pen Pen, bool Closed) : Mark;

/// <summary>A line of text, whose middle is at the height of the point.</summary>
internal sealed record TextMark(Point At, string Text, TextAnchor Anchor, Pen Pen) : Mark;

/// <summary>A dimensioned sketch as plain data. Places are in pixels from the top left corner.</summary>
/// <param name="caption">Whole sentences.</param>
internal sealed class Schematic(string caption)
{
    public const int Width = 720;
    public const int Height = 300;

    /// <summary>From one line of text to the next.</summary>
    public const double LineHeight = 18;

    private const double HeadLength = 8;
    private const double HeadWidth = 5;

    // How far an extension line passes its dimension line, and how far a label stands from that.
    private const double Overshoot = 4;
    private const double LabelGap = 10;

    private const int PointsOnArc = 48;

    private readonly List<Mark> marks = [];

    public string Caption => caption;

    /// <summary>From the back to the front.</summary>
    public IReadOnlyList<Mark> Marks => marks;

    /// <summary>Points of an ellipse, between two angles in degrees that run clockwise from the right.</summary>
    public static Point[] Arc(Point centre, double radiusX, double radiusY, double from = 0, double to = 360)
    {
        var points = new Point[PointsOnArc + 1];
        for (int i = 0; i <= PointsOnArc; i++)
        {
            (double sin, double cos) = double.SinCosPi(double.Lerp(from, to, (double)i / PointsOnArc) / 180);
            points[i] = new Point(centre.X + (radiusX * cos), centre.Y + (radiusY * sin));
        }

        return points;
    }

    public void Shape(Pen pen, params Point[] points) => marks.Add(new PathMark(points, pen, Closed: true));

    public void Line(Pen pen, params Point[] points) => marks.Add(new PathMark(points, pen, Closed: false));

    public void Box(Pen pen, double left, double top, double right, double bottom) =>
        Shape(pen, new(left, top), new(right, top), new(right, bottom), new(left, bottom));

    public void Circle(Pen pen, Point centre, double radius) => Shape(pen, Arc(centre, radius, radius));

    public void Text(double x, double y, string text, TextAnchor anchor = TextAnchor.Middle, Pen pen = Pen.Dimension) =>
        marks.Add(new TextMark(new Point(x, y), text, anchor, pen));

    /// <summary>Lines of text, one under another.</summary>
    public void Legend(double x, double y, Pen pen, params string[] lines)
    {
        for (int i = 0; i < lines.Length; i++)
            Text(x, y + (i * LineHeight), lines[i], TextAnchor.Start, pen);
    }

    public void Arrow(Pen pen, Point from, Point to)
    {
        Line(pen, from, to);
        Head(pen, from, to);
    }

    /// <summary>The distance between two x, from features at one height, drawn at another.</summary>
    public void Across(double left, double right, double from, double at, string label)
    {
        double past = at + (Overshoot * Math.Sign(at - from));
        Line(Pen.Dimension, new(left, from), new(left, past));
        Line(Pen.Dimension, new(right, from), new(right, past));
        Span(new(left, at), new(right, at));
        Text((left + right) / 2, at > from ? at + LabelGap + 1 : at - LabelGap, label);
    }

    /// <summary>The distance between two y, from features at one x, drawn at another.</summary>
    public void Down(double top, double bottom, double from, double at, string label)
    {
        int side = at < from ? -1 : 1;
        Line(Pen.Dimension, new(from, top), new(at + (Overshoot * side), top));
        Line(Pen.Dimension, new(from, bottom), new(at + (Overshoot * side), bottom));
        Span(new(at, top), new(at, bottom));
        Text(at + (LabelGap / 2 * side), (top + bottom) / 2, label, side < 0 ? TextAnchor.End : TextAnchor.Start);
    }

    private void Span(Point one, Point other)
    {
        Arrow(Pen.Dimension, one, other);
        Head(Pen.Dimension, other, one);
    }

    private void Head(Pen pen, Point from, Point to)
    {
        Complex shaft = to.Z - from.Z;
        if (shaft.Magnitude < HeadLength / 2)
            return;
        Complex along = shaft / shaft.Magnitude;
        Complex back = to.Z - (Math.Min(HeadLength, shaft.Magnitude / 2) * along);
        Complex aside = HeadWidth / 2 * Complex.ImaginaryOne * along;
        Shape(pen, to, Point.Of(back + aside), Point.Of(back - aside));
    }
}
