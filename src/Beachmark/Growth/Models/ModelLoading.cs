using Beachmark.Growth.Stops;

namespace Beachmark.Growth.Models;

/// <summary>A model of those lengths under a block of load.</summary>
internal sealed class ModelLoading(CrackModel model, Axes at, CyclicLoad load) : ICrackLoading
{
    public CrackModel Model => model;

    public Axes At => at;

    public double Size => model.Size(at);

    public IReadOnlyList<Tip> Points
    {
        get
        {
            (Tip highest, Tip? reversed) = model.ExtremeTips(at, load, default);
            return reversed is { } other ? [highest, other] : [highest];
        }
    }

    public double? ReferenceStress => model.ReferenceStress(at) * model.FailureLoad(at, load);

    public double NetSectionStress => model.NetStress(at) * model.FailureLoad(at, load);

    /// <summary>The state at the load that opens the crack most.</summary>
    public static CrackState State(CrackModel model, Axes at, CyclicLoad load)
    {
        CrackState state = model.State(at, model.OpeningEnd(at, load));
        state.Loading = new ModelLoading(model, at, load);
        return state;
    }
}
