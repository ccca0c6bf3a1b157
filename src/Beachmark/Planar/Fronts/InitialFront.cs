using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>The user's outline as a smooth front in the solver's frame. Lengths are in that frame.</summary>
/// <param name="Frame">The solver's frame.</param>
/// <param name="Front">The front.</param>
/// <param name="Rounding">The rounding that was applied; 0 for an outline that was smooth already.</param>
internal sealed record InitialFront(Frame Frame, SmoothFront Front, double Rounding)
{
    private const double DefaultRounding = 0.03;
    private const string Key = "crack.rounding";

    /// <summary>The width at which a ligament is bridged, and the rounding of the front after that.</summary>
    public double LinkLength => Rounding > 0 ? Rounding : DefaultRounding;

    /// <summary>Rounds the outline, or refuses it if it would not fit within the node limit at the given resolution.</summary>
    public static InitialFront Of(PlanarCrack crack, Resolution resolution, Job job)
    {
        var frame = Frame.Of(crack.Outline);
        Outline outline = frame.ToSolver(crack.Outline);
        double usual = Math.Max(DefaultRounding, outline.PixelSize);
        double rounding = crack.Rounding / frame.Scale ?? (outline.Curve is null ? usual : 0);
        if (crack.Rounding is { } given) Require.That(rounding <= 1, given, Key, Invariant($"no more than the area radius, {frame.Scale:G4}"));

        bool Fits(RoundedOutline? candidate) => candidate?.Front.NodeCount(resolution) <= Resolution.MaxNodes;
        RoundedOutline? rounded = Round(outline, rounding, frame);
        if (crack.Rounding is null && rounding == 0 && (!Fits(rounded) || rounded!.Front.SharpestNotch < 1e-4))
        {
            rounded = Round(outline, rounding = usual, frame);
            job.Warn("rounded", Invariant($"The shape is too sharp to solve as it is, so it was rounded by {rounding * frame.Scale:G3}."));
        }

        if (!Fits(rounded)) throw TooIntricate(rounded?.Front.NodeCount(resolution), rounding, frame, r => Fits(Round(outline, r, frame)));
        if (rounded!.BridgedArea > 0)
        {
            job.Warn("bridged", Invariant(
                $"Gaps narrower than the rounding ({rounding * frame.Scale:G3}) were bridged, which added {100 * rounded.BridgedArea / Math.PI:G2}% to the area."));
        }

        if (rounded.Thickened) job.Warn("thickened", "The outline has a cusp or a whisker, which was thickened by a fraction of the rounding; the area is kept.");
        if (rounding > 0.2)
            job.Warn("coarse-outline", Invariant($"The rounding is {100 * rounding:F0}% of the area radius, so little of the outline's shape is left."));
        return new InitialFront(frame, rounded.Front, rounding);
    }

    private static RoundedOutline? Round(Outline outline, double rounding, Frame frame)
    {
        if (rounding == 0) return new RoundedOutline(outline.Curve is { } curve ? new SmoothFront(curve) : Through(outline.Vertices!, frame));
        Complex[] points = outline.Points;
        return Rounder.CanRound(points, rounding) ? Rounder.Round(points, rounding) : null;
    }

    private static SmoothFront Through(Complex[] points, Frame frame)
    {
        for (int i = 0, n = points.Length; i < n; i++)
        {
            double turn = Math.Abs(double.RadiansToDegrees(((points[(i + 1) % n] - points[i]) / (points[i] - points[(i + n - 1) % n])).Phase));
            if (turn > 45.001)
            {
                throw new CaseException(Key, Invariant(
                    $"is 0, which needs points on a smooth curve, but the outline turns by {turn:F0} degrees at {frame.Describe(points[i])}; leave it out, or give more points"));
            }
        }

        var front = new SmoothFront(PeriodicSpline.Through(points));
        return Regions.Crossing(front.Polygon) is { } at
            ? throw new CaseException(Key, $"is 0, but the smooth curve through the points crosses itself at {frame.Describe(at)}; leave it out")
            : front;
    }

    private static CaseException TooIntricate(int? needed, double rounding, Frame frame, Func<double, bool> fits)
    {
        string cause = needed is null
            ? Invariant($"cannot be rounded by {rounding * frame.Scale:G3}: it is too intricate")
            : Invariant($"is too intricate: it needs {needed} nodes, and the limit is {Resolution.MaxNodes}");
        double factor = Math.Clamp(needed / (double)Resolution.MaxNodes ?? 2, 1.3, 4);
        for (double trial = Math.Max(0.004, rounding * factor); trial <= 1; trial *= 1.4)
        {
            // Try the very number that the message will show.
            double shown = double.Parse(Invariant($"{trial * frame.Scale:G2}"), System.Globalization.CultureInfo.InvariantCulture);
            if (shown <= frame.Scale && fits(shown / frame.Scale)) return new CaseException("crack.outline", Invariant($"{cause}; rounding = {shown} would fit"));
        }

        return new CaseException("crack.outline", $"{cause}; it is too slender for any rounding to help, so treat it as a through crack");
    }
}
