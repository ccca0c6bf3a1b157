using Beachmark.Growth;
using Beachmark.Growth.Stops;

namespace Beachmark.BoundaryElements;

/// <summary>How hard the cracks of a stage are loaded. Each value is found only if a rule asks for it.</summary>
internal class StageLoading(Stage stage, CyclicLoad load) : ICrackLoading
{
    public double Size => stage.Size;

    public IReadOnlyList<Tip> Points => Array.ConvertAll(stage.Tips, tip => tip.Driving);

    public double NetSectionStress => stage.Tips.Max(NetStressAt);

    protected Stage Stage => stage;

    protected CyclicLoad Load => load;

    // A closed crack bears on its faces, so only a load that opens the tip counts.
    private double NetStressAt(TipState tip)
    {
        double openingLoad = tip.OpeningSign > 0 ? load.Highest : -load.Valley;
        return openingLoad > 0 ? openingLoad * tip.NetStress.Value : 0;
    }
}
