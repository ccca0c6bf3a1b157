using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

/// <summary>A surface crack in a pipe, whose load is the internal pressure.</summary>
internal sealed class PipeKind(string name, Func<double, double, double, double, PipeSide, EllipticalCrack> make)
    : EllipticalKind(name)
{
    private static readonly ChoiceKey Side = new("side", ["inside", "outside"], "the cracked surface of the pipe")
    {
        Request = "\"inside\" or \"outside\"",
    };

    private static readonly NumberKey OuterDiameter = new(
        "outer_diameter",
        Dimension.Length,
        Bounds.Positive,
        "the pipe's outer diameter"
    );

    public override Key[] CrackKeys => [A, C, Side];

    public override Key[] BodyKeys => [OuterDiameter, Thickness];

    public override Key[] LoadKeys => [];

    public override CrackMeasure SurfaceLength => CrackMeasure.BothSides;

    public override CrackNote Note => new PipeNote();

    public override Crack Read(CrackTables tables) =>
        make(
            A.Read(tables.Crack),
            C.Read(tables.Crack),
            OuterDiameter.Read(tables.Body),
            Thickness.Read(tables.Body),
            Side.Read(tables.Crack) == "inside" ? PipeSide.Inside : PipeSide.Outside
        );
}
