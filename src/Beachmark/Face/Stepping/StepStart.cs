using Beachmark.Face.Fronts;
using Beachmark.Face.Topology;

namespace Beachmark.Face.Stepping;

/// <summary>The cracks at the start of a step, with fresh nodes and their true K.</summary>
/// <param name="Cracks">The cracks.</param>
/// <param name="Gaps">For each node of each front, the width of the ligament ahead of it.</param>
/// <param name="Drifts">For each front, the drift that the last step measured.</param>
/// <param name="Changes">What the cuts that led to them did.</param>
/// <param name="WasCut">Whether there were any such cuts.</param>
internal sealed record StepStart(
    SolvedFlaws Cracks,
    double[][] Gaps,
    Drift[] Drifts,
    IReadOnlyList<TopologyChange> Changes,
    bool WasCut
)
{
    /// <summary>The drifts to be expected, if the last step foretold K well.</summary>
    public Outlook? Outlook { get; init; }
}

/// <summary>The drift to be expected on each front, and the clock up to which it can be trusted.</summary>
internal sealed record Outlook(Drift[] Drifts, double LastClock);
