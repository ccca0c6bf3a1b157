using Beachmark.Fronts;
using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Surfaces;

/// <summary>
/// The handbook's surface crack in place of a defect of the same depth and span, grown by <see cref="Method.Rms"/>.
/// It is measured as a planar crack is, so that the same stop rules apply.
/// </summary>
internal sealed class HalfEllipseModel : CrackModel
{
    // A plate is endless if it is this many times the crack's size: far more than any crack is let grow.
    private const double Endless = 1e6 * Job.Runaway;

    private readonly Setting setting;
    private readonly CrackModel handbook;

    private HalfEllipseModel(Setting setting, CrackModel handbook)
    {
        this.setting = setting;
        this.handbook = handbook;
    }

    public override Axes Start => handbook.Start;

    public override bool HasShape => handbook.HasShape;

    public override Limit[] Limits => field ??= [.. DepthLimit(), .. HandbookLimits()];

    public override ErrorBand? Band => handbook.Band;

    public CrackModel Handbook => handbook;

    private PlanarBody Body => setting.Face.Body;

    // After breakthrough the handbook goes on with a centre crack, whose half length is a.
    private bool IsThrough => !handbook.HasShape;

    public static HalfEllipseModel Of(Job job, Section section, FrontBounds defect, IReadOnlyList<Point> probes)
    {
        if (section.HasFields)
        {
            throw new CaseException(
                section.Profile is null ? "load.residual" : "load.profile",
                $"cannot be used with {job.Method}: Newman and Raju's equations know only tension and bending"
            );
        }

        PlanarBody body = section.Body!;
        var face = NearerFace.Of(body, defect, job.Method);
        double a = Math.Max(face.Under(defect.Ligament), face.Under(defect.Depth));
        if (a > 2 * Math.Max(defect.Height, defect.Span))
        {
            throw new CaseException(
                "crack.outline",
                $"lies more than its own size under the face, too deep for {job.Method} to stand in for it"
            );
        }

        double thickness = body.Thickness ?? (Endless * a);
        double bending = face.IsBack ? -body.Stress.Bending : body.Stress.Bending;
        var crack = EllipticalCrack.Surface(
            a,
            defect.Span / 2,
            thickness,
            body.Width ?? (Endless * thickness),
            body.Stress.Membrane,
            bending
        );
        var byRms = new Job(job.Case with { Crack = crack, Method = Method.Rms }, null, job.Cancellation);
        return new HalfEllipseModel(new Setting(job, byRms, face, probes), crack.Model(byRms));
    }

    public override Axes Driving(Axes at) => handbook.Driving(at);

    public override double Highest(Axes at) => handbook.Highest(at);

    public override double Lowest(Axes at) => handbook.Lowest(at);

    public override double Size(Axes at) => Math.Sqrt(Area(at) / Math.PI);

    public override double NetStress(Axes at) => Body.Width is null ? 0 : handbook.NetStress(at);

    // Like any planar crack, it needs the user's reference stress for the diagram.
    public override double? ReferenceStress(Axes at) => null;

    public override CrackState State(Axes at, double peak)
    {
        CrackState state = handbook.State(at, peak);
        NearerFace face = setting.Face;
        FrontPoint HalfEllipse(double share)
        {
            FrontPoint point = ((EllipticalState)state).At(180 * share);
            return face.Place(point.X, point.Y, point.K);
        }

        FrontPoint Right(double share) => face.Place(at.A, share * Body.BackFace, state.KMax);
        FrontPoint Left(double share) => face.Place(-at.A, (1 - share) * Body.BackFace, state.KMax);
        Func<double, FrontPoint>[] fronts = IsThrough ? [Right, Left] : [HalfEllipse];
        return new PlanarState(new FormulaFronts(Area(at), Body, closed: false, fronts), setting.Probes);
    }

    protected override Tip WithTStress(Tip tip, Job job) => handbook.MostLoadedTip(setting.ByRms);

    private double Area(Axes at) => IsThrough ? 2 * at.A * Body.BackFace : Math.PI / 2 * at.A * at.C;

    private IEnumerable<Limit> DepthLimit() =>
        setting.Face.DepthLimit(setting.Job, _ => 0, at => IsThrough ? Body.BackFace : at.A);

    // An endless plate must not seem to end growth, or a case with no stop rule would run until it met the edge.
    private IEnumerable<Limit> HandbookLimits() =>
        handbook
            .Limits.Where(limit => limit.Stop is null || Body.Width is not null)
            .Where(limit => limit.Next is null || Body.Thickness is not null)
            .Select(limit => limit.Next is { } next ? limit with { Next = at => Continued(next(at)) } : limit);

    private HalfEllipseModel Continued(CrackModel through)
    {
        foreach (Warning warning in setting.ByRms.Warnings)
            setting.Job.Warn(warning.Code, warning.Message);
        return new HalfEllipseModel(setting, through);
    }

    private sealed record Setting(Job Job, Job ByRms, NearerFace Face, IReadOnlyList<Point> Probes);
}
