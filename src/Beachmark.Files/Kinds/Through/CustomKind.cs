using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Tables;
using Beachmark.Files.Units;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class CustomKind() : ThroughKind("custom")
{
    private static readonly Key Factor = new(
        "factor",
        new EitherForm(Form.Number, Form.File, new TableForm(FactorTable.Keys) { Required = [TableKeys.File] }),
        "Y in K = Y S sqrt(pi a): a number, or a file of a and Y"
    );

    private static readonly NumberKey TFactor = new(
        "t_factor",
        Dimension.None,
        Bounds.Any,
        "the T-stress over the stress, for a law that needs it"
    );

    private static readonly NumberKey TzFactor = new("tz_factor", Dimension.None, Bounds.Any, "Tz over the stress")
    {
        Note = "Left out, it is 0.",
    };

    public override Key[] CrackKeys => [A, Factor, TFactor, TzFactor];

    public override bool HasReferenceStress => false;

    public override CrackNote Note => new CustomNote();

    public override Crack Read(CrackTables tables)
    {
        Entry factor = Factor.RequiredIn(tables.Crack);
        double? t = TFactor.ReadOptional(tables.Crack);
        double? tz = TzFactor.ReadOptional(tables.Crack);
        double a = A.Read(tables.Crack);
        return factor.Value is NumberSetting
            ? ThroughCrack.Custom(a, factor.Number(), t, tz)
            : ThroughCrack.Tabulated(a, FactorTable.Read(factor), t, tz);
    }
}
