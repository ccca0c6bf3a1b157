using System.Numerics;
using Beachmark.Face.Fronts;
using Beachmark.Growth;
using Beachmark.Growth.Stops;

namespace Beachmark.Face.Life;

/// <summary>
/// How hard some solved cracks are loaded, in the case's units. Each figure is found when it is asked for.
/// </summary>
/// <param name="cracks">In the solver's frame.</param>
/// <param name="problem">Says what their size and their net section are.</param>
/// <param name="frame">The solver's frame.</param>
/// <param name="model">A point whose length and T-stresses all the others share.</param>
internal sealed class FaceLoading(SolvedFlaws cracks, FaceProblem problem, FaceFrame frame, Tip model) : ICrackLoading
{
    private FaceExtent? extent;

    public SolvedFlaws Cracks => cracks;

    public FaceExtent Extent => extent ??= FaceExtent.Of(cracks.Fronts.Select(solved => solved.Front), frame);

    public double Size => problem.Size(Extent);

    public double NetSectionStress => problem.NetSectionStress(Extent);

    public double? ReferenceStress => problem.ReferenceStress(Extent);

    /// <summary>Close points of all the fronts, outside their surface layers.</summary>
    public IReadOnlyList<Tip> Points => field ??= [.. Places().Select(place => TipAt(place.Front, place.Parameter))];

    /// <summary>Where those points lie.</summary>
    public IEnumerable<(int Front, double Parameter)> Places() =>
        cracks.Fronts.SelectMany((solved, front) => solved.JudgedPlaces().Select(t => (front, t)));

    public FrontSample[] Samples() => [.. Enumerable.Range(0, cracks.Fronts.Length).SelectMany(SamplesOf)];

    /// <summary>The end of the load at which K is reported.</summary>
    public double OpeningEnd(CyclicLoad load) =>
        load.OpeningEnd(
            Points.Max(tip => (tip.K * load.Peak) + tip.Residual),
            Points.Max(tip => (tip.K * load.Valley) + tip.Residual)
        );

    /// <summary>The state that a result holds, with K at that load.</summary>
    public CrackState State(double load)
    {
        CrackState state = problem.Describe(new FaceState(cracks, frame, load));

        // A fresh loading holds no points until the diagram asks for them, which keeps a long history small.
        state.Loading = new FaceLoading(cracks, problem, frame, model);
        return state;
    }

    private FrontSample[] SamplesOf(int index)
    {
        // The nodes alone are too few to find the deepest point by.
        const double PerSegment = 4;
        Front front = cracks.Fronts[index].Front;
        var points = new Complex[((int)PerSegment * front.Segments) + (front.Closed ? 0 : 1)];
        for (int i = 0; i < points.Length; i++)
            points[i] = frame.ToCase(front.At(i / PerSegment));
        return FrontSample.Along(points, front.Closed, i => TipAt(index, i / PerSegment));
    }

    private Tip TipAt(int front, double t)
    {
        (double perUnitLoad, double residual) = cracks.Fronts[front].At(t);
        return model with { K = frame.RootScale * perUnitLoad, Residual = frame.RootScale * residual };
    }
}

/// <summary>The same after some cycles, for the stop rules.</summary>
internal sealed class FaceReading(FaceLoading loading, double cycles, BlockRates rates, CyclicLoad load) : ICrackReading
{
    private double? fractureRatio;

    public FaceLoading Loading => loading;

    public double Cycles => cycles;

    public double Size => loading.Size;

    public double NetSectionStress => loading.NetSectionStress;

    public double? ReferenceStress => loading.ReferenceStress;

    public IReadOnlyList<Tip> Points => loading.Points;

    public double PeakK => Points.Max(tip => tip.PeakK(load));

    public double FractureRatio =>
        fractureRatio ??= rates.CanFracture ? Points.Max(tip => rates.FractureRatio(tip)) : 0;
}
