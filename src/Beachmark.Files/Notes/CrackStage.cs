using Beachmark.Files.Units;
using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Files.Notes;

/// <summary>A stretch of a life in which the crack keeps its form, such as the one before breakthrough.</summary>
/// <param name="Case">The case.</param>
/// <param name="Method">The method that solved it.</param>
/// <param name="Units">The case's.</param>
/// <param name="Steps">The crack along that stretch; none if it was not solved.</param>
internal sealed record CrackStage(FatigueCase Case, Method Method, UnitSystem Units, IReadOnlyList<GrowthStep> Steps)
{
    /// <summary>The crack's formula for K; null if K is solved for.</summary>
    public CrackModel? Model { get; init; }

    /// <summary>The lengths of the <see cref="Model"/> at each step, or at the start if there are no steps.</summary>
    public Axes[] Path =>
        Steps.Count == 0 ? [Model!.Start] : [.. Steps.Select(step => ((ModelLoading)step.State.Loading!).At)];

    /// <summary>Whether the crack began as an ellipse and has become a through crack, whose length was c.</summary>
    public bool IsAfterBreakthrough => Case.Crack is not ThroughCrack && Model is Handbook.ThroughModel;

    /// <summary>Whether the crack is one through the whole thickness, though it did not begin so.</summary>
    public bool HasBrokenThrough =>
        IsAfterBreakthrough
        || Model is Surfaces.HalfEllipseModel { HasShape: false }
        || (Steps.Count > 0 && IsThrough(Steps[0].State));

    /// <summary>The stages of a history, in order.</summary>
    public static List<CrackStage> Of(SolverResult result, IReadOnlyList<GrowthStep> history, UnitSystem units)
    {
        List<CrackStage> stages = [];
        List<GrowthStep> steps = [];
        foreach (GrowthStep step in history)
        {
            if (steps.Count == 0 || !HaveOneForm(steps[^1].State, step.State))
            {
                steps = [];
                stages.Add(new CrackStage(result.Case, result.Method, units, steps) { Model = ModelOf(step.State) });
            }

            steps.Add(step);
        }

        return stages;
    }

    /// <summary>The initial crack of a case that has not been solved.</summary>
    public static CrackStage Unsolved(FatigueCase unsolved, UnitSystem units)
    {
        Method method = unsolved.ChosenMethod;
        CrackModel? model = unsolved.Crack switch
        {
            ThroughCrack through => through.Model,
            EllipticalCrack ellipse when method != Method.Face => ellipse.Model(new Job(unsolved, null, default)),
            PlanarCrack planar => Planar.Equivalent.Substitute.ModelFor(method, planar),
            _ => null,
        };
        return new CrackStage(unsolved, method, units, []) { Model = model };
    }

    /// <summary>The fronts of a state whose solver follows them; otherwise null.</summary>
    public static Fronts.FrontSet? FrontsOf(CrackState state) =>
        state switch
        {
            PlanarState planar => planar.FrontSet,
            EllipticalState ellipse => ellipse.FreeFronts,
            _ => null,
        };

    /// <summary>A job that grows the crack with no load interaction.</summary>
    public Job PlainJob() => new(Case with { Method = Method, Retardation = null }, null, default);

    /// <summary>A value with its unit.</summary>
    public string Amount(double value, Dimension dimension) =>
        double.IsInfinity(value) ? "infinite" : $"{Digits.Of(value)} {Units.Name(dimension)}".TrimEnd();

    /// <summary>Such as "W = 100 mm".</summary>
    public string Length(string symbol, double value) => $"{symbol} = {Amount(value, Dimension.Length)}";

    private static CrackModel? ModelOf(CrackState state) => (state.Loading as ModelLoading)?.Model;

    private static bool HaveOneForm(CrackState one, CrackState other) =>
        ModelOf(one) == ModelOf(other) && IsThrough(one) == IsThrough(other);

    private static bool IsThrough(CrackState state) =>
        state.Loading is not ModelLoading
        && FrontsOf(state) is { Thickness: { } thickness, Bounds: { Ligament: <= 0 } bounds }
        && bounds.Depth >= thickness;
}
