using System.Numerics;
using Beachmark.Face.Elasticity;
using Beachmark.Face.Fronts;
using Beachmark.Face.Stepping;
using Beachmark.Face.Topology;
using Beachmark.Geometry;
using Beachmark.Growth.Stops;

namespace Beachmark.Face.Life;

/// <summary>
/// K that reaches the toughness across a narrow ligament, or in the corner that a cut leaves, pops that stretch. The
/// front then advances in no cycles wherever K is near the toughness. It is fracture only if K stays there.
/// </summary>
internal sealed class Pops(
    FaceSetting setting,
    IntensitySolver solver,
    PointLaw law,
    Func<SolvedFlaws, FaceReading> read
)
{
    // A ligament is narrow, and a notch sharp, below these shares of the crack's size.
    private const double NarrowLigament = 0.7;
    private const double SharpNotch = 2;

    // Until its area has grown this many times, a crack that was cut is still taking its natural shape.
    private const double HealingGrowth = 2;

    // The front runs where K is above the first share of the limit, and the pop is over once all is below the second.
    private const double Running = 0.96;
    private const double Standing = 0.985;
    private const double LeastRunning = 0.85;

    // A pop that has added this many times the area of the largest crack will not stop.
    private const double MostAddedArea = 1.5;

    private const int MostSteps = 200;

    /// <summary>
    /// The relative error of a life that ends in a quick series of pops. Which of them is the first not to stop hangs
    /// on small differences in K, at any resolution, so the life may be out by an interval or two between them.
    /// </summary>
    public static double ErrorOfLast(StopReason stop, double lastPop, double life)
    {
        const double QuickShare = 0.01;
        const double DoubtfulIntervals = 1.5;
        double interval = (life - lastPop) / life;
        bool endsInSeries = stop is StopReason.Fracture or StopReason.Assessment && interval < QuickShare;
        return endsInSeries ? DoubtfulIntervals * interval : 0;
    }

    /// <summary>Whether that rule is one of K, and is met in a place that may only pop.</summary>
    public bool IsLocal(StopRule rule, FaceReading reading)
    {
        if (rule.Reason is not (StopReason.Fracture or StopReason.Assessment))
            return false;
        (Survey survey, Trace trace, int point) = MostLoaded(reading);

        // A sharp notch that is left after some growth is the end of a narrow ligament.
        Contour crack = survey.Contours[trace.Owner];
        return trace.Gaps[point].Width < NarrowLigament * trace.Size
            || crack.Area < HealingGrowth * crack.AreaWhenCut
            || (crack.AreaWhenCut > 0 && IsNotch(trace, point, SharpNotch))
            || (reading.Cycles > 0 && IsNotch(trace, point, NarrowLigament / 2));
    }

    public bool IsInNotch(FaceReading reading)
    {
        (_, Trace trace, int point) = MostLoaded(reading);
        return IsNotch(trace, point, SharpNotch);
    }

    /// <summary>The cracks once the pop has stopped, with all its cuts; null if it does not stop.</summary>
    public StepStart? TryPop(StopRule rule, SolvedFlaws cracks)
    {
        FaceReading before = read(cracks);
        double limit = before.FractureRatio / rule.Utilisation(before);
        double running = Running;
        double Speed(double perUnitLoad, double residual) =>
            Math.Max(0, (law.FractureRatio(perUnitLoad, residual) / limit) - running);
        double mostArea = cracks.Flaws.Sum(flaw => flaw.Area) + (MostAddedArea * cracks.Flaws.Max(flaw => flaw.Area));

        var stepper = new Stepper(setting, solver);
        StepStart start = stepper.Start(ContoursOf(cracks), forecast: null);
        List<TopologyChange> changes = [.. start.Changes];
        for (int steps = 0; steps < MostSteps && start.Cracks.Flaws.Sum(flaw => flaw.Area) < mostArea; steps++)
        {
            if (rule.Utilisation(read(start.Cracks)) < Standing)
            {
                return start with
                {
                    Changes = changes,
                    Outlook = null,
                    Drifts = [.. start.Cracks.Fronts.Select(f => Drift.None(f.Front))],
                };
            }
            StepStart from = start;
            if (stepper.Persist(() => Advance(stepper, from, Speed)) is not { } next)
            {
                // The nodes stand, but K is still too high between them, or the rule is met for another reason.
                running -= Standing - Running;
                if (running < LeastRunning)
                    return null;
                continue;
            }

            start = next;
            changes.AddRange(start.Changes);
        }

        return null;
    }

    private static StepStart? Advance(Stepper stepper, StepStart start, Speed speed)
    {
        (StepPath path, Forecast forecast) = stepper.Step(start, speed, cyclesSoFar: double.PositiveInfinity);
        return path.Substeps == 0 ? null : stepper.Start(ContoursOf(start.Cracks.With(path.End.Fronts)), forecast);
    }

    private static Contour[] ContoursOf(SolvedFlaws cracks) => Array.ConvertAll(cracks.Flaws, flaw => flaw.Contour);

    private static bool IsNotch(Trace trace, int point, double shareOfSize)
    {
        double radius = trace.BendRadius(point, ripple: 0, nearest: 0);
        return radius < 0 && -radius < shareOfSize * trace.Size;
    }

    private (Survey Survey, Trace Trace, int Point) MostLoaded(FaceReading reading)
    {
        SolvedFlaws cracks = reading.Loading.Cracks;
        (int front, double parameter) = reading
            .Loading.Places()
            .Zip(reading.Points)
            .MaxBy(entry => law.Rates.FractureRatio(entry.Second))
            .First;
        Complex place = cracks.Fronts[front].Front.At(parameter);
        var survey = new Survey(ContoursOf(cracks), setting.Body);
        Trace trace = survey.Traces[front];
        return (survey, trace, Enumerable.Range(0, trace.Count).MinBy(i => Euclid.Norm(trace.Points[i] - place)));
    }
}
