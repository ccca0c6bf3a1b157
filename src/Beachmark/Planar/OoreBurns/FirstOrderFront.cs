using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Growth;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.OoreBurns;

/// <summary>
/// K of a nearly circular front under a uniform stress: the <see cref="OoreBurnsFront"/> integral to first order in the
/// departure from a circle. With b_n the Fourier coefficients of the polar radius over a reference radius a, and
/// E_0 = 1/2 and E_1 = 0, Livieri and Segala's eq. 7 and 10 are
/// <code>
///   K(alpha) = 2 stress sqrt(a / pi) (1/2 + sum over all n of E_|n| b_n exp(i n alpha))
/// </code>
/// As in their section 3, a is half the greatest diameter. They name no centre; this takes the centroid.
/// </summary>
/// <param name="resolution">The run's resolution.</param>
/// <param name="exact">Whether to take Gao and Rice's elastic coefficients in place of the paper's.</param>
internal sealed class FirstOrderFront(Resolution resolution, bool exact) : DirectFront(resolution, Stresses.Uniform)
{
    // Of the least radius over the greatest. Against Irwin's ellipse, K errs by about 1% at 0.8 and by up to 12% at
    // 0.5, and it is negative at 0.2.
    public const double WarnBelowRadiusRatio = 0.7;
    public const double RefuseBelowRadiusRatio = 0.5;

    // The ratio is measured on samples, and an ellipse that is exactly at a limit must pass it.
    private const double RadiusRatioSlack = 1e-3;

    // Of the least K over the greatest. Short waves change K much and the radius little.
    public const double WarnBelowKRatio = 0.8;

    // The polar series interpolates between samples of the front, so they are several times closer than its nodes.
    private const int MinSamples = 256;
    private const int SamplesPerNode = 3;

    private double[] coefficients = [];

    // Zero for a front that is not star-shaped.
    private double radiusRatio;

    // Far below the error of the first-order formula itself.
    public override double FinestTolerance => 1e-5;

    public override Func<Nodes, double> ShapeMeasure =>
        static nodes => PolarSeries.Of(Samples(nodes))?.ShapeMeasure ?? double.NaN;

    /// <summary>E_n from n = 0.</summary>
    /// <remarks>
    /// The paper lists E_n only up to n = 11, in its Table 1. The recurrence here is inferred from that table, and
    /// matches it to 5e-6. The elastic coefficients, (1 - n) / 2, follow from David and Lazarus's eq. 7.
    /// </remarks>
    public static double[] Coefficients(int count, bool exact)
    {
        double[] e = new double[count];
        for (int n = 0; n < count; n++)
        {
            if (exact || n == 0)
                e[n] = (1 - n) / 2.0;
            else
                e[n] = 2 - ((2 - e[n - 1]) * ((2 * n) + 2) / ((2 * n) + 1));
        }

        return e;
    }

    protected override void Evaluate(FrontShape shape, PlanePolynomial stress, double[] k)
    {
        Complex[] samples = Samples(Nodes.CopyOf(shape));
        PolarSeries? radius = PolarSeries.Of(samples);
        radiusRatio = radius?.RadiusRatio ?? 0;
        if (radius is null)
        {
            // A trial stage that goes this far is rejected by its error.
            Array.Fill(k, double.NaN, 0, shape.Count);
            return;
        }

        if (coefficients.Length < radius.Length)
            coefficients = Coefficients(radius.Length, exact);
        Func<double, double> weightedRadius = radius.WithWavesScaled(coefficients);
        double a = GreatestDiameter(shape, samples) / 2;
        double circleK = 2 * Math.Sqrt(a / Math.PI);
        for (int i = 0; i < shape.Count; i++)
        {
            double alpha = (new Complex(shape.X[i], shape.Y[i]) - radius.Centre).Phase;
            k[i] = circleK * (0.5 + (weightedRadius(alpha) / a));
        }
    }

    public override void RequireSuitable(SmoothFront front, Job job)
    {
        radiusRatio = PolarSeries.Of(front.Curve.Polygon())?.RadiusRatio ?? 0;
        RequireNearlyCircular(job);
    }

    public override void CheckRange(Job job)
    {
        RequireNearlyCircular(job);
        double kRatio = Front.K.Take(Front.Count).Min() / Front.Highest(Front.K);
        if (!(kRatio > 0))
            throw Refusal(job, "the series gives a K of zero or less");
        if (radiusRatio < WarnBelowRadiusRatio - RadiusRatioSlack || kRatio < WarnBelowKRatio)
        {
            string ratios = Invariant($"least over greatest radius {radiusRatio:F2}, of K {kRatio:F2}");
            string consequence = $"{job.Method} may err in K by 5% or more";
            job.Warn(
                "far-from-circle",
                $"The front is far from a circle ({ratios}), so {consequence}. Use perturbation."
            );
        }
    }

    private static Complex[] Samples(Nodes nodes) =>
        nodes.Curve().Sample(Math.Max(MinSamples, SamplesPerNode * nodes.Count));

    // The longest chord between nodes, with each end then moved over the samples within a node of it.
    private static double GreatestDiameter(FrontShape shape, Complex[] samples)
    {
        (int fromNode, int toNode, double greatestSquare) = LongestChordBetweenNodes(shape);
        int n = samples.Length;
        int from = fromNode * n / shape.Count;
        int to = toNode * n / shape.Count;
        int window = (n / shape.Count) + 1;
        for (int i = -window; i <= window; i++)
        {
            for (int j = -window; j <= window; j++)
            {
                Complex chord = samples[(from + i + n) % n] - samples[(to + j + n) % n];
                greatestSquare = Math.Max(greatestSquare, Euclid.Dot(chord, chord));
            }
        }

        return Math.Sqrt(greatestSquare);
    }

    private static (int From, int To, double Square) LongestChordBetweenNodes(FrontShape shape)
    {
        (int From, int To, double Square) longest = default;
        for (int i = 0; i < shape.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double dx = shape.X[i] - shape.X[j];
                double dy = shape.Y[i] - shape.Y[j];
                double square = (dx * dx) + (dy * dy);
                if (square > longest.Square)
                    longest = (i, j, square);
            }
        }

        return longest;
    }

    private static CaseException Refusal(Job job, string cause) =>
        new("method.name", $"\"{job.Method}\" needs a front near a circle, but {cause}; use perturbation");

    private void RequireNearlyCircular(Job job)
    {
        if (radiusRatio == 0)
            throw Refusal(job, "this one is not star-shaped");
        if (radiusRatio < RefuseBelowRadiusRatio - RadiusRatioSlack)
        {
            string measured = Invariant($"its least radius is {radiusRatio:F2} of its greatest");
            throw Refusal(job, Invariant($"{measured}, and the limit is {RefuseBelowRadiusRatio}"));
        }
    }
}
