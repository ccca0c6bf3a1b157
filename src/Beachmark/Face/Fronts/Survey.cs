using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.Face.Fronts;

/// <summary>Measures how narrow the ligaments ahead of all the fronts are, and the cracks behind them.</summary>
internal sealed class Survey
{
    // A gap that is passed on counts as this much wider, so that the place that found it stays the narrowest.
    private const double PassedOn = 1.01;

    // Two stretches face each other if the line between them is within about 37 degrees of the one's normal, and within
    // 60 of the other's. So a front that meets a free face at its natural angle has no ligament there.
    private const double Facing = 0.8;
    private const double FacingBack = 0.5;

    // Gaps and widths beyond this many sizes constrain nothing.
    private const double Farthest = 1.5;

    public Survey(Contour[] contours, FaceBody body)
    {
        Contours = contours;
        Sizes = Array.ConvertAll(contours, contour => contour.Size(body));
        if (!Array.TrueForAll(Sizes, size => size > 0))
            throw new MeshException("a front has turned inside out");
        Traces =
        [
            .. contours.SelectMany((contour, i) => contour.Curves.Select(curve => new Trace(curve, i, Sizes[i]))),
        ];
        foreach (Trace trace in Traces)
        {
            Array.Fill(trace.Gaps, new Gap(double.PositiveInfinity, 0, trace.Owner));
            Array.Fill(trace.Widths, double.PositiveInfinity);
        }

        foreach (Trace trace in Traces)
        {
            foreach (FreeFace face in body.Faces)
                LookAt(trace, face);
            foreach (Trace other in Traces)
            {
                if (trace.Bounds.Gap(other.Bounds) < Farthest * Math.Max(trace.Size, other.Size))
                {
                    LookAt(trace, other);
                    LookAlongFace(trace, other);
                }
            }
        }
    }

    public Contour[] Contours { get; }

    public double[] Sizes { get; }

    /// <summary>The fronts of each crack, in order.</summary>
    public Trace[] Traces { get; }

    private static void LookAt(Trace trace, FreeFace face)
    {
        for (int i = 0; i < trace.Count; i++)
        {
            double across = 2 * face.DepthOf(trace.Points[i]);
            double toward = -face.Inward * trace.Normals[i].Imaginary;
            if (toward > Facing && across < trace.Gaps[i].Width)
                trace.Gaps[i] = new Gap(across, trace.Points[i] - new Complex(0, face.Inward * across), trace.Owner);
        }
    }

    // A small crack or a thin finger can lie between the lines of sight of a long edge, so it tells that edge of
    // itself.
    private static void ShowGap(Trace trace, int edge, Gap gap)
    {
        if (gap.Width > trace.Arc[edge + 1] - trace.Arc[edge])
            return;

        // The cut is to be made from the side that has found the narrowest place.
        gap = gap with { Width = PassedOn * gap.Width };
        for (int i = edge; i <= edge + 1; i++)
        {
            if (gap.Width < trace.Gaps[i].Width)
                trace.Gaps[i] = gap;
        }
    }

    // Two ends on one face close in on each other whatever their angles.
    private static void LookAlongFace(Trace trace, Trace other)
    {
        if (trace.Curve.Closed || other.Curve.Closed)
            return;
        foreach (
            (int own, Complex far) in (ReadOnlySpan<(int, Complex)>)
                [(0, other.Points[^1]), (trace.Count - 1, other.Points[0])]
        )
        {
            Complex at = trace.Points[own];
            if (at.Imaginary != far.Imaginary)
                continue;

            // On the face y = 0, a front starts at the right of its crack.
            int outward = (own == 0) == (at.Imaginary == 0) ? 1 : -1;
            double ahead = outward * (far.Real - at.Real);
            if (ahead > 0 && ahead < trace.Gaps[own].Width)
                trace.Gaps[own] = new Gap(ahead, far, other.Owner);
            else if (ahead < 0 && other.Owner == trace.Owner)
                trace.Widths[own] = Math.Min(trace.Widths[own], -ahead);
        }
    }

    private static void LookAt(Trace trace, Trace other)
    {
        Complex[] points = other.Points;
        double[] arc = other.Arc;
        double farthest = Farthest * Math.Max(trace.Size, other.Size);
        for (int i = 0; i < trace.Count; i++)
        {
            Complex at = trace.Points[i];
            Complex normal = trace.Normals[i];
            double gap = Math.Min(trace.Gaps[i].Width, farthest);
            double width = other.Owner == trace.Owner ? Math.Min(trace.Widths[i], farthest) : 0;
            int facingEdge = -1;
            for (int j = 0; j < points.Length - 1; j++)
            {
                // No point of the other front can matter until it has come this much nearer.
                Complex chord = points[j] - at;
                double clear = Euclid.Norm(chord) - double.MaxNative(gap, width);
                if (clear > arc[j + 1] - arc[j])
                {
                    double until = arc[j] + clear;
                    while (j + 2 < arc.Length && arc[j + 2] < until)
                        j++;
                    continue;
                }

                Complex edge = points[j + 1] - points[j];
                double length = arc[j + 1] - arc[j];
                if (Euclid.Cross(normal, edge) > 0)
                    continue;
                chord += edge * Math.Clamp(-Euclid.Dot(chord, edge) / (length * length), 0, 1);
                double distance = Euclid.Norm(chord);
                double ahead = Euclid.Dot(chord, normal);
                double back = Math.Sign(ahead) * -Euclid.Cross(chord, edge);
                if (Math.Abs(ahead) <= Facing * distance || back <= FacingBack * distance * length)
                    continue;
                if (ahead > 0 && distance < gap)
                {
                    gap = distance;
                    trace.Gaps[i] = new Gap(gap, at + chord, other.Owner);
                    facingEdge = j;
                }
                else if (ahead < 0 && distance < width)
                {
                    width = distance;
                    trace.Widths[i] = width;
                }
            }

            if (facingEdge >= 0)
                ShowGap(other, facingEdge, new Gap(gap, at, trace.Owner));
        }
    }
}
