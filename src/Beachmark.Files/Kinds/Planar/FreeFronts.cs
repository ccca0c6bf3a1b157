using System.Text.Json;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Fronts;

namespace Beachmark.Files.Kinds;

/// <summary>What the results of planar cracks share with those of elliptical cracks whose fronts were freed.</summary>
internal static class FreeFronts
{
    public const string FaceMethod =
        "The opening of the crack's face is solved for, with a kernel that leaves the faces of the body free, and each "
        + "point of the front advances at the rate of its own K. Corners are rounded, and narrow ligaments are cut. "
        + "Where the front meets a free face K has no limit, so it is taken from just below.";

    public const string ResidualAssumption =
        "The residual stress does not relax. Its K is added at the peak and at the valley of every cycle.";

    public static Field[] Fields(FrontSet fronts)
    {
        FrontBounds bounds = fronts.Bounds;
        return
        [
            new("depth", Dimension.Length, bounds.Depth),
            new("ligament", Dimension.Length, bounds.Ligament),
            new("span", Dimension.Length, bounds.Span),
        ];
    }

    public static void Write(Utf8JsonWriter json, IEnumerable<DrawnFront> fronts) =>
        json.Objects("fronts", fronts, front =>
        {
            json.WriteNumber("number", front.Number);
            json.WriteBoolean("closed", front.Closed);
            json.Numbers("x", front.Points.Select(node => node.X));
            json.Numbers("y", front.Points.Select(node => node.Y));
            json.Numbers("k", front.Points.Select(node => node.K));
        });

    public static IEnumerable<FittedField> Fitted(StressField? profile, StressField? residual)
    {
        foreach ((string name, StressField? field) in new[] { ("profile", profile), ("residual", residual) })
        {
            if (field?.Misfit is { } misfit)
                yield return new FittedField(name, field.Degree, misfit.Rms, misfit.Worst);
        }
    }

    /// <summary>Warns if both the profile, which has that size at the crack, and its load look like stresses.</summary>
    public static void WarnOfProfileScale(double factor, CyclicLoad load, Cases.CaseContext context)
    {
        // A profile is usually of the order of 1. One above this, under a load above it too, is probably a stress.
        const double StressLike = 20;
        if (factor <= StressLike || load.Peak <= StressLike)
            return;
        context.Warn(
            "profile-scale",
            Invariant($"load.profile is {factor:G3} at the crack and multiplies a load of {load.Peak:G4}. ")
                + "If it is itself a stress, set load.max = 1, or give load.profile.reference."
        );
    }
}
