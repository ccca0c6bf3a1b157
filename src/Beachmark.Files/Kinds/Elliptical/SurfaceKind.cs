using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class SurfaceKind() : EllipticalKind("surface")
{
    public override Key[] LoadKeys => [.. base.LoadKeys, FieldReader.Profile, FieldReader.Residual];

    public override CrackMeasure SurfaceLength => CrackMeasure.BothSides;

    public override CrackNote Note => new PlateNote();

    public override Crack Read(CrackTables tables) =>
        EllipticalCrack
            .Surface(
                A.Read(tables.Crack),
                C.Read(tables.Crack),
                Thickness.Read(tables.Body),
                Width.Read(tables.Body),
                ReadMembrane(tables.Load),
                Bending.Read(tables.Load)
            )
            .WithStresses(FieldReader.ReadProfile(tables.Load), FieldReader.ReadResidual(tables.Load));

    public override void Review(FatigueCase read, CaseContext context)
    {
        if (((EllipticalCrack)read.Crack).Profile is { } profile)
            FreeFronts.WarnOfProfileScale(Math.Abs(profile.At(new Point(0, 0))), read.Load, context);
    }
}
