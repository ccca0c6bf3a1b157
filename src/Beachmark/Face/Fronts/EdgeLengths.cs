using System.Numerics;

namespace Beachmark.Face.Fronts;

/// <summary>
/// How long the edges of a front may be: shorter at bends, ligaments, narrows, free faces and rough stress.
/// </summary>
internal static class EdgeLengths
{
    // An edge is shortened in these steps for a rough stress, down to this fraction of a plain front's edge.
    private const double Shortening = 0.8;
    private const double ShortestForStress = 0.05;

    // In units of the edge angle: the longest edge per width of a ligament, and per width of the crack.
    private const double PerGap = 2.5;
    private const double PerGapForIntensity = 1.5;
    private const double PerWidth = 2;

    // A small bend matters less to the life than a large one, so its edges may turn by up to this much more.
    private const double MostRelief = 1.6;
    private const double ReliefPower = 0.25;
    private const double WidestAngle = 0.9;

    // The change of curvature along an edge times its length, per edge angle squared.
    private const double RoughestCurvature = 0.5;

    // The share of a stress's largest value by which it may depart from a parabola, per edge angle squared.
    private const double RoughestStress = 0.15;

    /// <summary>The wanted length at each landmark.</summary>
    public static double[] Along(Trace trace, FaceSetting setting)
    {
        FaceResolution resolution = setting.Resolution;
        double angle = resolution.EdgeAngle;
        double shortest = resolution.ShortestEdge * trace.Size;
        double longest = Math.Min(angle * trace.Arc[^1] / (trace.Curve.Closed ? 3 : 2), setting.Body.Thickness / 2);
        double perGap = resolution.ForIntensity ? PerGapForIntensity : PerGap;
        double[] lengths = new double[trace.Count];
        for (int i = 0; i < lengths.Length; i++)
        {
            double forBend = ForBend(trace, i, resolution, shortest);
            double forGap = perGap * angle * trace.Gaps[i].Width;
            double forWidth = PerWidth * angle * Math.Min(trace.Widths[i], WidthUnderFace(trace, i, setting.Body));
            lengths[i] = Math.Min(longest, Math.Max(shortest, Math.Min(forBend, Math.Min(forGap, forWidth))));
        }

        if (!trace.Curve.Closed)
        {
            bool isThrough = trace.Points[0].Imaginary != trace.Points[^1].Imaginary;
            double atEnd = resolution.EndEdge * FrontK.DepthScale(trace.Bounds, isThrough);
            lengths[0] = Math.Min(lengths[0], atEnd);
            lengths[^1] = Math.Min(lengths[^1], atEnd);
        }

        if (resolution.ForIntensity)
            FollowRipples(trace, lengths, angle, shortest);
        if (!setting.Stresses.IsUniform)
            FollowStress(trace, setting, lengths);
        Grade(trace, lengths, resolution.Grading);
        return lengths;
    }

    private static double ForBend(Trace trace, int point, FaceResolution resolution, double shortest)
    {
        double radius = Math.Abs(trace.BendRadius(point, resolution.Ripple * trace.Size, shortest / 2));
        if (resolution.ForIntensity || radius >= trace.Size)
            return resolution.EdgeAngle * radius;
        double relief = Math.Min(MostRelief, Math.Pow(trace.Size / radius, ReliefPower));
        return Math.Min(WidestAngle, resolution.EdgeAngle * relief) * radius;
    }

    // A shallow crack and its image in the face are a narrow strip.
    private static double WidthUnderFace(Trace trace, int point, FaceBody body)
    {
        const double Parallel = 0.9;
        double width = double.PositiveInfinity;
        foreach (FreeFace face in body.Faces)
        {
            if (face.Inward * trace.Normals[point].Imaginary > Parallel)
                width = Math.Min(width, 2 * face.DepthOf(trace.Points[point]));
        }

        return width;
    }

    // A low ripple is nowhere sharply bent, yet K follows it. So the curvature may change only so much along an edge.
    private static void FollowRipples(Trace trace, double[] lengths, double angle, double shortest)
    {
        double mostTurn = RoughestCurvature * angle * angle;
        double[] curvatures = trace.Curvatures();
        for (int i = 0; i < lengths.Length; i++)
        {
            for (int j = i + 1; j < lengths.Length && trace.Arc[j - 1] - trace.Arc[i] < lengths[i]; j++)
            {
                double length = Math.Max(
                    trace.Arc[j] - trace.Arc[i],
                    mostTurn / Math.Abs(curvatures[j] - curvatures[i])
                );
                lengths[i] = Math.Min(lengths[i], Math.Max(shortest, length));
                lengths[j] = Math.Min(lengths[j], Math.Max(shortest, length));
            }
        }
    }

    private static void FollowStress(Trace trace, FaceSetting setting, double[] lengths)
    {
        var roughness = new StressRoughness(setting.Stresses, trace.Bounds);
        double angle = setting.Resolution.EdgeAngle;
        double shortest = ShortestForStress * angle * trace.Size;
        for (int i = 0; i < lengths.Length; i++)
        {
            Complex at = trace.Points[i];
            double steepness = Math.Abs(trace.Normals[i].Real);
            while (
                lengths[i] > shortest && roughness.Along(at, steepness * lengths[i]) > RoughestStress * angle * angle
            )
            {
                lengths[i] *= Shortening;
            }
        }
    }

    // No length exceeds another by more than the grading times their distance.
    private static void Grade(Trace trace, double[] lengths, double grading)
    {
        for (int lap = 0; lap < (trace.Curve.Closed ? 2 : 1); lap++)
        {
            for (int i = 1; i < lengths.Length; i++)
                lengths[i] = Math.Min(lengths[i], lengths[i - 1] + (grading * (trace.Arc[i] - trace.Arc[i - 1])));
            for (int i = lengths.Length - 2; i >= 0; i--)
                lengths[i] = Math.Min(lengths[i], lengths[i + 1] + (grading * (trace.Arc[i + 1] - trace.Arc[i])));
            if (trace.Curve.Closed)
            {
                lengths[0] = Math.Min(lengths[0], lengths[^1]);
                lengths[^1] = lengths[0];
            }
        }
    }
}
