using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>Fronts so near each other that they are solved as one system. Its nodes have one numbering.</summary>
internal class FrontGroup(List<Front> fronts)
{
    public List<Front> Fronts => fronts;

    /// <summary>The nodes of all the fronts.</summary>
    public int Count
    {
        get
        {
            int count = 0;
            foreach (Front front in fronts)
                count += front.Count;
            return count;
        }
    }

    /// <summary>Whether some node is near a step in its rate.</summary>
    public bool IsNearStep => fronts.Exists(static front => front.Steps.Any);

    /// <summary>The influence function W of David and Lazarus's eq. 7, where the method has it.</summary>
    public virtual NativeMatrix? Influence => null;

    /// <summary>Whether K is only a forecast, until it catches up. No front can be resized meanwhile.</summary>
    public virtual bool IsLagging => false;

    /// <summary>Whether some front is waiting for the lag to end, so that it can be resized.</summary>
    public bool AwaitsResize { get; set; }

    /// <summary>
    /// What a node's K, or its residual K, gains per unit of a translation along (x, y). It is 0 if the method
    /// does not know.
    /// </summary>
    public virtual double Gradient(int node, double x, double y, bool residual) => 0;

    /// <summary>How fast the fronts' velocities, or their spare ones, stretch or turn the worst chord.</summary>
    public double DistortionRate(bool spare = false)
    {
        double worst = 0;
        for (int a = 0; a < fronts.Count; a++)
        {
            for (int b = 0; b <= a; b++)
                worst = Math.Max(worst, Chords.DistortionRate(MotionOf(fronts[a], spare), MotionOf(fronts[b], spare)));
        }

        return worst;
    }

    /// <summary>Throws at the cheap signs that a run has lost its accuracy.</summary>
    public virtual void RequireSound()
    {
        foreach (Front front in fronts)
        {
            // The tangent of a simple curve turns exactly once; a loop adds or takes away a whole turn.
            double turns = front.Shape.Integral(front.Shape.Curvature) / (2 * Math.PI);
            if (!(Math.Abs(turns - 1) < 0.5 && front.Shape.Area > 0))
                throw new SolverException("the front tangled");
            if (!double.IsFinite(front.Shape.Integral(front.K)))
                throw new SolverException("K lost its accuracy along the front");
        }
    }

    private static Chords.Motion MotionOf(Front front, bool spare)
    {
        (double[] ux, double[] uy) = spare ? front.SpareVelocity : front.Velocity;
        return new Chords.Motion(front.Shape, ux, uy);
    }
}
