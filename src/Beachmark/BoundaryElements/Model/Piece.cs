using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>
/// A straight line, or an arc that turns counter-clockwise by <paramref name="Turn"/> radians. Its parameter runs
/// evenly from 0 to 1.
/// </summary>
internal readonly record struct Piece(Complex From, Complex To, double Turn = 0)
{
    /// <summary>
    /// A point this near to a piece lies on it. The part's size is about 1, so this allows for rounding.
    /// </summary>
    public const double OnPiece = 1e-11;

    // Chords of two degrees stray from an arc by under 2e-4 of its radius.
    private const int SamplesPerHalfCircle = 90;

    public bool IsStraight => Turn == 0;

    public Complex Chord => To - From;

    public double Length => IsStraight ? Euclid.Norm(Chord) : Euclid.Norm(Chord) * (Turn / 2 / Math.Sin(Turn / 2));

    /// <summary>Infinite for a straight line.</summary>
    public double Radius => Length / Math.Abs(Turn);

    /// <summary>Of an arc.</summary>
    public Complex Centre => ((From + To) / 2) + (Complex.ImaginaryOne * Chord / (2 * Math.Tan(Turn / 2)));

    public Piece Reversed => new(To, From, -Turn);

    /// <summary>What this piece adds to the signed area of a loop.</summary>
    public double Area
    {
        get
        {
            double triangle = Euclid.Cross(From, To) / 2;
            double circularSegment = IsStraight ? 0 : Radius * Radius * (Turn - Math.Sin(Turn)) / 2;
            return triangle + circularSegment;
        }
    }

    public Complex At(double t)
    {
        // Neighbours must share their end to the last bit, since ends are compared for equality.
        if (t == 1)
            return To;
        if (IsStraight)
            return From + (Chord * t);

        // Working from the chord keeps the digits that a far centre would lose.
        double chordRatio = Math.Sin(t * Turn / 2) / Math.Sin(Turn / 2);
        return From + (Chord * Complex.FromPolarCoordinates(chordRatio, (t - 1) * Turn / 2));
    }

    /// <summary>The unit tangent.</summary>
    public Complex Tangent(double t)
    {
        Complex turnFromChord = IsStraight ? 1 : Complex.FromPolarCoordinates(1, (t - 0.5) * Turn);
        return Chord / Euclid.Norm(Chord) * turnFromChord;
    }

    public Piece Between(double from, double to) => new(At(from), At(to), Turn * (to - from));

    /// <summary>The parameter of the point nearest to z.</summary>
    public double NearestParameter(Complex z)
    {
        if (IsStraight)
            return Math.Clamp(Euclid.Dot(z - From, Chord) / Euclid.Dot(Chord, Chord), 0, 1);
        double angleFromMiddle = ((z - Centre) * Complex.Conjugate(At(0.5) - Centre)).Phase;
        return Math.Clamp(0.5 + (angleFromMiddle / Turn), 0, 1);
    }

    public Complex NearestPoint(Complex z) => At(NearestParameter(z));

    public double Distance(Complex z) => Euclid.Norm(NearestPoint(z) - z);

    /// <summary>Points along it, without the last, at most two degrees apart.</summary>
    public Complex[] Samples()
    {
        var samples = new Complex[1 + (int)(Math.Abs(Turn) * SamplesPerHalfCircle / Math.PI)];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = At((double)i / samples.Length);
        return samples;
    }

    /// <summary>The points at which the straight segment from a to b meets it.</summary>
    public List<Complex> Intersections(Complex a, Complex b)
    {
        Complex direction = b - a;
        double[] crossings = IsStraight ? LineCrossing(a, direction) : CircleCrossings(a, direction);

        // The segment's own ends are tried too: they catch a touch, and a segment that lies along this piece.
        double[] candidates = [.. crossings, 0, 1];
        var points = new List<Complex>();
        foreach (double t in candidates)
        {
            if (t is >= 0 and <= 1 && Distance(a + (t * direction)) < OnPiece)
                points.Add(a + (t * direction));
        }

        return points;
    }

    // The t at which start + t direction lies on this piece's line. It is not finite if the two are parallel.
    private double[] LineCrossing(Complex start, Complex direction) =>
        [Euclid.Cross(From - start, Chord) / Euclid.Cross(direction, Chord)];

    // The same for this arc's circle. They are NaN if the line misses it.
    private double[] CircleCrossings(Complex start, Complex direction)
    {
        double lengthSquared = Euclid.Dot(direction, direction);
        double nearestToCentre = Euclid.Dot(Centre - start, direction) / lengthSquared;
        double offset = Euclid.Cross(Centre - start, direction);
        double halfChord = Math.Sqrt((Radius * Radius * lengthSquared) - (offset * offset)) / lengthSquared;
        return [nearestToCentre - halfChord, nearestToCentre + halfChord];
    }
}
