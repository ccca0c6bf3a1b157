using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Generated;

/// <summary>
/// A through crack with a profile of cyclic stress, a residual stress, or both, by its weight function.
/// </summary>
internal sealed class WeightedCrack : GeneratedModel
{
    private const string ProfileKey = "load.profile";
    private const string ResidualKey = "load.residual";

    private static readonly ErrorBand WeightBand = new(
        -LengthTable.Accuracy,
        LengthTable.Accuracy,
        "a generated weight function, as a share of the K that the stress would give if it had one sign"
    );

    // It gives the geometry, and the cyclic K too if there is no profile.
    private readonly ThroughModel plain;
    private readonly StressProfile? profile;
    private readonly StressProfile? residual;
    private readonly WeightFunctions weights;

    // The solver asks for one length several times over. A reference is replaced whole, so threads may share it.
    private Intensities? latest;

    private WeightedCrack(ThroughModel plain, Strip strip, StressProfile? profile, StressProfile? residual)
        : base(plain.Start.A, strip.Ligament)
    {
        this.plain = plain;
        this.profile = profile;
        this.residual = residual;
        Strip = strip;
        weights = new WeightFunctions(strip);

        // A profile takes the place of the handbook's formula, and so of the warnings about its range.
        IEnumerable<Limit> ofBody = plain.Limits.Where(limit => profile is null || limit.Ends);
        Limits = [.. ofBody, .. EndOfTable(profile, ProfileKey), .. EndOfTable(residual, ResidualKey)];
    }

    /// <summary>The same crack without the profile and the residual stress.</summary>
    public ThroughModel Plain => plain;

    public StressProfile? Profile => profile;

    public StressProfile? ResidualStress => residual;

    public override IEnumerable<ValidRange> Ranges =>
        profile is null ? plain.Ranges.UnionBy(base.Ranges, range => range.Quantity) : base.Ranges;

    public override Limit[] Limits { get; }

    public override Strip Strip { get; }

    public override double? ContactHalfAngle => profile is null ? plain.ContactHalfAngle : null;

    /// <summary>The cyclic stress per unit load at the tip; null without a profile.</summary>
    public double? ProfileAtTip => profile?.At(Start.A);

    public override bool HasResidual => residual is not null;

    public override ErrorBand Band => profile is null && plain.Band is { } band ? band.With(WeightBand) : WeightBand;

    public override IEnumerable<string> Assumptions
    {
        get
        {
            if (profile is not null)
                yield return "The cyclic K is from the profile of stress in the uncracked part, by a weight function.";
            else if (plain is GeneratedModel pinned)
                yield return string.Join(' ', pinned.Assumptions);
            if (residual is null)
                yield break;
            yield return "The residual K is from a weight function, and is added at both ends of every cycle. The "
                + "residual stress does not relax, and contact of the faces behind the tip is not modelled.";
        }
    }

    public static WeightedCrack WithProfile(ThroughModel model, StressField field)
    {
        var earlier = model as WeightedCrack;
        Strip strip = StripOf(model, ProfileKey);
        return new(earlier?.plain ?? model, strip, StressProfile.Of(field, ProfileKey), earlier?.residual);
    }

    public static WeightedCrack WithResidual(ThroughModel model, StressField field)
    {
        var earlier = model as WeightedCrack;
        Strip strip = StripOf(model, ResidualKey);
        return new(earlier?.plain ?? model, strip, earlier?.profile, StressProfile.Of(field, ResidualKey));
    }

    public override Axes Residual(Axes at)
    {
        double k = IntensitiesAt(at.A).Residual;
        return new Axes(k, k);
    }

    public override double NextKink(double a) =>
        Math.Min(profile?.NextKink(a) ?? double.PositiveInfinity, residual?.NextKink(a) ?? double.PositiveInfinity);

    // A profile need not cover the section, so it does not tell the force on it.
    public override double NetStress(Axes at) => profile is null ? plain.NetStress(at) : 0;

    public override void WarnOfCase(Job job)
    {
        if (profile is null)
            plain.WarnOfCase(job);
        else if (job.Case is { Material.YieldStrength: not null, Assessment: null })
            job.Warn("yield-not-checked", "Net-section yield is not checked under load.profile.");
        base.WarnOfCase(job);
        WarnOfStartOfTable(job, profile, ProfileKey);
        WarnOfStartOfTable(job, residual, ResidualKey);
    }

    protected override double Factor(double a) =>
        profile is null ? FactorOf(plain, a) : IntensitiesAt(a).Cyclic / Math.Sqrt(Math.PI * a);

    private static Strip StripOf(ThroughModel model, string key) =>
        model.Strip
        ?? throw new CaseException(key, "is only for an edge crack, a centre crack, or cracks at a hole in a strip");

    // A table that has died away needs no more rows.
    private static IEnumerable<Limit> EndOfTable(StressProfile? stress, string key)
    {
        if (stress?.Extent is not { LastStress: not 0 } extent)
            yield break;
        string message =
            Invariant($"the tip is past the last row of {key}, at x = {extent.Last:G6}, ")
            + "and the stress is taken as constant from there";
        yield return new Limit("outside-table", at => (at.A / extent.Last) - 1, message);
    }

    // Such a table was probably measured from somewhere else, such as the centre of the hole.
    private static void WarnOfStartOfTable(Job job, StressProfile? stress, string key)
    {
        if (stress?.Extent is not { First: not 0 } extent)
            return;
        string effect = extent.First < 0 ? "Rows before it are not used" : "The first stress is taken to hold from it";
        job.Warn(
            "table-origin",
            Invariant($"The table of {key} starts at x = {extent.First:G6}, but x = 0 is the crack's mouth, or the ")
                + $"middle of a centre crack. {effect}."
        );
    }

    private Intensities IntensitiesAt(double a)
    {
        if (latest is { } known && known.Length == a)
            return known;
        WeightFunction weight = weights.At(a);
        var found = new Intensities(a, profile?.StressIntensity(weight) ?? 0, residual?.StressIntensity(weight) ?? 0);
        latest = found;
        return found;
    }

    private sealed record Intensities(double Length, double Cyclic, double Residual);
}
