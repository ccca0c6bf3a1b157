using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.Planar.Fronts;

/// <summary>Makes a smooth, simple front of a polygon: rounds its corners, bridges its narrow gaps and opens its cusps.</summary>
internal static class Rounder
{
    /// <summary>A notch sharper than this share of the rounding is the end of a slit narrower than the rounding.</summary>
    public const double SharpestNotch = 1.0 / 16;

    // A tip sharper than this share is a cusp or a whisker, which no node count resolves.
    private const double SharpestTip = 1.0 / 150;

    /// <summary>Whether rounding this polygon by this length is within reach; the cost is its vertices times its waves.</summary>
    public static bool CanRound(Complex[] polygon, double rounding)
    {
        double waves = Euclid.Perimeter(polygon) / rounding;
        return waves < 40_000 && waves * polygon.Length < 2e9;
    }

    /// <summary>The front, or null if the rounding is so large that nothing of the outline is left.</summary>
    public static RoundedOutline? Round(Complex[] polygon, double rounding, Ligament? bridge = null)
    {
        double given = Euclid.SignedArea(polygon);
        bool bridged = bridge is not null;
        if (bridge is { } first) polygon = Regions.Close(polygon, 0.75 * Math.Max(rounding, first.Width), Ends(first));

        // Closing by more than half the rounding leaves the gaps that remain some room to narrow before the next link-up.
        double radius = 0.75 * rounding;
        for (int attempt = 0; attempt < 40; attempt++)
        {
            double area = Euclid.SignedArea(polygon);
            FourierCurve curve = FourierCurve.Rounding(polygon, rounding);
            if (!(curve.Area > 0.05 * area)) return null;
            (SmoothFront front, bool thickened) = WithoutCusps(curve, area, rounding / Euclid.Perimeter(polygon), rounding);
            bool simple = Regions.Crossing(front.Polygon) is null, narrow = front.Narrowest.Width < rounding;
            if (simple && !narrow && front.SharpestNotch >= SharpestNotch * rounding)
                return new RoundedOutline(front, bridged ? Math.Max(1e-300, area - given) : 0, thickened);

            // The polygon keeps the user's corners; only when closing it does not help is the rounded curve closed instead.
            polygon = attempt == 0 ? Regions.Close(polygon, radius) : Regions.Close(front.Polygon, radius, narrow ? Ends(front.Narrowest) : null);
            (bridged, radius) = (true, radius * (attempt > 0 && !narrow ? 1.25 : 1));
        }

        return null;
    }

    private static (Complex, Complex)? Ends(Ligament ligament) => ligament.From == ligament.To ? null : (ligament.From, ligament.To);

    private static (SmoothFront Front, bool Thickened) WithoutCusps(FourierCurve curve, double area, double unitShare, double rounding)
    {
        var plain = new SmoothFront(curve.WithArea(area));
        if (plain.SharpestTip >= SharpestTip * rounding && Regions.Crossing(plain.Polygon) is null) return (plain, false);
        for (double share = 0.05; share < 0.5; share *= 2)
        {
            var front = new SmoothFront(curve.Thickened(share * unitShare).WithArea(area));
            if (front.SharpestTip >= SharpestTip * rounding && Regions.Crossing(front.Polygon) is null) return (front, true);
        }

        return (plain, false);
    }
}

/// <summary>A front ready for the solver, with the area that bridging added and whether a cusp was opened.</summary>
internal sealed record RoundedOutline(SmoothFront Front, double BridgedArea = 0, bool Thickened = false);
