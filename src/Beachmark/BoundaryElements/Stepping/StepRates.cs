using Beachmark.Growth;

namespace Beachmark.BoundaryElements;

/// <summary>
/// The rates of the tips within a step that has been solved at its end, in the solver's frame. K^2 is nearly linear in
/// a crack's length even where the rate is steep, so that is what is interpolated: by a parabola if there is a stage
/// before the step, and otherwise by a line.
/// </summary>
/// <param name="step">The step.</param>
/// <param name="to">The stage at its end.</param>
/// <param name="length">The lead's advance.</param>
/// <param name="kFactor">Multiplies every K.</param>
internal sealed class StepRates(PathStep step, Stage to, double length, double kFactor = 1)
{
    /// <summary>
    /// The lead's rate is at least this share of its first. That binds only on the last, shortest step to an arrest.
    /// </summary>
    public const double LeastLeadRate = 0.01;

    // No tip goes more than this many times as far as the lead, whose length is all that the control has checked.
    private const double MostRateOverLead = 3;

    /// <summary>The cycles that the lead takes over the step, and how far each tip grows in them.</summary>
    public (double Cycles, double[] Advances) Integrate()
    {
        double[] integrals = new StepIntegral(Integrands).Evaluate();
        double[] advances = Array.ConvertAll(integrals[..^1], share => share * length);
        return (integrals[^1] * length / step.LeadRate, advances);
    }

    // Each tip's rate over the lead's, and last the lead's first rate over its present one.
    private double[] Integrands(double share)
    {
        int tips = to.Tips.Length;
        double leadRate = Math.Max(LeastLeadRate * step.LeadRate, RateAt(step.Lead, share));
        double[] values = new double[tips + 1];
        for (int tip = 0; tip < tips; tip++)
            values[tip] = tip == step.Lead ? 1 : Math.Min(MostRateOverLead, RateAt(tip, share) / leadRate);
        values[tips] = step.LeadRate / leadRate;
        return values;
    }

    private double RateAt(int tip, double share)
    {
        Tip start = step.From.Tips[tip].Driving;
        double advance = step.Advance(step.From, to, tip);
        bool jumps = step.KinksSharply(tip) && advance > 0;
        double squareAtEnd = SquareOfK(to, tip);
        double squareAtStart = jumps ? squareAtEnd : SquareOfK(step.From, tip);
        double secondDifference = 0;
        if (step.Before is { } before && !jumps)
        {
            double stepsBack = step.Advance(before, step.From, step.Lead) / length;
            double slopeBefore = (squareAtStart - SquareOfK(before, tip)) / stepsBack;
            secondDifference = (squareAtEnd - squareAtStart - slopeBefore) / (1 + stepsBack);
        }

        double square = double.Lerp(squareAtStart, squareAtEnd, share) - (secondDifference * share * (1 - share));
        double k = Math.CopySign(Math.Sqrt(Math.Max(0, square)), start.K);
        double tStress = double.Lerp(start.T, to.Tips[tip].Driving.T, jumps ? 1 : share);
        return step.Rate(tip, kFactor * k, tStress, share * advance);
    }

    private double SquareOfK(Stage stage, int tip)
    {
        double k = step.K(stage, tip);
        return k * k;
    }
}
