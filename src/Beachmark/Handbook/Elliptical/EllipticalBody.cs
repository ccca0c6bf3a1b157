using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Handbook;

/// <summary>
/// What holds an elliptical crack. Its K is that of a plate, perhaps with a factor of the body's own. A new geometry
/// derives from this. Every stress is per unit load.
/// </summary>
internal abstract class EllipticalBody(Plate plate)
{
    /// <summary>
    /// The least fraction of a ligament that is kept, so that a step that overshoots its end stays finite.
    /// </summary>
    protected const double LeastLigament = 1e-9;

    public Plate Plate => plate;

    /// <summary>
    /// Whether the front meets a free surface at the end of a, as it does at the end of c unless embedded.
    /// </summary>
    public virtual bool IsOpenAtA => plate.Placement == Placement.Corner;

    public abstract ErrorBand Band { get; }

    /// <inheritdoc cref="CrackModel.Ranges"/>
    public abstract IEnumerable<ValidRange> Ranges { get; }

    /// <summary>How this body departs from a plain plate, for a report.</summary>
    public virtual string[] Assumptions => [];

    private Plate Reversed => field ??= plate with { Stress = plate.Stress.Reversed };

    /// <summary>K along the front under a unit load, or under minus that.</summary>
    public NewmanRaju Front(Axes at, bool reversed = false) => new(reversed ? Reversed : plate, at, FrontFactor(at));

    /// <summary>What happens when a reaches the far face, then the ends of the formula's range.</summary>
    public abstract IEnumerable<Limit> Limits(Job job);

    /// <summary>The stress that must reach the yield strength for the section to yield.</summary>
    public virtual double NetStress(Axes at) => ReferenceStress(at);

    /// <summary>The failure assessment diagram's reference stress.</summary>
    public abstract double ReferenceStress(Axes at);

    /// <summary>The point with its T-stresses; null if they are not known for this body.</summary>
    public virtual Tip? WithTStress(Tip tip, Material material) => null;

    /// <summary>
    /// Willoughby and Davey's local collapse, with bending restrained, when that fraction is cracked.
    /// </summary>
    protected static double LocalCollapse(SectionStress stress, double cracked)
    {
        double ligament = Math.Max(LeastLigament, 1 - cracked);
        return CrackModel.CollapseStress(stress.Membrane / ligament, stress.Bending / (ligament * ligament));
    }

    /// <summary>The line at which a reaches the far face.</summary>
    protected Limit Breakthrough(string message) => new("breakthrough", at => (at.A / plate.Depth) - 1, message);

    /// <summary>The body's own factor on the plate's K, against the parametric angle; null for none.</summary>
    protected virtual Func<double, double>? FrontFactor(Axes at) => null;
}
