using Beachmark.Face.Fronts;

namespace Beachmark.Face.Stepping;

/// <summary>What a step that has ended knew of K on its fronts.</summary>
/// <param name="End">Where it ended, with the K of its model.</param>
/// <param name="Used">The drifts of that model.</param>
/// <param name="Measured">The last drifts that were measured, in this step or over the one before.</param>
internal sealed record Forecast(PathPoint End, Drift[] Used, Drift[] Measured)
{
    // Over equal steps, this share of the drift's last change gives the third-order Adams-Bashforth rule.
    private const double Extrapolation = 5.0 / 6;

    /// <summary>Holds the forecast for one of its fronts against the true K.</summary>
    /// <param name="front">Which front.</param>
    /// <param name="solved">That front with new nodes, and its true K.</param>
    /// <param name="parameters">Where those nodes lie on it.</param>
    public Hindsight Check(int front, FrontK solved, double[] parameters)
    {
        FrontK model = End.Fronts[front];
        bool closed = solved.Front.Closed;
        double[] AtNodes(double[] values) => Array.ConvertAll(parameters, model.Front.Along(values).At);
        var foretold = new FrontK(solved.Front, AtNodes(model.PerUnitLoad), AtNodes(model.Residual));
        Drift missed = Drift.None(solved.Front).Corrected(foretold, solved, End.Clock).Smoothed(closed);
        Drift measured = Used[front].At(parameters, closed).Plus(1, missed);
        Drift change = measured.Plus(-1, Measured[front].At(parameters, closed));
        return new Hindsight(measured, measured.Plus(Extrapolation, change), missed.RootSumOfSquares * End.Clock);
    }
}

/// <summary>What the true K at the end of a step shows of one front.</summary>
/// <param name="Measured">The drift over that step.</param>
/// <param name="Expected">The drift to be expected over the next.</param>
/// <param name="Miss">The root of the sum over the nodes of the squared error of the step's K.</param>
internal sealed record Hindsight(Drift Measured, Drift Expected, double Miss);
