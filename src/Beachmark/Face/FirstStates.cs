using Beachmark.Face.Fronts;
using Beachmark.Face.Life;
using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Face;

/// <summary>
/// K on the cracks as they were given, for the runs of a life. It takes many more nodes than growth does, and the life
/// does not depend on it. So all the runs share one, unless K is near a limit and each must give its own verdict.
/// </summary>
internal sealed class FirstStates(FaceCase given)
{
    // Small features are resolved only as far as this many unknowns allow.
    private const int MostUnknowns = 3000;

    // K within this factor of a limit is near it. Its own error is a few per cent at the most.
    private const double NearLimit = 1.25;

    private SolvedFlaws? prepared;
    private int preparedLevel;
    private bool isShared;

    /// <summary>Solves the one that may be shared. This must come before the runs start.</summary>
    public void Prepare(int level, ThreadTeam team)
    {
        given.Job.Report("Coarse pass", 0);
        try
        {
            prepared = Solve(level, team);
        }
        catch (LevelException)
        {
            // Each run then tries for itself, and another level may succeed.
            return;
        }

        preparedLevel = level;
        isShared = IsClearOfLimits(prepared);
    }

    public SolvedFlaws For(int level, ThreadTeam team) =>
        prepared is not null && (isShared || level == preparedLevel) ? prepared : Solve(level, team);

    private SolvedFlaws Solve(int level, ThreadTeam team)
    {
        for (int coarser = level; coarser >= 0; coarser--)
        {
            var resolution = new FaceResolution(coarser) { ForIntensity = true };
            if (given.Unknowns(resolution) <= MostUnknowns)
                return given.Intensity(resolution, team);
        }

        return given.Intensity(new FaceResolution(level), team);
    }

    // Whether some point surely grows, and none is near a limit of K.
    private bool IsClearOfLimits(SolvedFlaws cracks)
    {
        BlockRates rates = given.LawFor(cracks).Rates;
        var reading = new FaceReading(given.Loading(cracks, rates.Reference), 0, rates, given.Job.Case.Load);
        return reading.Points.Any(tip => rates.ThresholdRatio(tip) > NearLimit)
            && FaceStopRules
                .Of(given.Job.Case, given.Problem, reading.Loading)
                .Where(rule => rule.Reason is StopReason.Fracture or StopReason.Assessment)
                .All(rule => NearLimit * rule.Utilisation(reading) < 1);
    }
}
