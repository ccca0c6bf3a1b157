using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

// When and how W lags; see InfluenceLag. Meanwhile its accepted matrix holds W at the lag's start, its staged one that
// plus its rate, and its sum is free.
internal sealed partial class PerturbedGroup
{
    // With fewer nodes the rate of W is no dearer than the rest of a stage.
    private const int FewestNodesToLag = 56;

    // A lag costs as much as one ordinary step, so it must be likely to last for this many.
    private const double FewestStepsPerLag = 3;

    // K's forecast also errs by the quadrature's error in each step, which a front that hardly changes shape adds up.
    private const int MostStepsPerLag = 40;

    private readonly InfluenceLag lag;

    public override bool IsLagging => lag.IsActive;

    private LinearInfluence ExtrapolatedInfluence => new(influence.Accepted, influence.Staged, lag.Progress());

    /// <summary>Starts a lag, if several such steps at the fronts' velocities stay within that distortion.</summary>
    public void AllowLag(double step, double mostDistortion)
    {
        if (IsLagging || Count < FewestNodesToLag || !(FewestStepsPerLag * step * DistortionRate() < mostDistortion))
            return;
        kernel.Evaluate(Fronts, Origin, MonomialK, monomialKRates, influence.UnitStep());
        AddStressGradientRates();
        lag.Begin(MonomialK, monomialKRates);
    }

    /// <summary>Whether the lag must end, as one more step like those so far would pass that distortion.</summary>
    public bool IsLagDue(double mostDistortion) =>
        AwaitsResize || lag.Steps >= MostStepsPerLag || lag.Distortion() * (lag.Steps + 1) > mostDistortion * lag.Steps;

    /// <summary>Ends the lag, and carries K and W from its start to the accepted fronts in one step.</summary>
    public void CatchUp()
    {
        AwaitsResize = false;
        double progress = lag.End();
        lag.K.View.CopyTo(monomialK.Accepted);

        // The first stage has the velocities of the lag's start times the progress, so its rates are known.
        var first = new RungeKuttaStage(0, progress);
        new LinearInfluence(influence.Accepted, influence.Staged, first.SumWeight).CopyTo(influence.Sum);
        new LinearInfluence(influence.Accepted, influence.Staged, first.NextWeight).CopyTo(influence.Staged);
        influence.MarkStaged();
        AdvanceK(first, lag.KRates);
        lag.Aim(progress, first);
        AdvanceNodes(first with { Step = 1 });

        for (int index = 1; index < RungeKuttaStage.Count; index++)
        {
            var stage = new RungeKuttaStage(index, 1);
            lag.Aim(progress, stage);
            Advance(stage);
        }

        FilterK();
        Accept();
    }
}
