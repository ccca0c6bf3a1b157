using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// A run of steps during which a group's W is only extrapolated. Stability keeps the steps far shorter than W needs,
/// and eq. 8 costs N^3 where eq. 7 costs N^2. So the steps forecast K with a W that changes at its first rate, and
/// afterward K and W catch up: they are carried from the lag's start to its end in one long step. They do not depend on
/// the path, so the forecast leaves no error in them. This class remembers the start.
/// </summary>
internal sealed class InfluenceLag(List<Front> fronts) : IDisposable
{
    private readonly LagOrigin?[] origins = new LagOrigin[fronts.Count];

    public bool IsActive { get; private set; }

    /// <summary>The steps that have been accepted since the start.</summary>
    public int Steps { get; private set; }

    /// <summary>K at the start.</summary>
    public NativeMatrix K { get; } = new();

    /// <summary>Its rate there.</summary>
    public NativeMatrix KRates { get; } = new();

    /// <summary>Makes room for the fronts' nodes, so that no step allocates.</summary>
    public void FitWorkspace(int nodes, int terms)
    {
        K.Reshape(nodes, terms);
        KRates.Reshape(nodes, terms);
        for (int index = 0; index < fronts.Count; index++)
        {
            if (origins[index]?.Capacity != fronts[index].Capacity)
                origins[index] = new LagOrigin(fronts[index].Capacity);
        }
    }

    /// <summary>Starts from the fronts and their velocities as they are.</summary>
    public void Begin(NativeMatrix k, NativeMatrix kRates)
    {
        IsActive = true;
        Steps = 0;
        k.View.CopyTo(K);
        kRates.View.CopyTo(KRates);
        for (int index = 0; index < fronts.Count; index++)
            Origin(index).Remember(fronts[index]);
    }

    public void CountStep() => Steps++;

    /// <summary>
    /// The time in which the first velocities would have distorted the fronts most nearly as they have been, by least
    /// squares. It serves better than the clock, since a sharp tip or notch soon slows down.
    /// </summary>
    public double Progress()
    {
        double rateTimesTravel = 0;
        double rateSquared = Tiny.Value;
        for (int index = 0; index < fronts.Count; index++)
        {
            Origin(index).MeasureTravel(fronts[index]);
            rateTimesTravel += Origin(index).RateTimesTravel;
            rateSquared += Origin(index).RateSquared;
        }

        return rateTimesTravel / rateSquared;
    }

    /// <summary>How far the worst chord has been stretched or turned since the start.</summary>
    public double Distortion()
    {
        double worst = 0;
        for (int a = 0; a < fronts.Count; a++)
        {
            Origin(a).MeasureTravel(fronts[a]);
            for (int b = 0; b <= a; b++)
                worst = Math.Max(worst, Chords.DistortionRate(Origin(a).Travel, Origin(b).Travel));
        }

        return worst;
    }

    /// <summary>Puts the fronts back at the start, for the long step, and returns their progress.</summary>
    public double End()
    {
        IsActive = false;
        double progress = Progress();
        for (int index = 0; index < fronts.Count; index++)
            fronts[index].Place(Origin(index).Nodes);
        return progress;
    }

    /// <summary>Sets the velocities for one stage of the long step, whose length is 1.</summary>
    public void Aim(double progress, RungeKuttaStage stage)
    {
        for (int index = 0; index < fronts.Count; index++)
            Origin(index).Aim(fronts[index], progress, stage.Time);
    }

    public void Dispose()
    {
        K.Dispose();
        KRates.Dispose();
    }

    private LagOrigin Origin(int index) => origins[index]!;
}
