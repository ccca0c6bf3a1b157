using Beachmark.Files.Results;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>
/// The names of an elliptical crack's fields. Here a always runs through the thickness and c along the width, before
/// breakthrough and after it.
/// </summary>
internal static class EllipticalNames
{
    private const string Rms = "This is the weighted root mean square of K along the front, at the peak load.";

    private static readonly Semiaxes Surface = new(
        new("depth a", "The depth a runs from the cracked face to the deepest point."),
        new("half length c", "The half length c runs along the face, from the middle of the crack to one end."),
        EndOfA: "at the deepest point",
        EndOfC: "at the surface"
    );

    private static readonly Semiaxes Corner = new(
        new("depth a along the edge", "The depth a runs from the corner along the edge, through the thickness."),
        new("length c along the face", "The length c runs from the corner along the face."),
        EndOfA: "at the edge",
        EndOfC: "at the face"
    );

    private static readonly Semiaxes AtHole = new(
        new("depth a along the bore", "The depth a runs from the face along the bore of the hole."),
        new("length c from the bore", "The length c runs along the face, from the bore to the end of one crack."),
        EndOfA: "at the bore",
        EndOfC: "at the face"
    );

    private static readonly Semiaxes Embedded = new(
        new("half height a", "The half height a is half of the crack's extent through the thickness."),
        new("half length c", "The half length c is half of the crack's extent along the width."),
        EndOfA: "at the end of a",
        EndOfC: "at the end of c"
    );

    public static FieldName? Of(string field, EllipticalCrack crack, CrackState? state)
    {
        Semiaxes axes = AxesOf(crack);
        return field switch
        {
            "size" when state is not null && IsThrough(state) => axes.C,
            "size" or "a" => axes.A,
            "c" => axes.C,
            "k_a" => new($"K {axes.EndOfA}", "This is K at the end of a, at the peak load."),
            "k_c" => new($"K {axes.EndOfC}", "This is K at the end of c, at the peak load."),
            "k_rms_a" => new("root mean square K for a", $"{Rms} The method rms grows a by it."),
            "k_rms_c" => new("root mean square K for c", $"{Rms} The method rms grows c by it."),
            _ => null,
        };
    }

    /// <summary>Whether the crack has broken through, so that its size is c and no longer a.</summary>
    public static bool IsThrough(CrackState state) => state is not EllipticalState ellipse || ellipse.Size != ellipse.A;

    /// <summary>Whether the crack is a quarter of an ellipse, so that c is its whole length.</summary>
    public static bool IsQuarter(EllipticalCrack crack) => crack.Body.IsOpenAtA;

    private static Semiaxes AxesOf(EllipticalCrack crack) =>
        crack switch
        {
            { Body: HoleCornerBody } => AtHole,
            { Plate.Placement: Placement.Corner } => Corner,
            { Plate.Placement: Placement.Embedded } => Embedded,
            _ => Surface,
        };

    private sealed record Semiaxes(FieldName A, FieldName C, string EndOfA, string EndOfC);
}
