using Beachmark.Files.Notes;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>The symbols and equations that the notes of cracks in a plate share.</summary>
internal static class PlateGivens
{
    /// <summary>The collapse of a rectangle under the net membrane stress nm and bending stress nb.</summary>
    public const string PlasticHinge = "Sref = S (abs(nb) + √(nb^2 + 9 nm^2)) / 3";

    public static Given[] Of(SectionStress stress) =>
        [
            Given.Number("sm", "the membrane stress, over S", stress.Membrane),
            Given.Number("sb", "the bending stress at the cracked side, over S", stress.Bending),
        ];

    public static Given[] OfHole(double diameter, double width, int cracks) =>
        [
            Given.Length("D", "the hole's diameter", diameter),
            Given.Length("W", "the width", width),
            Given.Number("n", "the number of cracks", cracks),
        ];

    public static Given Bypass(double membrane) =>
        Given.Number("sm", "the gross stress that bypasses the hole, over S", membrane);

    public static Given Bearing(double bearing) =>
        Given.Number("sp", "the pin's force over the diameter times the thickness, over S", bearing);
}
