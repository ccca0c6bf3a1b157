using Beachmark.Files.Units;

namespace Beachmark.Files.Cases;

/// <summary>Reads [load].</summary>
internal static class LoadReader
{
    public static readonly string[] Keys = ["max", "ratio", "min"];

    public static CyclicLoad Read(Entry load, Dimension dimension)
    {
        double max = load["max"] is null && dimension == Dimension.None ? 1 : load.Required("max", "the peak of the cycle").Quantity(dimension);
        if (load["min"] is not { } min) return CyclicLoad.ConstantAmplitude(max, load["ratio"]?.Number() ?? 0);
        if (load["ratio"] is not null) throw min.Error("cannot go with load.ratio; give one of them");
        double valley = min.Quantity(dimension);
        return valley < max || max <= 0 ? CyclicLoad.ConstantAmplitude(max, valley / max) : throw min.Error("must be less than load.max");
    }
}
