using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Generated;

/// <summary>A through crack whose K rests, wholly or in part, on generated factors.</summary>
/// <param name="a">Its length.</param>
/// <param name="ligament">The length at which it reaches the edge.</param>
internal abstract class GeneratedModel(double a, double ligament) : ThroughModel(a)
{
    /// <summary>What the reader of a report must know, a paragraph at a time.</summary>
    public abstract IEnumerable<string> Assumptions { get; }

    public override IEnumerable<ValidRange> Ranges =>
        double.IsInfinity(ligament)
            ? []
            : [new("a/ligament", at => at.A / ligament) { Most = LengthTable.AccurateUpTo }];

    // A pin's K falls for a while as the crack leaves the hole, and a profile's may do anything.
    public sealed override bool HasHumps => true;

    // The last of the ligament lasts no time, so only a crack that starts there is warned of.
    public override void WarnOfCase(Job job)
    {
        if (Start.A > LengthTable.AccurateUpTo * ligament)
            job.Warn("outside-range", "This crack leaves under 1% of its ligament, where its K is extrapolated.");
    }
}
