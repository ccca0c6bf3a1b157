namespace Beachmark.Reports.Figures.Layout;

/// <summary>Drops the points of a line that make no visible difference, by Douglas and Peucker's method.</summary>
internal static class Thinning
{
    /// <summary>The furthest that a dropped point is from the line that is left, in pixels.</summary>
    public const double Tolerance = 0.08;

    // The method takes a time that goes as the square of the length of a zigzag, so a line is taken in stretches.
    private const int LongestStretch = 256;

    public static Pixel[] Of(Pixel[] line)
    {
        List<Pixel> kept = [line[0]];
        for (int first = 0; first < line.Length - 1; first += LongestStretch)
            KeepAfter(first, Math.Min(first + LongestStretch, line.Length - 1), line, kept);
        return kept.ToArray();
    }

    private static void KeepAfter(int first, int last, Pixel[] line, List<Pixel> kept)
    {
        int farthest = first;
        double greatest = Tolerance * Tolerance;
        for (int i = first + 1; i < last; i++)
        {
            double squared = SquaredDistance(line[i], line[first], line[last]);
            if (squared > greatest)
            {
                farthest = i;
                greatest = squared;
            }
        }

        if (farthest == first)
        {
            kept.Add(line[last]);
            return;
        }

        KeepAfter(first, farthest, line, kept);
        KeepAfter(farthest, last, line, kept);
    }

    // From a point to the nearest place on the piece between two others.
    private static double SquaredDistance(Pixel point, Pixel from, Pixel to)
    {
        var piece = new Pixel(to.X - from.X, to.Y - from.Y);
        var offset = new Pixel(point.X - from.X, point.Y - from.Y);
        double squaredLength = (piece.X * piece.X) + (piece.Y * piece.Y);
        double along = (offset.X * piece.X) + (offset.Y * piece.Y);
        double share = along > 0 ? Math.Min(along / squaredLength, 1) : 0;
        var miss = new Pixel(offset.X - (share * piece.X), offset.Y - (share * piece.Y));
        return (miss.X * miss.X) + (miss.Y * miss.Y);
    }
}
