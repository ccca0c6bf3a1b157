using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>Something that happens to the fronts at one moment, on which a step must end.</summary>
/// <param name="measure">The margin, which is negative until the event and about linear in a step.</param>
/// <param name="slack">How near to zero the margin must be brought.</param>
/// <param name="handle">Acts on the event: ends the run, or changes the fronts.</param>
internal sealed class FrontEvent(Func<double> measure, double slack, Action handle)
{
    public double Slack => slack;

    /// <summary>The margin when it was last measured.</summary>
    public double Margin { get; set; }

    public double MarginBeforeStep { get; set; }

    public void Measure() => Margin = measure();

    public void Handle() => handle();
}

/// <summary>Shortens a step so that it ends on the first event within it.</summary>
/// <param name="events">In order of precedence when two fall together.</param>
/// <param name="stepper">Takes the step again.</param>
/// <param name="reading">What the events measure.</param>
internal sealed class EventLocator(FrontEvent[] events, FrontStepper stepper, FrontReading reading)
{
    // A margin far below zero says nothing of where it will cross, and may be infinite.
    private const double LeastMargin = -1;

    /// <summary>The event that the fronts have reached, if any.</summary>
    public FrontEvent? Reached => Array.Find(events, static e => !(e.Margin < -e.Slack));

    /// <summary>Measures every margin on the fronts as they stand, at that count.</summary>
    public void Measure(double cycles)
    {
        reading.Cycles = cycles;
        foreach (FrontEvent e in events)
            e.Measure();
    }

    /// <summary>Measures the margins at the end of the step just tried.</summary>
    public void MeasureStep(double cyclesBefore)
    {
        foreach (FrontEvent e in events)
            e.MarginBeforeStep = e.Margin;
        Measure(cyclesBefore + stepper.StepCycles);
    }

    /// <summary>Takes the step just measured again, shorter, for each event that it has passed.</summary>
    public void EndStepOnFirstEvent(double step, double cyclesBefore)
    {
        foreach (FrontEvent e in events)
        {
            if (e.Margin > e.Slack)
                step = LandOn(e, step, cyclesBefore);
        }
    }

    private double LandOn(FrontEvent passed, double step, double cyclesBefore)
    {
        double shorter = Search.Crossing(
            static (trial, s) => s.locator.MarginAfter(trial, s.passed, s.cyclesBefore),
            (locator: this, passed, cyclesBefore),
            (0, Math.Max(LeastMargin, passed.MarginBeforeStep)),
            (step, passed.Margin),
            passed.Slack
        );

        // A gap comes into view with a jump when it first becomes slender, so the search may end just short of it.
        passed.Margin = Math.Max(0, passed.Margin);
        return shorter;
    }

    private double MarginAfter(double step, FrontEvent watched, double cyclesBefore)
    {
        stepper.Retake(step);
        Measure(cyclesBefore + stepper.StepCycles);
        return Math.Max(LeastMargin, watched.Margin);
    }
}
