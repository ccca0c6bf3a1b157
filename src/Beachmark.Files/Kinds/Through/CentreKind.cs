using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class CentreKind() : ThroughKind("centre")
{
    private static readonly NumberKey Biaxiality = new(
        "biaxiality",
        Dimension.None,
        Bounds.Any,
        "minus the T-stress over the stress"
    )
    {
        Note = "It is 1 under uniaxial load, and 0 under equal biaxial load.",
        Default = 1,
    };

    public override string[] Aliases => ["center"];

    public override Key[] BodyKeys => [OptionalWidth];

    public override Key[] LoadKeys => [Biaxiality, .. ProfileKeys.All];

    public override CrackMeasure SurfaceLength => CrackMeasure.TipToTip;

    public override CrackNote Note => new CentreNote();

    public override Crack Read(CrackTables tables)
    {
        var crack = ThroughCrack.Centre(
            A.Read(tables.Crack),
            OptionalWidth.ReadOptional(tables.Body),
            Biaxiality.Read(tables.Load)
        );
        return ProfileKeys.Apply(crack, tables.Load);
    }
}
