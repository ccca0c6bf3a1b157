using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>Flat cracks of any outline.</summary>
internal sealed class PlanarKind() : CrackKind("planar")
{
    private static readonly NumberKey Rounding = new(
        "rounding",
        Dimension.Length,
        Bounds.NotNegative,
        "how much corners are smoothed"
    )
    {
        DefaultRule = "3% of the area radius and at least one pixel; none for a smooth shape",
    };

    private static readonly Key Probes = new(
        "probes",
        new ListForm(Form.Point, "a list of `[x, y]`"),
        "places at which to follow the nearest point of the front"
    );

    public override Key[] CrackKeys => [OutlineReader.Outline, Rounding];

    public override Key[] BodyKeys => PlanarBodyReader.Keys;

    public override Key[] LoadKeys => [FieldReader.Profile, FieldReader.Residual, .. PlanarBodyReader.LoadKeys];

    public override Key[] OutputKeys => [Probes];

    public override Dimension LoadDimension => Dimension.Stress;

    public override CrackView View => PlanarView.Instance;

    public override bool HasReferenceStress => false;

    public override CrackNote Note => new PlanarNote();

    public override Crack Read(CrackTables tables)
    {
        Entry outline = OutlineReader.Outline.RequiredIn(tables.Crack);
        PlanarBody? body = PlanarBodyReader.Read(tables, OutlineReader.FindsSurface(outline));
        bool keepsHoles = body is not null || MethodReader.NamesFace(tables.Method);
        return new PlanarCrack(OutlineReader.Read(outline, keepsHoles))
        {
            Body = body,
            Rounding = Rounding.ReadOptional(tables.Crack),
            Profile = FieldReader.ReadProfile(tables.Load),
            Residual = FieldReader.ReadResidual(tables.Load),
            Probes = [.. tables.Output[Probes]?.Items().Select(probe => probe.Pair()) ?? []],
        };
    }

    /// <summary>Warns if both the profile and the load that multiplies it look like stresses.</summary>
    public override void Review(FatigueCase read, CaseContext context)
    {
        var crack = (PlanarCrack)read.Crack;
        if (crack.Profile is not { } profile)
            return;
        double factor = crack.Outlines.Max(outline => Math.Abs(profile.At(outline.Centroid)));
        FreeFronts.WarnOfProfileScale(factor, read.Load, context);
    }
}
