using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>A strip of sound material between two stretches of front, by the points that face each other across it.</summary>
internal readonly record struct Ligament(double Width, Complex From, Complex To, int FromIndex = 0, int ToIndex = 0)
{
    /// <summary>The way round is at least this many times the way across; a blunter gap is only a notch.</summary>
    public const double Slender = 10;

    public static Ligament None => new(double.PositiveInfinity, 0, 0);

    public static Ligament Narrowest(in Chords.Ring ring, (double[] X, double[] Y) tangents, double detour, double[] scratch)
    {
        Chords.Gaps(ring, detour, scratch, tangents);
        int from = 0;
        for (int i = 1; i < ring.Count; i++)
        {
            if (scratch[i] < scratch[from]) from = i;
        }

        return At(ring, from, scratch[from]);
    }

    /// <summary>The ligament of a known width that starts at one of the ring's points.</summary>
    public static Ligament At(in Chords.Ring ring, int from, double width)
    {
        if (double.IsInfinity(width)) return None;
        var start = new Complex(ring.X[from], ring.Y[from]);
        (int to, double least) = (from, double.PositiveInfinity);
        for (int j = 0; j < ring.Count; j++)
        {
            double along = Math.Abs(ring.Arc[j] - ring.Arc[from]), miss = Math.Abs(Euclid.Norm(new Complex(ring.X[j], ring.Y[j]) - start) - width);
            if (miss < least && Math.Min(along, ring.Perimeter - along) > 2 * width) (to, least) = (j, miss);
        }

        return new Ligament(width, start, new Complex(ring.X[to], ring.Y[to]), from, to);
    }

    /// <summary>The same ligament measured between the nodes, on the interpolant.</summary>
    public Ligament Refined(FrontShape shape)
    {
        (double index, double width) = Search.Minimum(
            static (t, s) => Across(s.shape, PointOf(s.shape, t), s.ToIndex).Width, (shape, ToIndex), FromIndex - 1, FromIndex + 1, 1e-3);
        Complex from = PointOf(shape, index);
        return this with { Width = width, From = from, To = PointOf(shape, Across(shape, from, ToIndex).Index) };
    }

    private static (double Index, double Width) Across(FrontShape shape, Complex from, int near) =>
        Search.Minimum(static (t, s) => Euclid.Norm(PointOf(s.shape, t) - s.from), (shape, from), near - 2, near + 2, 1e-3);

    private static Complex PointOf(FrontShape shape, double index) =>
        new(shape.Grid.Interpolate(shape.X, index), shape.Grid.Interpolate(shape.Y, index));
}
