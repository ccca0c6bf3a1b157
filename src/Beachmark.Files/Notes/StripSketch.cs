using Beachmark.Handbook;

namespace Beachmark.Files.Notes;

/// <summary>A piece of a body that is pulled up and down the page, as most sketches have.</summary>
internal sealed record StripSketch(Schematic Sheet, double Left, double Right)
{
    public const double Top = 60;
    public const double Bottom = 240;
    public const double Middle = (Top + Bottom) / 2;

    public const string NotToScale = " It is not to scale.";

    private const double LongestArrow = 30;
    private const double ArrowSpacing = 28;

    public double Centre => (Left + Right) / 2;

    /// <summary>The loads in words: a first line, then the shares of the load unless it is plain tension.</summary>
    public static string[] Words(string range, SectionStress stress)
    {
        if (stress == SectionStress.Tension)
            return [range];
        string membrane = $"membrane {Digits.Of(stress.Membrane)} S";
        return stress.Bending == 0 ? [range, membrane] : [range, membrane, $"bending {Digits.Of(stress.Bending)} S"];
    }

    /// <summary>Draws the body, with that stress on both its ends. Bending is greatest at the left.</summary>
    public void Draw(SectionStress stress)
    {
        Sheet.Box(Pen.Body, Left, Top, Right, Bottom);
        Pull(Top, stress);
        Pull(Bottom, stress);
    }

    /// <summary>Arrows on the top or the bottom end, which point away from it in tension.</summary>
    public void Pull(double end, SectionStress stress)
    {
        double outward = end < Middle ? -1 : 1;
        double largest = Math.Abs(stress.Membrane) + Math.Abs(stress.Bending);
        if (largest == 0)
            return;
        int gaps = Math.Max(3, (int)((Right - Left) / ArrowSpacing));
        for (int i = 0; i <= gaps; i++)
        {
            double share = (double)i / gaps;
            double local = (stress.Membrane + (stress.Bending * (1 - (2 * share)))) / largest;
            double x = double.Lerp(Left, Right, share);
            var near = new Point(x, end + (2 * outward));
            var far = new Point(x, near.Y + (outward * LongestArrow * Math.Abs(local)));
            if (local > 0)
                Sheet.Arrow(Pen.Load, near, far);
            else
                Sheet.Arrow(Pen.Load, far, near);
        }
    }

    /// <summary>A crack seen edge on, at half height.</summary>
    public void Slit(double from, double to) => Sheet.Line(Pen.Crack, new(from, Middle), new(to, Middle));

    /// <summary>The strip's width, just above its bottom end.</summary>
    public void Width(string label) => Sheet.Across(Left, Right, Bottom - 14, Bottom - 14, label);

    /// <summary>A view through the thickness of a plate, with the crack between two shares of it.</summary>
    public static void SideView(Schematic sheet, SectionStress stress, double from, double to, string[] loads)
    {
        var side = new StripSketch(sheet, 490, 560);
        side.Draw(stress);
        side.Slit(double.Lerp(side.Left, side.Right, from), double.Lerp(side.Left, side.Right, to));
        sheet.Legend(572, 44, Pen.Load, loads);
        sheet.Text(side.Centre, 288, "side view");
    }
}
