namespace Beachmark.Reports.Figures.Layout;

/// <summary>Tells whether a box would hide any of a shape.</summary>
internal static class Cover
{
    public static bool Hides(Box box, Shape shape) =>
        shape switch
        {
            Polyline line => Crosses(line.Points, box.Widened(line.Width / 2)),
            Polygon area => Crosses(area.Points, box) || Surrounds(area.Points, box.Centre),
            Markers markers => HoldsAny(box.Widened(markers.Size / 2), markers.Points),
            Lettering text => box.Meets(text.Bounds),
            Picture picture => box.Meets(picture.Box),
            _ => throw new InvalidOperationException($"A {shape.GetType().Name} is not a part of any layer."),
        };

    private static bool HoldsAny(Box box, Pixel[] points)
    {
        foreach (Pixel point in points)
        {
            if (box.Holds(point))
                return true;
        }

        return false;
    }

    private static bool Crosses(Pixel[] line, Box box)
    {
        for (int i = 1; i < line.Length; i++)
        {
            if (Crosses(line[i - 1], line[i], box))
                return true;
        }

        return false;
    }

    // A piece misses a box only if they are apart along x, along y, or along the normal of the piece.
    private static bool Crosses(Pixel from, Pixel to, Box box)
    {
        if (Math.Max(from.X, to.X) < box.Left || Math.Min(from.X, to.X) > box.Right)
            return false;
        if (Math.Max(from.Y, to.Y) < box.Top || Math.Min(from.Y, to.Y) > box.Bottom)
            return false;
        var normal = new Pixel(from.Y - to.Y, to.X - from.X);
        double distance = (normal.X * (box.Centre.X - from.X)) + (normal.Y * (box.Centre.Y - from.Y));
        double reach = ((Math.Abs(normal.X) * box.Width) + (Math.Abs(normal.Y) * box.Height)) / 2;
        return Math.Abs(distance) <= reach;
    }

    // A ray from a point inside a loop crosses it an odd number of times.
    private static bool Surrounds(Pixel[] loop, Pixel point)
    {
        bool isInside = false;
        Pixel from = loop[^1];
        foreach (Pixel to in loop)
        {
            bool straddles = (from.Y > point.Y) != (to.Y > point.Y);
            if (straddles && point.X < double.Lerp(from.X, to.X, (point.Y - from.Y) / (to.Y - from.Y)))
                isInside = !isInside;
            from = to;
        }

        return isInside;
    }
}
