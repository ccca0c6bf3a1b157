using System.Numerics;

namespace Beachmark.Face.Fronts;

/// <summary>A rectangle with its sides along the axes.</summary>
internal readonly record struct Box(double MinX, double MaxX, double MinY, double MaxY)
{
    public double Width => MaxX - MinX;

    public double Height => MaxY - MinY;

    /// <summary>The longer side.</summary>
    public double Extent => Math.Max(Width, Height);

    public Complex Centre => new((MinX + MaxX) / 2, (MinY + MaxY) / 2);

    public static Box Round(ReadOnlySpan<Complex> points)
    {
        Box box = At(points[0]);
        foreach (Complex point in points)
            box = box.Union(At(point));
        return box;
    }

    public Box Union(Box other) =>
        new(
            double.MinNative(MinX, other.MinX),
            double.MaxNative(MaxX, other.MaxX),
            double.MinNative(MinY, other.MinY),
            double.MaxNative(MaxY, other.MaxY)
        );

    /// <summary>Its image in the line at that y.</summary>
    public Box MirroredIn(double y) => new(MinX, MaxX, (2 * y) - MaxY, (2 * y) - MinY);

    /// <summary>The distance between the two; 0 if they overlap.</summary>
    public double Gap(Box other)
    {
        double x = Math.Max(0, Math.Max(MinX - other.MaxX, other.MinX - MaxX));
        double y = Math.Max(0, Math.Max(MinY - other.MaxY, other.MinY - MaxY));
        return Math.Sqrt((x * x) + (y * y));
    }

    public static Box At(Complex point) => new(point.Real, point.Real, point.Imaginary, point.Imaginary);
}
