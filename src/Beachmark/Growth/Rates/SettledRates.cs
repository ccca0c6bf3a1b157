using Beachmark.Loading;

namespace Beachmark.Growth;

/// <summary>
/// Load interaction for a solver that follows a block's mean rate. While a block grows the crack by little, the model
/// settles to a rate that depends only on the point's present K, which is found by repeating the block at a fixed K.
/// The curves of a job are shared by all its levels and threads.
/// </summary>
internal sealed class SettledRates(Job job)
{
    // The settled rate holds while a block grows the crack by less than these fractions of the zone and of its length.
    private const double MostOfZone = 0.25;
    private const double MostOfLength = 0.02;

    // Curves lie this far apart in the logarithm of K / sqrt(length), and in asinh of the residual over the cyclic K.
    // A solver that keeps no lengths needs only the one curve that is nearest, on a finer grid.
    private const double StressSpacing = 0.4;
    private const double FineStressSpacing = 0.05;
    private const double ReferenceSpacing = 0.005;
    private const double ResidualSpacing = 0.2;
    private const double LargestResidualRatio = 5;

    // Far below the crack's own K a point adds nothing to the growth, and far above it the crack has long run away.
    private const double LeastOfReference = 0.1;
    private const double MostOfReference = 1e3;

    private readonly InteractionModel model = job.Case.Retardation!.Model;
    private readonly Dictionary<(int Sign, double Stress, double Residual), SettledCurve> curves = [];
    private readonly Dictionary<Tip, double> startFactors = [];
    private readonly Lock gate = new();

    /// <summary>The effect on one point.</summary>
    /// <param name="tip">
    /// The point. If it has the reference's length, its crack is taken to have grown in proportion.
    /// </param>
    /// <param name="reference">The point of the initial front that opens most.</param>
    public InteractionEffect At(in Tip tip, in Tip reference)
    {
        InteractionEffect effect = Settled(tip, reference);
        return effect with { Factor = effect.Factor * StartFactor(reference) };
    }

    /// <summary>
    /// Warns unless a block grows that point by little. It is judged at the start, where most of a life is spent.
    /// </summary>
    public void WarnIfUnsettled(in Tip reference, double meanRate)
    {
        CyclicLoad load = job.Case.Load;
        double perBlock = meanRate * load.CyclesPerBlock;
        double ofZone = perBlock / model.Zone(job.Case, reference.PeakK(load));
        double ofLength = perBlock / reference.Length;
        if (ofZone <= MostOfZone && ofLength <= MostOfLength)
            return;
        job.Warn(
            "interaction-unsettled",
            Invariant($"One block grows the crack by {ofZone:G2} of its plastic zone and {ofLength:G2} of its size. ")
                + Invariant($"The settled mean rate of the retardation model needs under {MostOfZone} ")
                + Invariant($"and {MostOfLength}, so this life may be too long. ")
                + "Compare it with the life without [retardation]."
        );
    }

    /// <summary>
    /// The relative error of the model's own numerics at that point, from the same model at half the resolution.
    /// </summary>
    public double Error(Tip tip)
    {
        if (model.Coarser is not { } coarser)
            return 0;
        double PerBlock(InteractionModel by)
        {
            var block = new RepeatedBlock(
                OrderedBlock.For(job.Case, tip),
                tip,
                tip.PeakK(job.Case.Load),
                job.Cancellation
            );
            return by.Start(job.Case, tip).Settle(block).PerBlock;
        }

        double change = Math.Abs((PerBlock(coarser) / PerBlock(model)) - 1);
        return Math.Max(model.Error(job.Case), double.IsFinite(change) ? InteractionModel.ErrorOverChange * change : 0);
    }

    private double LoadSpan => job.Case.Load.Peak - job.Case.Load.Valley;

    private InteractionEffect Settled(in Tip tip, in Tip reference)
    {
        double scale = Math.Abs(reference.K);
        double k = Math.Clamp(Math.Abs(tip.K), LeastOfReference * scale, MostOfReference * scale);
        bool followsLength = tip.Length != reference.Length && (model.FollowsEveryLoad || job.Law.NeedsLength);
        double stress = followsLength
            ? Math.Log(k / Math.Sqrt(tip.Length)) / StressSpacing
            : Math.Round(Math.Log(scale / Math.Sqrt(reference.Length)) / FineStressSpacing);
        double ratio = Math.Clamp(tip.Residual / (k * LoadSpan), -LargestResidualRatio, LargestResidualRatio);

        double logFactor = 0;
        double opening = 0;
        foreach ((double stressStep, double stressWeight) in Neighbours(stress))
        {
            foreach ((double residualStep, double residualWeight) in Neighbours(Math.Asinh(ratio) / ResidualSpacing))
            {
                double logStress = stressStep * (followsLength ? StressSpacing : FineStressSpacing);
                InteractionEffect effect = OnCurve((Math.Sign(tip.K), logStress, residualStep), k, reference);
                logFactor += stressWeight * residualWeight * Math.Log(effect.Factor);
                opening += stressWeight * residualWeight * effect.OpeningRatio;
            }
        }

        return new InteractionEffect(Math.Exp(logFactor), opening);
    }

    // Every level of a solver has nearly the same reference, which is rounded so that they share one value.
    private double StartFactor(in Tip reference)
    {
        static double Rounded(double value) =>
            Math.CopySign(Math.Exp(ReferenceSpacing * Math.Round(Math.Log(Math.Abs(value)) / ReferenceSpacing)), value);

        if (!model.FollowsEveryLoad)
            return 1;
        lock (gate)
        {
            if (startFactors.TryGetValue(reference, out double known))
                return known;
            Tip start = reference with
            {
                K = Rounded(reference.K),
                Residual = Rounded(reference.Residual),
                Length = Rounded(reference.Length),
            };
            if (!startFactors.TryGetValue(start, out double factor))
                factor = FreshWake.RateFactor(job, start, tip => Settled(tip, start).Factor);
            startFactors[start] = factor;
            startFactors[reference] = factor;
            return factor;
        }
    }

    private static (double Step, double Weight)[] Neighbours(double place)
    {
        double below = Math.Floor(place);
        return place == below ? [(below, 1)] : [(below, below + 1 - place), (below + 1, place - below)];
    }

    private InteractionEffect OnCurve((int Sign, double Stress, double Residual) key, double k, Tip reference)
    {
        Tip TipAt(double size) =>
            new(key.Sign * size, reference.T, reference.Tz, Math.Pow(size / Math.Exp(key.Stress), 2))
            {
                Residual = Math.Sinh(key.Residual * ResidualSpacing) * size * LoadSpan,
            };

        lock (gate)
        {
            if (!curves.TryGetValue(key, out SettledCurve? curve))
            {
                curve = new SettledCurve(job, model.SteadyLaw(job.Case, reference), TipAt);
                curves[key] = curve;
            }

            return curve.At(k);
        }
    }
}
