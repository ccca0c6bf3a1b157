using System.Numerics;
using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>One run at one resolution: steps the front, lands on its events, bridges its ligaments, and logs it.</summary>
internal sealed class FrontRun(Job job, InitialFront initial, MovingFront front, FrontStepper stepper, RateCurve rates, Resolution resolution)
{
    private const int MostSteps = 100_000, MostLinkUps = 200, StallSteps = 500;

    private readonly Frame frame = initial.Frame;
    private readonly double[] scratch = FrontShape.NodeArray();
    private readonly double[] before = new double[(int)Event.Count], after = new double[(int)Event.Count];
    private double cycles, linkWidth, sharpestNotch, expectedGrowth, lastHighest, startArea;
    private int fadingSteps, strainedSteps, startCount;
    private string stage = "";

    // In order of precedence when two fall together.
    private enum Event { Fracture, Size, Cycles, Runaway, Contact, Slit, Count }

    public Resolution Resolution => resolution;

    public FrontLog Log { get; } = new();

    public List<GrowthEvent> Events { get; } = [];

    public StopReason Stop { get; private set; } = StopReason.Incomplete;

    /// <summary>Whether the crack fractured where its front is concave.</summary>
    public bool FracturedInNotch { get; private set; }

    /// <summary>The paper's E, once it has been asked for.</summary>
    public double? Drift { get; set; }

    /// <summary>The solver's K per unit stress at fracture.</summary>
    private double Critical => rates.Critical / frame.RootScale;

    // A notch that is too sharp for a few steps only does K no harm.
    private bool HeldACorner => strainedSteps > 20;

    public void Run(string name)
    {
        stage = name;
        Start(initial.Front);
        double endSize = Math.Min(job.Case.Stop.Size / frame.Scale ?? 100, Math.PI * Critical * Critical / 4);
        expectedGrowth = Math.Max(1e-9, 2 * Math.Log(endSize));
        double earlierArea = 0;
        for (int steps = 0; Stop == StopReason.Incomplete; steps++)
        {
            if (steps % StallSteps == 0)
                earlierArea = front.Shape.Area > (1 + 1e-4) * earlierArea ? front.Shape.Area : throw new SolverException("the front has stalled");
            if (steps > MostSteps) throw new SolverException(Invariant($"took more than {MostSteps} steps"));
            Event reached = FirstReached();
            if (reached == Event.Count && Arrested()) Stop = StopReason.Arrest;
            else if (reached == Event.Count && NeedsFreshStart()) Start(Current(), isNew: false);
            else if (reached == Event.Count) Step();
            else Handle(reached);
        }
    }

    private void Start(SmoothFront curve, bool isNew = true)
    {
        if (curve.NodeCount(resolution) > 1.25 * Resolution.MaxNodes) throw new NodeLimitException(curve.NodeCount(resolution));
        double[] x = FrontShape.NodeArray(), y = FrontShape.NodeArray();
        int pinned = 0;
        do
        {
            // Nodes added later would not restore what the filter took from the outline, so a pinned front starts with them.
            front.Start(new Nodes(curve.Place(resolution, x, y, pinned), x, y), resolution, share => job.Report(stage, Log.Count == 0 ? share / 2 : 0.5));
            FrontChecks.RequireSound(front);
        }
        while (pinned == 0 && (pinned = stepper.NodesForPinning(resolution)) > front.Count);

        front.CheckRange(job);

        (startArea, startCount, strainedSteps) = (front.Shape.Area, front.Count, 0);
        stepper.Reset(resolution);
        if (isNew) Begin(curve);
        Margins(cycles, after);
    }

    // Under a low exponent a notch can stay a corner for a while, and K drifts as it is carried past one. So it is found afresh.
    // The same is done when an intricate front has shed most of its nodes, since it then costs little.
    private bool NeedsFreshStart()
    {
        bool strained = stepper.IsStrained;
        strainedSteps += strained ? 1 : 0;
        bool shed = 4 * front.Count < startCount && front.Count <= resolution.FewestNodes + 16;
        return front.Influence is not null && (shed || (HeldACorner && front.Shape.Area > (strained ? 1.3 : 1.2) * startArea));
    }

    // A front that has shed its nodes keeps traces of the waves that they held, too short for growth to remove.
    private SmoothFront Current()
    {
        var nodes = Nodes.CopyOf(front.Shape);
        if (HeldACorner) return new SmoothFront(nodes.Curve());
        Circulant filter = front.Shape.Grid.Lowpass(Resolution.VelocityBand, Resolution.FilterOrder);
        filter.Apply(front.Shape.X, nodes.X);
        filter.Apply(front.Shape.Y, nodes.Y);
        return new SmoothFront(nodes.Curve());
    }

    private void Begin(SmoothFront curve)
    {
        // A smooth outline may start with a gap narrower than the link length; it is not bridged until it has closed in further.
        linkWidth = Math.Min(initial.LinkLength, (curve == initial.Front && initial.Rounding == 0 ? 0.5 : 0.95) * curve.Narrowest.Width);
        sharpestNotch = Math.Min(Rounder.SharpestNotch * initial.LinkLength, curve.SharpestNotch) / 2;
        Log.Add(cycles, front);
    }

    private bool Arrested()
    {
        double threshold = rates.Threshold / frame.RootScale;
        if (threshold == 0) return false;

        // K settles on the threshold without crossing it. Under a law with a step, creep is only ever driven by a stretch that
        // runs free, and dies within a few steps of the last one. Under a continuous law the excess of K dies away.
        double highest = FrontChecks.Highest(front.K, front.Count);
        bool fading = rates.Jump > 0 ? !stepper.RunsFree : highest < lastHighest && highest < threshold * (1 + (0.3 * resolution.StepTolerance));
        (fadingSteps, lastHighest) = (fading && Log.Count > 1 ? fadingSteps + 1 : 0, highest);
        return highest <= threshold || fadingSteps > (highest < threshold * (1 + job.Case.Tolerance) ? 3 : 20);
    }

    private void Step()
    {
        after.CopyTo(before, 0);
        double step = stepper.Step(Math.Max(1e-3, expectedGrowth), job.Case.Stop.Cycles ?? double.PositiveInfinity);
        Margins(cycles + stepper.StepCycles, after);
        for (var kind = Event.Fracture; kind < Event.Count; kind++)
        {
            if (after[(int)kind] > Slack(kind)) step = LandOn(kind, step);
        }

        front.Accept();
        cycles += stepper.StepCycles;
        FrontChecks.RequireSound(front);
        front.CheckRange(job);
        Log.Add(cycles, front);
        job.Report(stage, 0.5 + (0.5 * Math.Max(Math.Sqrt(Math.Max(0, Math.Log(front.Shape.Area / Math.PI)) / expectedGrowth), cycles / job.Case.Stop.Cycles ?? 0)));
    }

    private double LandOn(Event kind, double step)
    {
        step = Search.Crossing(static (h, s) => s.run.MarginAfter(h, s.kind), (run: this, kind), (0, Math.Max(-1, before[(int)kind])), (step, after[(int)kind]), Slack(kind));

        // A gap comes into view with a jump when it first becomes slender, and then the search may end just short of it.
        after[(int)kind] = Math.Max(0, after[(int)kind]);
        return step;
    }

    private double MarginAfter(double step, Event kind)
    {
        stepper.Retake(step);
        Margins(cycles + stepper.StepCycles, after);
        return Math.Max(-1, after[(int)kind]);
    }

    // The life hardly depends on the width at which a gap is bridged, and steps are dearest then.
    private double Slack(Event kind) => kind switch
    {
        Event.Contact => Math.Min(0.03, 30 * resolution.StepTolerance),
        Event.Slit or Event.Runaway => 0.3,
        _ => 1e-10,
    };

    private Event FirstReached()
    {
        var kind = Event.Fracture;
        while (kind < Event.Count && after[(int)kind] < -Slack(kind)) kind++;
        return kind;
    }

    // Each margin is negative until its event, and about linear in the step.
    private void Margins(double count, double[] margins)
    {
        FrontShape shape = front.Shape;
        double size = Math.Sqrt(shape.Area / Math.PI), highest = FrontChecks.Highest(front.K, shape.Count), notch = 1e-300;
        if (highest > 0.7 * Critical) highest = shape.Grid.Extreme(front.K, 1).Value;
        for (int i = 0; i < shape.Count; i++) notch = Math.Max(notch, -shape.Curvature[i]);
        margins[(int)Event.Fracture] = Math.Log(highest / Critical);
        margins[(int)Event.Size] = Math.Log(size * frame.Scale / job.Case.Stop.Size ?? 0);
        margins[(int)Event.Cycles] = (count / job.Case.Stop.Cycles ?? 0) - 1;
        margins[(int)Event.Runaway] = job.Case.Stop.Size is null ? Math.Log(size / Job.Runaway) : -1;
        margins[(int)Event.Contact] = notch > 1e-300 ? Math.Log(linkWidth / Narrowest().Width) : -1;
        margins[(int)Event.Slit] = Math.Log(sharpestNotch * notch);
    }

    private Ligament Narrowest()
    {
        var found = Ligament.Narrowest(Chords.Ring.Of(front.Shape), (front.Shape.X1, front.Shape.Y1), Ligament.Slender, scratch);
        return found.Width < 2 * linkWidth ? found.Refined(front.Shape) : found;
    }

    private void Handle(Event kind)
    {
        FrontShape shape = front.Shape;
        switch (kind)
        {
            case Event.Contact:
                LinkUp(Narrowest(), "a ligament closed to the rounding length");
                break;
            case Event.Slit:
                int tip = Array.IndexOf(shape.Curvature, shape.Curvature.Take(shape.Count).Min());
                LinkUp(new Ligament(0, new Complex(shape.X[tip], shape.Y[tip]), new Complex(shape.X[tip], shape.Y[tip])), "a slit closed");
                break;
            case Event.Fracture:
                int hottest = shape.Grid.Wrap((int)Math.Round(shape.Grid.Extreme(front.K, 1).Index));
                if (NeckAt(hottest) is { } neck)
                {
                    LinkUp(neck, "K across a ligament reached the toughness");
                    break;
                }

                (Stop, FracturedInNotch) = (StopReason.Fracture, shape.Curvature[hottest] < -Math.PI / shape.Perimeter);
                break;
            default:
                Stop = kind == Event.Size ? StopReason.Size : kind == Event.Cycles ? StopReason.Cycles : StopReason.Validity;
                break;
        }
    }

    // The ligament at this node, unless the node lies at the concave end of one.
    private Ligament? NeckAt(int node)
    {
        FrontShape shape = front.Shape;
        Chords.Gaps(Chords.Ring.Of(shape), Ligament.Slender, scratch, (shape.X1, shape.Y1));
        bool wall = double.IsFinite(scratch[node]) && shape.Curvature[node] * scratch[node] > -0.2;
        return wall ? Ligament.At(Chords.Ring.Of(shape), node, scratch[node]) : null;
    }

    private void LinkUp(Ligament ligament, string cause)
    {
        if (Events.Count == MostLinkUps) throw new SolverException(Invariant($"the front closed on itself more than {MostLinkUps} times"));
        double area = front.Shape.Area;
        string place = frame.Describe((ligament.From + ligament.To) / 2);
        RoundedOutline bridged = Rounder.Round(Nodes.CopyOf(front.Shape).Curve().Polygon(), initial.LinkLength, ligament)
            ?? throw new SolverException($"could not bridge the ligament at {place}");
        Events.Add(new GrowthEvent(
            "link-up", cycles, Invariant($"At {place} {cause}. Bridging it, and filling any island, added {100 * bridged.BridgedArea / area:G2}% to the area.")));
        Start(bridged.Front);
    }
}
