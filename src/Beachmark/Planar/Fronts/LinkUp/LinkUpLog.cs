namespace Beachmark.Planar.Fronts;

/// <summary>The link-ups and pop-ins of one run, as the events that the user reads.</summary>
internal sealed class LinkUpLog(MovingFronts fronts, Frame frame)
{
    private const string PopIn = "pop-in";

    // The fraction of the area that the last event added.
    private double lastAdded;

    public List<GrowthEvent> Events { get; } = [];

    /// <summary>Records that those fronts, which are still in place, are about to become one crack.</summary>
    public void Add(double cycles, List<Front> parts, Defect merged, Ligament ligament, string cause, bool isPopIn)
    {
        double added = Math.Max(0, (merged.Area / parts.Sum(front => front.Shape.Area)) - 1);

        // A notch is filled in several tries, which are one jump.
        if (isPopIn && Events is [.., { Type: PopIn } last] && last.Cycles == cycles)
        {
            Events.RemoveAt(Events.Count - 1);
            added += lastAdded;
        }

        lastAdded = added;
        string message =
            $"{Subject(parts)} {frame.Describe(ligament.Middle)}: {cause}. "
            + Invariant($"Filling it, and any island, added {100 * added:0.##}% to the area.");
        Events.Add(
            new GrowthEvent(isPopIn ? PopIn : "link-up", cycles, message)
            {
                Cracks = merged.Numbers,
                At = Point.Of(frame.ToCase(ligament.Middle)),
            }
        );
    }

    private string Subject(List<Front> parts)
    {
        string[] names = [.. parts.OrderBy(front => front.Label.Number).Select(front => front.Label.Name)];
        if (names.Length > 1)
            return $"Cracks {string.Join(", ", names[..^1])} and {names[^1]} linked up at";
        return fronts.Fronts.Count > 1 ? $"In crack {names[0]}, at" : "At";
    }
}
