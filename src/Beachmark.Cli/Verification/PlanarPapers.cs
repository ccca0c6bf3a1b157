using Beachmark.Planar.OoreBurns;
using static Beachmark.Cli.Verification.Specimens;
using static Beachmark.Cli.Verification.Trial;

namespace Beachmark.Cli.Verification;

/// <summary>The numbers in the two papers on flat cracks of any outline.</summary>
internal static class PlanarPapers
{
    private const string Pictured = "The defect is published only as a picture.";
    private const string OwnError = "It describes the paper's own numerical error. Here E is under 1e-3 in all 545 runs.";

    public static Chapter DavidLazarus => new("David and Lazarus (2022)", "Front perturbation and the area rule. The alloy is that of section 2.6.",
    [
        Reproduced("Radius at fracture, mm", 7.1, 7e-3, () => Alloy(Outline.Circle(1)).Run().Final.Size),
        Reproduced("Life of the circumcircle", 7420, 1e-3, () => Alloy(Outline.Circle(0.92)).Life()),
        Reproduced("Life of the circle of equal area", 10_700, 1e-2, () => Alloy(Outline.Circle(1).WithArea(1)).Life()),
        Reproduced("Life of the enclosing ellipse", 9134, 1e-3, () => (Alloy(Outline.Ellipse(0.98, 0.48)) with { Method = Method.EnclosingEllipse }).Life()),
        Reproduced("Area of that ellipse", 1.5, 3e-2, () => Outline.Ellipse(0.98, 0.48).Area),
        Reproduced("Area of the circumcircle", 2.7, 2e-2, () => Outline.Circle(0.92).Area),
        NotReproducible("Life of the real cavity", "10696", Pictured),
        Corrected("Its lead over the circle, in cycles", "6", 58.0, 1e-2, () => 10_696 - Alloy(Outline.Circle(1).WithArea(1)).Life(), "A gap of 6 needs the radii rounded to 0.56 and 7.1 mm."),
        Corrected("Life of a 5:1 ellipse over its circle's", "1", 0.9696, 1e-3, () => Tenfold(Outline.Ellipse(1, 0.2)) / Tenfold(Outline.Circle(1)),
            "Section 2.5 conjectures that the area rule is exact. At m = 2 the ellipse has an exact life, which is shorter."),
        NotReproducible("Table 1, growth to become round", "3.3 to 1.8", "The paper does not list its 109 shapes. Our own give 3.4 to 2.0; see the page on the area rule."),
        NotReproducible("Its own error of K on an ellipse", "1%", OwnError),
        NotReproducible("Runs kept, of 545", "462", OwnError),
        NotReproducible("Table B.2, correlation with E", "0.20 to 0.64", OwnError),
    ]);

    public static Chapter LivieriSegala => new("Livieri and Segala (2021)", "The first-order form of the Oore-Burns integral.",
    [
        .. ((double[])[0.5, 0, -0.4, -0.74286, -1.04762, -1.32468, -1.58042, -1.81911, -2.04377, -2.2566, -2.45929, -2.65318])
            .Select((published, n) => Reproduced(Invariant($"Table 1, E{n}"), published, 1e-5, () => FirstOrderFront.Coefficients(n + 1, exact: false)[n])),
        NotReproducible("Weld defect after 50,000 cycles", "a figure", Pictured + " The row has the radius of a circle of the same 0.44 mm, which has a closed form.", 0.56559, 1e-3, () =>
            (Under(350, new PlanarCrack(Outline.Circle(0.22))) with { Law = new ParisLaw(5.21e-13, 3, 170), Stop = new() { Cycles = 5e4 }, Method = Method.FirstOrder }).Run().Final.Size),
        NotReproducible("Shape factor Y of the root-area rule", "0.63", "It is an empirical figure that the paper quotes."),
    ]);

    private static FatigueCase Alloy(Outline outline) => Under(500, new PlanarCrack(outline)) with { Law = new ParisLaw(1e-12, 3), Material = new() { Toughness = 1500 } };

    private static double Tenfold(Outline outline) => (Under(1, new PlanarCrack(outline.WithArea(Math.PI))) with { Law = new ParisLaw(1, 2), Stop = new() { Size = 10 } }).Life();
}
