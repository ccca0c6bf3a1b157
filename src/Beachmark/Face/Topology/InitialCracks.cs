using System.Numerics;
using Beachmark.Face.Fronts;

namespace Beachmark.Face.Topology;

/// <summary>
/// The user's outlines as smooth fronts in the solver's frame: clipped to the body, united and rounded.
/// </summary>
internal sealed class InitialCracks
{
    // A difference of area below this fraction is rounding.
    private const double NoArea = 1e-9;

    // In degrees. A sharper turn than an octagon's is a corner, and not a sample of a smooth curve.
    private const double CornerTurn = 45.001;

    // A rounding above this fraction of the area radius changes the shape itself.
    private const double CoarseRounding = 0.2;

    // The default rounding, as a share of the area radius.
    private const double UsualRounding = 0.03;

    // A smooth outline is not rounded, and only its gaps narrower than this share of its size are bridged.
    private const double SmoothGap = 0.005;

    // Rounding a longer perimeter than this many times the rounding could never fit the limit of unknowns.
    private const double LongestPerimeter = 20_000;

    // Nor could a front that turns through more than this, in radians.
    private const double MostTurn = 450;

    private readonly FaceBody body;
    private readonly FaceFrame frame;
    private readonly List<Warning> warnings = [];

    private InitialCracks(FaceBody body, FaceFrame frame)
    {
        this.body = body;
        this.frame = frame;
    }

    public Survey Survey { get; private set; } = null!;

    public Contour[] Contours => Survey.Contours;

    /// <summary>The largest rounding that was applied, in the solver's frame.</summary>
    public double Rounding { get; private set; }

    public IReadOnlyList<Warning> Warnings => warnings;

    /// <summary>
    /// The cracks with that rounding in the solver's frame, or the default. Null if they are too intricate.
    /// </summary>
    /// <exception cref="CaseException">No outline lies in the body.</exception>
    public static InitialCracks? Of(FaceProblem problem, FaceFrame frame, double? rounding)
    {
        var cracks = new InitialCracks(problem.Body.InUnitsOf(frame.Scale), frame);
        Piece[] pieces = cracks.Unite([.. cracks.Clip(problem.Outlines, throughPoints: rounding == 0)]);
        double[] roundings = Array.ConvertAll(pieces, piece => piece.Rounding(rounding));
        if (pieces.Zip(roundings, cracks.IsHopeless).Contains(true))
            return null;
        cracks.Rounding = roundings.Max();
        try
        {
            Contour[] rounded = [.. pieces.Zip(roundings, cracks.Round)];
            if (Array.Exists(rounded, contour => contour.Curves.Sum(TotalTurn) > MostTurn))
                return null;
            cracks.Bridge(rounded, pieces.Zip(roundings, (piece, length) => length / piece.Radius).Max());
            return cracks;
        }
        catch (MeshException)
        {
            return null;
        }
    }

    /// <summary>
    /// For any rounding, the most that one crack's fronts would turn, in radians. That is quick to find, and the count
    /// of nodes follows it.
    /// </summary>
    public static Func<double, double> TurnByRounding(FaceProblem problem, FaceFrame frame)
    {
        var cracks = new InitialCracks(problem.Body.InUnitsOf(frame.Scale), frame);
        Piece[] pieces = cracks.Unite(cracks.Clip(problem.Outlines, throughPoints: false));
        return rounding => pieces.Max(piece => cracks.Turn(piece, piece.Rounding(rounding)));
    }

    // The full rounding is slow on such an outline. It may merge whiskers, so this test smooths some times as widely.
    private bool IsHopeless(Piece piece, double rounding)
    {
        const double Wider = 3;
        return rounding > 0
            && (piece.Region.Perimeter > LongestPerimeter * rounding || Turn(piece, Wider * rounding) > MostTurn);
    }

    private double Turn(Piece piece, double rounding)
    {
        IFrontCurve[] fronts = piece.Region.Fronts(body, smallestIsland: rounding * rounding);
        return fronts.Sum(front => TotalTurn(Topology.Rounding.Smooth(front, rounding)));
    }

    private static double TotalTurn(IFrontCurve curve)
    {
        Complex[] points = curve.Polyline();
        double turn = 0;
        for (int i = 2; i < points.Length; i++)
            turn += Math.Abs(((points[i] - points[i - 1]) / (points[i - 1] - points[i - 2])).Phase);
        return turn;
    }

    private List<Piece> Clip(IReadOnlyList<FaceOutline> outlines, bool throughPoints)
    {
        var pieces = new List<Piece>();
        var outside = new List<int>();
        foreach ((int index, FaceOutline outline) in outlines.Index())
        {
            Region region = Region.Inside(Polygon(outline.Edge, throughPoints));
            foreach (Outline island in outline.Islands)
                region = region.Without(Region.Inside(Polygon(island, throughPoints)));
            bool isSmooth = outline.Edge.Curve is not null && outline.Islands.All(island => island.Curve is not null);
            double pixel = outline.Edge.PixelSize / frame.Scale;

            // A face can shave off crumbs that are smaller than the rounding, and they carry no load to speak of.
            Region[] parts = [.. region.Within(body).Parts.Where(part => part.Area > NoArea * region.Area)];
            double largest = parts.Select(part => part.Area).DefaultIfEmpty().Max();
            double crumb = Math.Min(largest, Math.Max(UsualRounding * UsualRounding * largest, pixel * pixel));
            pieces.AddRange(
                parts.Where(part => part.Area >= crumb).Select(part => new Piece(part, [index + 1], isSmooth, pixel))
            );
            if (parts.Length == 0)
                outside.Add(index + 1);
        }

        if (pieces.Count == 0)
        {
            string material = body.IsPlate ? Invariant($"0 <= y <= {body.Thickness * frame.Scale:G6}") : "y >= 0";
            string cause =
                body.Faces.Length == 0 ? "is covered by its islands" : $"lies outside the body, which is at {material}";
            throw new CaseException("crack.outline", cause);
        }

        if (outside.Count > 0)
            Warn("outside-body", $"Outlines that lie wholly outside the body were left out: {Listed(outside)}.");
        return pieces;
    }

    private Complex[] Polygon(Outline outline, bool throughPoints)
    {
        Complex[] points = Array.ConvertAll(outline.Points, frame.ToSolver);
        if (!throughPoints || outline.Curve is not null)
            return points;
        for (int i = 0; i < points.Length; i++)
        {
            Complex ahead = points[(i + 1) % points.Length] - points[i];
            Complex behind = points[i] - points[(i + points.Length - 1) % points.Length];
            double turn = Math.Abs(double.RadiansToDegrees((ahead / behind).Phase));
            if (turn > CornerTurn && body.Faces.All(face => face.DepthOf(points[i]) > 0))
            {
                throw new CaseException(
                    "crack.rounding",
                    Invariant(
                        $"is 0, which needs points on a smooth curve, but the outline turns by {turn:F0} degrees "
                    ) + $"at {frame.Describe(points[i])}; leave it out, or give more points"
                );
            }
        }

        return points;
    }

    private Piece[] Unite(List<Piece> pieces)
    {
        var united = new List<Piece>();
        foreach (Piece given in pieces)
        {
            Piece piece = given;
            for (int i = united.Count - 1; i >= 0; i--)
            {
                if (piece.Union(united[i]) is not { } both)
                    continue;
                united.RemoveAt(i);
                piece = both;
            }

            united.Add(piece);
        }

        string[] overlaps = [.. united.Where(p => p.Numbers.Length > 1).Select(p => string.Join(" and ", p.Numbers))];
        if (overlaps.Length > 0)
            Warn("overlap", $"Outlines that overlap were united: {Listed(overlaps)}.");
        return [.. united.OrderBy(piece => piece.Numbers[0])];
    }

    private Contour Round(Piece piece, double rounding)
    {
        if (rounding == 0)
        {
            IFrontCurve[] exact = piece.Region.Fronts(body, smallestIsland: 0);
            return new Contour(
                [.. exact.Select(curve => piece.IsSmooth ? Exact(curve) : Interpolated(curve))],
                piece.Numbers
            );
        }

        (IFrontCurve[] fronts, bool thickened) = Topology.Rounding.Of(piece.Region, body, rounding);
        if (thickened)
        {
            Warn(
                "thickened",
                "The outline has a cusp or a whisker, which was thickened by a fraction of the rounding."
            );
        }
        if (rounding > CoarseRounding * piece.Radius)
        {
            Warn(
                "coarse-outline",
                Invariant($"The rounding is {100 * rounding / piece.Radius:F0}% of the area radius, ")
                    + "so little of the outline's shape is left."
            );
        }

        return new Contour(fronts, piece.Numbers);
    }

    private static PolylineCurve Exact(IFrontCurve curve) => PolylineCurve.Smooth(curve.Polyline(), curve.Closed);

    // The user's own points may be far apart, and the landmarks and the cuts need close ones.
    private static PolylineCurve Interpolated(IFrontCurve curve)
    {
        const int Points = 2048;
        PolylineCurve through = Exact(curve);
        int count = curve.Segments * Math.Max(1, Points / curve.Segments);
        IEnumerable<int> steps = Enumerable.Range(0, curve.Closed ? count : count + 1);
        return PolylineCurve.Smooth(
            [.. steps.Select(i => through.At((double)i * curve.Segments / count))],
            curve.Closed
        );
    }

    private void Bridge(Contour[] contours, double roundingShare)
    {
        double share = Math.Clamp(roundingShare, SmoothGap, UsualRounding);
        var cutter = new Cutter(body, size => share * size);
        Survey = cutter.Apply(contours);
        if (cutter.Cuts == 0)
            return;

        // A cut leaves facets and jumps of curvature, on which K would not converge.
        Contour Smoothed(Contour contour)
        {
            double deviation = share * contour.Size(body) / 2;
            return Array.Exists(contours, given => given.Curves.SequenceEqual(contour.Curves))
                ? contour
                : contour with
                {
                    Curves = Array.ConvertAll(contour.Curves, curve => Topology.Rounding.Smooth(curve, deviation)),
                };
        }

        Survey = new Survey(Array.ConvertAll(Contours, Smoothed), body);
        double added = (Contours.Sum(contour => contour.Area) / contours.Sum(contour => contour.Area)) - 1;
        Warn(
            "bridged",
            Invariant($"Ligaments narrower than {100 * share:G2}% of the crack's size were bridged, ")
                + Invariant($"which added {100 * Math.Max(0, added):G2}% to the area.")
        );
    }

    private void Warn(string code, string message) => warnings.Add(new Warning(code, message));

    private static string Listed<T>(IReadOnlyList<T> items) =>
        string.Join("; ", items.Take(10)) + (items.Count > 10 ? "; and more" : "");

    // One connected part of the outlines.
    private sealed record Piece(Region Region, int[] Numbers, bool IsSmooth, double PixelSize)
    {
        public double Radius => Math.Sqrt(Region.Area / Math.PI);

        // In a cluster, a rounding that suits the large defects would leave nothing of a small one.
        public double Rounding(double? given) =>
            Math.Min(Radius, given ?? (IsSmooth ? 0 : Math.Max(UsualRounding * Radius, PixelSize)));

        public Piece? Union(Piece other)
        {
            if (!Region.Meets(other.Region) || Region.Union([Region, other.Region]).Parts.ToArray() is not [var both])
                return null;
            Piece larger = Region.Area > other.Region.Area ? this : other;
            bool holdsTheOther = both.Area <= (1 + NoArea) * larger.Region.Area;
            return new Piece(
                both,
                [.. Numbers.Union(other.Numbers).Order()],
                holdsTheOther && larger.IsSmooth,
                Math.Max(PixelSize, other.PixelSize)
            );
        }
    }
}
