using Beachmark.Fronts;

namespace Beachmark.Files.Notes;

/// <summary>Puts a region of the case, to scale and centred, in a box of a sketch.</summary>
/// <param name="Region">In the case's units.</param>
/// <param name="Centre">The middle of the box.</param>
/// <param name="Scale">Pixels to a unit of length.</param>
/// <param name="YDown">Whether y runs down the page, as a depth does.</param>
internal sealed record ScaledView(FrontBounds Region, Point Centre, double Scale, bool YDown)
{
    // More points than this to an outline cannot be seen.
    private const int MostPoints = 400;

    public static ScaledView Fitting(FrontBounds region, Point centre, double width, double height, bool yDown) =>
        new(region, centre, Math.Min(width / region.Span, height / region.Height), yDown);

    public double X(double x) => Centre.X + (Scale * (x - Region.Middle.X));

    public double Y(double y) => Centre.Y + ((YDown ? Scale : -Scale) * (y - Region.Middle.Y));

    public Point Of(Point point) => new(X(point.X), Y(point.Y));

    public Point[] Of(IReadOnlyList<Point> points)
    {
        int stride = 1 + (points.Count / MostPoints);
        return [.. points.Where((_, index) => index % stride == 0 || index == points.Count - 1).Select(Of)];
    }
}
