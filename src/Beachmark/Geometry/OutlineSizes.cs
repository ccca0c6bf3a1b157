using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark;

/// <summary>David and Lazarus's five measures of a flat crack (their section 1.2).</summary>
public sealed record OutlineSizes
{
    // Chords whose lengths differ by less than this, relatively, tie for the longest.
    private const double TiedWithin = 1e-12;

    // On a circle every diameter ties, and trying them all would take quadratic time.
    private const int MaxTiesTried = 64;

    private OutlineSizes() { }

    /// <summary>The area inside the outline.</summary>
    public double Area { get; private init; }

    /// <summary>The length of the outline.</summary>
    public double Perimeter { get; private init; }

    /// <summary>The greatest distance between two points of the outline.</summary>
    public double Length { get; private init; }

    /// <summary>The extent at right angles to <see cref="Length"/>.</summary>
    public double Width { get; private init; }

    /// <summary>The diameter of the smallest circle that holds the outline.</summary>
    public double Circumdiameter { get; private init; }

    /// <summary>4 pi area / perimeter^2 (their eq. 15): 1 for a circle, less for any other shape.</summary>
    public double Circularity => Math.Min(1, 4 * Math.PI * Area / (Perimeter * Perimeter));

    /// <summary>The radius of the circle of the same area (their eq. 5).</summary>
    public double AreaRadius => Math.Sqrt(Area / Math.PI);

    /// <summary>Measures points of an outline whose area and perimeter are already known more exactly.</summary>
    internal static OutlineSizes Of(ReadOnlySpan<Complex> points, double area, double perimeter)
    {
        Complex[] hull = Euclid.ConvexHull(points);
        (double length, double width) = LengthAndWidth(hull);
        return new OutlineSizes
        {
            Area = area,
            Perimeter = perimeter,
            Length = length,
            Width = width,
            Circumdiameter = 2 * Euclid.Circumcircle(hull).Radius,
        };
    }

    private static (double Length, double Width) LengthAndWidth(Complex[] hull)
    {
        List<Complex> chords = AntipodalChords(hull);
        double length = 0;
        for (int i = 0; i < chords.Count; i++)
            length = Math.Max(length, Euclid.Norm(chords[i]));

        // Where a few chords tie, the widest counts, so that the order of the points does not matter.
        double boxArea = 0;
        int tiesTried = 0;
        for (int i = 0; i < chords.Count && tiesTried < MaxTiesTried; i++)
        {
            if (Euclid.Norm(chords[i]) <= length * (1 - TiedWithin))
                continue;
            boxArea = Math.Max(boxArea, BoxArea(hull, chords[i]));
            tiesTried++;
        }

        return (length, boxArea / length);
    }

    // The chord's length times the hull's extent across it.
    private static double BoxArea(Complex[] hull, Complex chord)
    {
        double least = 0;
        double greatest = 0;
        foreach (Complex corner in hull)
        {
            double across = Euclid.Cross(chord, corner - hull[0]);
            least = Math.Min(least, across);
            greatest = Math.Max(greatest, across);
        }

        return greatest - least;
    }

    // Rotating calipers: the start of each edge against the corners farthest from it. The longest chord is among them.
    private static List<Complex> AntipodalChords(Complex[] hull)
    {
        int n = hull.Length;
        var chords = new List<Complex>(2 * n);
        int far = 1;
        for (int i = 0; i < n; i++)
        {
            Complex edge = hull[(i + 1) % n] - hull[i];
            chords.Add(hull[far] - hull[i]);
            for (int moves = 0; moves < n && Euclid.Cross(edge, hull[(far + 1) % n] - hull[far]) > 0; moves++)
            {
                far = (far + 1) % n;
                chords.Add(hull[far] - hull[i]);
            }

            // The next corner is as far if its edge is parallel to this one.
            chords.Add(hull[(far + 1) % n] - hull[i]);
        }

        return chords;
    }
}
