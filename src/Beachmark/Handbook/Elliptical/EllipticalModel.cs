using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Handbook;

/// <summary>An elliptical crack in its body, under the job's rule for growing a and c.</summary>
internal sealed class EllipticalModel(EllipticalBody body, Axes start, Job job) : CrackModel
{
    // What each rule makes of K at a free surface: Chahardehi et al., section 1 and eq. 2.
    private const double NewmanSurfaceFactor = 0.9;
    private const double WuSurfaceFactor = 1 / 1.1;

    private readonly Lock gate = new();
    private BlockRates? rates;

    public override Axes Start => start;

    public override bool HasShape => true;

    public override Limit[] Limits => field ??= [.. body.Limits(job)];

    public EllipticalBody Body => body;

    public override IEnumerable<ValidRange> Ranges => [.. body.Ranges, .. EllipticalLimits.RangesFor(job.Case.Law)];

    public override ErrorBand Band => body.Band;

    private double SurfaceFactor
    {
        get
        {
            if (job.Method == Method.TwoPointWu)
                return WuSurfaceFactor;
            return job.Method == Method.TwoPointNewman ? NewmanSurfaceFactor : 1;
        }
    }

    public override Axes Driving(Axes at)
    {
        NewmanRaju front = body.Front(at);
        if (job.Method == Method.Rms)
            return SignedRms(front, at);

        // A corner crack's front meets a free surface at both ends, and an embedded one's at neither.
        double factorAtA = body.IsOpenAtA ? SurfaceFactor : 1;
        double factorAtC = body.Plate.Placement == Placement.Embedded ? 1 : SurfaceFactor;
        Axes ends = front.Ends;
        return new Axes(ends.A * factorAtA, ends.C * factorAtC);
    }

    public override double Highest(Axes at) => body.Front(at).Highest();

    public override double AtSomePoint(Axes at) => body.Front(at).Ends.Max;

    public override double Lowest(Axes at) =>
        body.Front(at).LeastOpening < 0 ? -body.Front(at, reversed: true).Highest() : 0;

    public override double NetStress(Axes at) => body.NetStress(at);

    public override double? ReferenceStress(Axes at) => body.ReferenceStress(at);

    public override CrackState State(Axes at, double peak)
    {
        Func<double, double>? coefficientRatio = job.Case.Law is null ? null : angle => CoefficientRatio(at, angle);
        return new EllipticalState(at, body.Front(at, reversed: peak < 0), Math.Abs(peak), coefficientRatio);
    }

    protected override Tip WithTStress(Tip tip, Job job) =>
        body.WithTStress(tip, job.Case.Material) ?? base.WithTStress(tip, job);

    // The peak of the load opens the stretch where K is positive, and a negative valley the rest. The result gives the
    // root mean square of every point's own peak K, and has the sign of the stretch that adds more to it.
    private Axes SignedRms(NewmanRaju front, Axes at)
    {
        CyclicLoad load = job.Case.Load;
        Axes forward = front.Rms();
        if (load.Valley >= 0 || front.LeastOpening >= 0)
            return forward;
        Axes backward = body.Front(at, reversed: true).Rms();

        double Combined(double forwardK, double backwardK)
        {
            double atPeak = forwardK * Math.Max(0, load.Peak);
            double atValley = backwardK * -load.Valley;
            return double.Hypot(atPeak, atValley) / (atPeak > atValley ? load.Peak : load.Valley);
        }

        return new Axes(Combined(forward.A, backward.A), Combined(forward.C, backward.C));
    }

    // Appendix A of Chahardehi et al.: the normal advance that keeps the front elliptical, over what the law gives
    // there.
    private double CoefficientRatio(Axes at, double angle)
    {
        NewmanRaju front = body.Front(at);
        double deepestByLaw = Rate(front.Ends.A, at.A);
        if (!(deepestByLaw > 0))
            return double.NaN;

        Axes k = Driving(at);
        double da = Rate(k.A, at.A);
        double dc = Rate(k.C, at.C);
        (double sin, double cos) = Math.SinCos(angle);
        double advance = ((at.C * da * sin * sin) + (at.A * dc * cos * cos)) / double.Hypot(at.C * sin, at.A * cos);
        double byLaw = Rate(front.At(angle), double.Hypot(at.A * sin, at.C * cos));
        return advance / da * deepestByLaw / byLaw;
    }

    // The curve tabulates a long block as it is read, and states may be read from any thread.
    private double Rate(double k, double length)
    {
        lock (gate)
        {
            rates ??= new BlockRates(job, MostLoadedTip(job));
            return rates.Mean(rates.Reference with { K = k, Length = length });
        }
    }
}
