using Beachmark.Files.Notes;
using Beachmark.Fronts;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>The outlines of planar cracks to scale, in their body.</summary>
internal static class PlanarSketch
{
    // The room for the outlines, and the piece of the body that is shown round them.
    private const double RoomAcross = 200;
    private const double RoomDown = 140;
    private const double Left = 100;
    private const double Right = 470;
    private const double Top = 45;
    private const double Bottom = 265;

    // A face further away than this many times the cracks' size is not drawn to scale.
    private const double FurthestFace = 2;

    // More numbers than this would hide the outlines.
    private const int MostNumbered = 12;

    public static Schematic Of(CrackStage stage, string loadRange)
    {
        var crack = (PlanarCrack)stage.Case.Crack;
        double back = crack.Body?.BackFace ?? double.PositiveInfinity;
        Point[] InBody(Outline outline) =>
            Array.ConvertAll(outline.Points, z => new Point(
                z.Real,
                crack.Body is null ? z.Imaginary : Math.Clamp(z.Imaginary, 0, back)
            ));

        Point[][] outlines = [.. crack.Outlines.Select(InBody)];
        var bounds = FrontBounds.Round([.. outlines.SelectMany(points => points)]);
        double reach = FurthestFace * Math.Max(bounds.Span, bounds.Height);
        bool showsFront = crack.Body is not null && bounds.Ligament <= reach;
        bool showsBack = back - bounds.Depth <= reach;
        FrontBounds region = bounds with
        {
            Ligament = showsFront ? 0 : bounds.Ligament,
            Depth = showsBack ? back : bounds.Depth,
        };
        var view = ScaledView.Fitting(region, new Point(250, 150), RoomAcross, RoomDown, yDown: crack.Body is not null);

        string body = crack.Body switch
        {
            null => "an infinite body",
            { Thickness: null } => "a half-space",
            _ => "a plate",
        };
        string faces = crack.Body is null
            ? ""
            : " y runs down from the free face. A face that is far away is drawn nearer.";
        var sheet = new Schematic(
            $"The outlines as they were given, to scale, in {body}. The load is normal to their plane.{faces}"
        );
        DrawBody(sheet, stage, showsFront ? view.Y(0) : Top, showsBack ? view.Y(back) : Bottom);
        foreach ((Outline outline, Point[] points) in crack.Outlines.Zip(outlines))
        {
            sheet.Shape(Pen.Crack, view.Of(points));
            foreach (Outline island in outline.Islands)
                sheet.Shape(Pen.Body, view.Of(InBody(island)));
        }

        if (outlines.Length is > 1 and <= MostNumbered)
        {
            foreach ((int index, Outline outline) in crack.Outlines.Index())
                sheet.Text(view.X(outline.Centroid.X), view.Y(outline.Centroid.Y), Invariant($"{index + 1}"));
        }

        DrawDimensions(sheet, stage, view, bounds, showsFront ? view.Y(0) : Top);
        DrawSideView(sheet, crack, bounds, loadRange);
        return sheet;
    }

    private static void DrawBody(Schematic sheet, CrackStage stage, double top, double bottom)
    {
        PlanarBody? body = ((PlanarCrack)stage.Case.Crack).Body;
        sheet.Box(Pen.Unbounded, Left, top, Right, bottom);
        string width = body?.Width is { } known ? $", {stage.Length("W", known)} wide" : "";
        sheet.Text((Left + Right) / 2, 288, $"the plane of the cracks{width}");
        if (body is null)
            return;
        sheet.Line(Pen.Body, new(Left, top), new(Right, top));
        sheet.Text(Left, top - 10, "free face, y = 0", TextAnchor.Start);
        if (body.Thickness is not { } thickness)
            return;
        sheet.Line(Pen.Body, new(Left, bottom), new(Right, bottom));
        sheet.Down(top, bottom, Left - 2, Left - 12, stage.Length("t", thickness));
    }

    private static void DrawDimensions(
        Schematic sheet,
        CrackStage stage,
        ScaledView view,
        FrontBounds bounds,
        double face
    )
    {
        string Length(double value) => stage.Amount(value, Units.Dimension.Length);
        double top = Math.Min(view.Y(bounds.Ligament), view.Y(bounds.Depth));
        double bottom = Math.Max(view.Y(bounds.Ligament), view.Y(bounds.Depth));
        double left = view.X(bounds.Left);
        double right = view.X(bounds.Right);
        sheet.Across(left, right, (top + bottom) / 2, bottom + 14, Length(bounds.Span));
        sheet.Down(top, bottom, (left + right) / 2, right + 14, Length(bounds.Height));
        if (((PlanarCrack)stage.Case.Crack).Body is null || bounds.Ligament <= 0)
            return;

        // A thin ligament has no room for a label, which therefore stands above the face.
        sheet.Down(face, top, (left + right) / 2, right + 14, "");
        sheet.Text(right + 4, face - 10, $"ligament {Length(bounds.Ligament)}", TextAnchor.Start);
    }

    private static void DrawSideView(Schematic sheet, PlanarCrack crack, FrontBounds bounds, string loadRange)
    {
        const double Length = 0.35;
        SectionStress stress = crack.Body?.Stress ?? SectionStress.Tension;
        double from = crack.Body switch
        {
            null => (1 - Length) / 2,
            _ when bounds.Ligament <= 0 => 0,
            _ when bounds.Depth >= crack.Body.BackFace => 1 - Length,
            _ => bounds.Middle.Y < crack.Body.BackFace / 2 ? 0.15 : 0.5,
        };
        string[] loads = [.. StripSketch.Words(loadRange, stress), .. FaceNote.Words(crack.Profile, crack.Residual)];
        StripSketch.SideView(sheet, stress, from, from + Length, loads);
    }
}
