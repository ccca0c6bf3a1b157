namespace Beachmark.BoundaryElements;

/// <summary>
/// Integrates the cycles over a step, and each tip's growth in them, by adaptive Simpson's rule. Every threshold in a
/// block is a jump in the rate. A rule with fixed points would miss it by an amount that no finer level reveals.
/// </summary>
/// <param name="integrands">
/// At a share of the step, positive values that are of the order of 1 where they matter.
/// </param>
internal sealed class StepIntegral(Func<double, double[]> integrands)
{
    // Two equal jumps can hide each other in one panel, which is unlikely once the panels are this many.
    private const int FirstPanels = 4;

    // The change that ends the halving of a panel. It is not shared out by width, so a jump costs a bounded effort.
    private const double Tolerance = 1e-8;

    /// <summary>The integrals from 0 to 1.</summary>
    public double[] Evaluate()
    {
        Sample from = At(0);
        double[] sums = new double[from.Values.Length];
        for (int panel = 1; panel <= FirstPanels; panel++)
        {
            Sample to = At((double)panel / FirstPanels);
            AddPanel(from, Between(from, to), to, sums);
            from = to;
        }

        return sums;
    }

    private static double Simpson(Sample from, Sample middle, Sample to, int i) =>
        (to.Share - from.Share) * (from.Values[i] + (4 * middle.Values[i]) + to.Values[i]) / 6;

    private Sample At(double share) => new(share, integrands(share));

    private Sample Between(Sample from, Sample to) => At((from.Share + to.Share) / 2);

    private void AddPanel(Sample from, Sample middle, Sample to, double[] sums)
    {
        Sample left = Between(from, middle);
        Sample right = Between(middle, to);
        double ByHalves(int i) => Simpson(from, left, middle, i) + Simpson(middle, right, to, i);
        bool isRough = false;
        for (int i = 0; i < sums.Length; i++)
            isRough |= Math.Abs(ByHalves(i) - Simpson(from, middle, to, i)) > Tolerance;

        if (isRough)
        {
            AddPanel(from, left, middle, sums);
            AddPanel(middle, right, to, sums);
            return;
        }

        for (int i = 0; i < sums.Length; i++)
            sums[i] += ByHalves(i);
    }

    private readonly record struct Sample(double Share, double[] Values);
}
