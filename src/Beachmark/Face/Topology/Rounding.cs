using System.Numerics;
using Beachmark.Face.Fronts;
using Beachmark.Geometry;

namespace Beachmark.Face.Topology;

/// <summary>
/// A corner has no finite K, so an outline is smoothed along its arc by a Gaussian, keeping its area.
/// </summary>
internal static class Rounding
{
    private const int PointsPerDeviation = 4;
    private const int Deviations = 4;

    // A tip or a neck finer than this share of the rounding is a whisker, which is thickened by a skin.
    private const double FinestTip = 0.02;

    private static readonly double[] Skins = [0, 0.15, 0.3, 0.6, 1.2];

    /// <summary>The rounded crack, and whether it had to be thickened.</summary>
    /// <param name="crack">A connected region within the body.</param>
    /// <param name="body">The body.</param>
    /// <param name="deviation">The Gaussian's standard deviation.</param>
    public static (IFrontCurve[] Fronts, bool Thickened) Of(Region crack, FaceBody body, double deviation)
    {
        double smallestIsland = deviation * deviation;
        foreach (double skin in Skins)
        {
            Region thick =
                skin == 0 ? crack : crack.Offset(skin * deviation).Within(body).Parts.MaxBy(part => part.Area)!;
            IFrontCurve[] smooth = [.. thick.Fronts(body, smallestIsland).Select(curve => Smooth(curve, deviation))];
            var contour = new Contour(smooth, []);
            Region[] parts = [.. Restored(contour, crack.Area, body).Parts];
            if (parts is not [var rounded])
                continue;
            contour = contour with { Curves = rounded.Fronts(body, smallestIsland / 10) };
            if (skin == Skins[^1] || !HasWhisker(contour, body, FinestTip * deviation))
            {
                return (
                    Array.ConvertAll(contour.Curves, c => (IFrontCurve)PolylineCurve.Smooth(c.Polyline(), c.Closed)),
                    skin > 0
                );
            }
        }

        throw new MeshException("an outline could not be rounded");
    }

    // Scaled back to the area, about a point that keeps its ends on their faces.
    private static Region Restored(Contour contour, double area, FaceBody body)
    {
        Region region = Region.Inside(contour);
        if (region.IsEmpty)
            return region;
        double ratio = area / region.Area;
        Region scaled = body.Faces.Where(contour.IsOpenTo).ToArray() switch
        {
            [] => region.Scaled(region.Centroid, Math.Sqrt(ratio), Math.Sqrt(ratio)),
            [var face] => region.Scaled(new Complex(region.Centroid.Real, face.Y), Math.Sqrt(ratio), Math.Sqrt(ratio)),
            _ => region.Scaled(region.Centroid, ratio, 1),
        };
        return scaled.Within(body);
    }

    private static bool HasWhisker(Contour contour, FaceBody body, double finest) =>
        new Survey([contour], body).Traces.Any(trace =>
            trace.Widths.Min() < 4 * finest
            || Enumerable.Range(0, trace.Count).Select(i => trace.BendRadius(i, 0, 0)).Any(r => r > 0 && r < finest)
        );

    /// <summary>
    /// One curve, convolved. An open one goes on past each end as its image in that point, so the end stays.
    /// </summary>
    public static IFrontCurve Smooth(IFrontCurve curve, double deviation)
    {
        const int FewestPoints = 64;
        Complex[] polyline = curve.Closed ? [.. curve.Polyline(), curve.At(0)] : curve.Polyline();
        double length = Enumerable.Range(1, polyline.Length - 1).Sum(i => Euclid.Norm(polyline[i] - polyline[i - 1]));

        // A small island must not be smoothed away.
        deviation = Math.Min(deviation, length / (4 * Math.PI));
        int count = Math.Max(FewestPoints, (int)(PointsPerDeviation * length / deviation));
        Complex[] even = EvenlySpaced(polyline, length, count);
        int reach = (int)(Deviations * deviation * count / length);
        double[] weights =
        [
            .. Enumerable
                .Range(-reach, (2 * reach) + 1)
                .Select(k => Math.Exp(-0.5 * Math.Pow(k * length / count / deviation, 2))),
        ];
        double total = weights.Sum();
        var smooth = new Complex[curve.Closed ? count : count + 1];
        for (int i = 0; i < smooth.Length; i++)
        {
            for (int k = -reach; k <= reach; k++)
                smooth[i] += Continued(i + k) * (weights[k + reach] / total);
        }

        if (!curve.Closed)
        {
            smooth[0] = polyline[0];
            smooth[^1] = polyline[^1];
        }

        return PolylineCurve.Smooth(smooth, curve.Closed);

        Complex Continued(int i)
        {
            if (curve.Closed)
                return even[(i + count) % count];
            if (i < 0)
                return (2 * even[0]) - even[-i];
            return i <= count ? even[i] : (2 * even[count]) - even[(2 * count) - i];
        }
    }

    private static Complex[] EvenlySpaced(Complex[] polyline, double length, int count)
    {
        var even = new Complex[count + 1];
        int from = 0;
        double passed = 0;
        for (int i = 0; i < count; i++)
        {
            double wanted = length * i / count;
            double edge = Euclid.Norm(polyline[from + 1] - polyline[from]);
            while (passed + edge < wanted)
            {
                passed += edge;
                from++;
                edge = Euclid.Norm(polyline[from + 1] - polyline[from]);
            }

            even[i] = polyline[from] + ((polyline[from + 1] - polyline[from]) * ((wanted - passed) / edge));
        }

        even[count] = polyline[^1];
        return even;
    }
}
