using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>The equations of <see cref="NewmanRajuFits"/>, as a note prints them.</summary>
internal static class NewmanRajuText
{
    public const string Source = "Newman and Raju, NASA TM-85793 (1984)";

    public const string Shallow = ", if r ≤ 1";
    public const string Deep = ", if r > 1";

    /// <summary>All that K needs in that plate but the width factor, and x = a/t.</summary>
    public static string[] Of(Plate plate) =>
        [
            "Q = 1 + 1.464 min(r, q)^1.65",
            "M = M1 + M2 x^2 + M3 x^4",
            .. OfPlacement(plate.Placement),
            "fφ = (r^2 cos(φ)^2 + sin(φ)^2)^0.25" + Shallow,
            "fφ = (q^2 sin(φ)^2 + cos(φ)^2)^0.25" + Deep,
            .. plate.Stress.Bending == 0 ? [] : Bending(plate.Placement == Placement.Corner ? "0.64" : "0.55"),
            "r = a / c",
            "q = c / a",
            plate.Placement == Placement.Embedded ? "x = 2 a / t" : "x = a / t",
        ];

    /// <summary>The stress that opens the front, per unit load.</summary>
    public static string Stress(Plate plate) => plate.Stress.Bending == 0 ? "sm" : "(sm + H sb)";

    private static string[] OfPlacement(Placement placement) =>
        placement switch
        {
            Placement.Surface =>
            [
                "M1 = 1.13 - 0.09 r" + Shallow,
                "M2 = -0.54 + 0.89 / (0.2 + r)" + Shallow,
                "M3 = 0.5 - 1 / (0.65 + r) + 14 (1 - r)^24" + Shallow,
                "M1 = √(q) (1 + 0.04 q)" + Deep,
                "M2 = 0.2 q^4" + Deep,
                "M3 = -0.11 q^4" + Deep,
                "g = 1 + (0.1 + 0.35 x^2 min(1, q)) (1 - sin(φ))^2",
            ],
            Placement.Corner =>
            [
                "M1 = 1.08 - 0.03 r" + Shallow,
                "M2 = -0.44 + 1.06 / (0.3 + r)" + Shallow,
                "M3 = -0.5 + 0.25 r + 14.8 (1 - r)^15" + Shallow,
                "M1 = √(q) (1.08 - 0.03 q)" + Deep,
                "M2 = 0.375 q^2" + Deep,
                "M3 = -0.25 q^2" + Deep,
                "g = (1 + (0.08 + 0.4 y^2) (1 - sin(φ))^3) (1 + (0.08 + 0.15 y^2) (1 - cos(φ))^3)",
                "y = x min(1, q)",
            ],
            Placement.Embedded =>
            [
                "M1 = √(min(1, q))",
                "M2 = 0.05 / (0.11 + r^1.5)",
                "M3 = 0.29 / (0.23 + r^1.5)",
                "g = 1 - x^4 √(2.6 - 2 x) cos(φ) / (1 + 4 r)",
            ],
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private static string[] Bending(string constant) =>
        [
            "H = H1 + (H2 - H1) sin(φ)^(0.2 + min(r, q) + 0.6 x)",
            "H1 = 1 - (0.34 + 0.11 r) x" + Shallow,
            $"H2 = 1 - (1.22 + 0.12 r) x + ({constant} - 1.05 r^0.75 + 0.47 r^1.5) x^2" + Shallow,
            "H1 = 1 - (0.04 + 0.41 q) x + (0.55 - 1.93 q^0.75 + 1.38 q^1.5) x^2" + Deep,
            $"H2 = 1 - (2.11 - 0.77 q) x + ({constant} - 0.72 q^0.75 + 0.14 q^1.5) x^2" + Deep,
        ];
}
