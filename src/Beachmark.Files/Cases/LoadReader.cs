using Beachmark.Files.Tables;
using Beachmark.Files.Units;

namespace Beachmark.Files.Cases;

/// <summary>Reads the keys of [load] that every kind of crack has: a constant amplitude, or a history.</summary>
internal static class LoadReader
{
    private static readonly Key Max = new("max", Form.Load, "the peak of the cycle")
    {
        Note =
            "It is a stress, or a force on a compact specimen or a lug. It multiplies a 2d part's loads, by default by 1.",
    };

    private static readonly NumberKey Ratio = new(
        "ratio",
        Dimension.None,
        Bounds.Open(-1e6, 1, "less than 1 and more than -1e6"),
        "the valley over the peak, R"
    )
    {
        Default = 0,
    };

    private static readonly Key Min = new("min", Form.Load, "the valley of the cycle, in place of ratio")
    {
        Note = "With it, max may be 0 or less, for a crack that a residual stress or a negative field opens.",
    };

    private static readonly Key Limit = new("limit", Form.Load, "a load that the part must still carry")
    {
        Note = "Fracture, yield and the diagram are judged at it, where it is above the peak. Growth ignores it.",
    };

    private static readonly ChoiceKey Counting = new(
        "counting",
        ["rainflow", "none"],
        "how a series of loads becomes cycles"
    )
    {
        Default = "rainflow",
    };

    private static readonly Key[] ConstantKeys = [Max, Ratio, Min];

    private static readonly Key[] KeysOfHistory = [.. HistoryKeys.All, Counting, LoadGate.Key];

    public static readonly Key[] Keys = [.. ConstantKeys, .. KeysOfHistory, Limit, BlockReader.Block];

    /// <summary>The load, whose values have that dimension. A gate judges damage by the law, if there is one.</summary>
    public static CyclicLoad Read(Entry load, Dimension dimension, GrowthLaw? law = null)
    {
        CyclicLoad cycles = ReadCycles(load, dimension, law);
        return load[Limit] is { } limit ? cycles.WithLimit(limit.Quantity(dimension)) : cycles;
    }

    private static CyclicLoad ReadCycles(Entry load, Dimension dimension, GrowthLaw? law)
    {
        if (load[HistoryKeys.History] is not { } history)
        {
            Refuse(load, KeysOfHistory, "needs load.history");
            return ReadConstantAmplitude(load, dimension);
        }

        Refuse(load, ConstantKeys, "cannot go with load.history; load.scale multiplies a history");
        var table = new HistoryTable(new TableSource(history.FilePath(), load, "load."), dimension);
        CyclicLoad whole = ReadHistory(table, load);
        return load[LoadGate.Key] is { } gate ? LoadGate.Apply(whole, gate, dimension, law) : whole;
    }

    private static void Refuse(Entry load, Key[] keys, string cause)
    {
        foreach (Key key in keys)
        {
            if (load[key] is { } given)
                throw given.Error(cause);
        }
    }

    private static CyclicLoad ReadConstantAmplitude(Entry load, Dimension dimension)
    {
        bool isFactor = dimension == Dimension.None;
        double max =
            isFactor && load[Max] is null ? load.Default(Max.Name, 1.0) : Max.RequiredIn(load).Quantity(dimension);
        if (load[Min] is not { } min)
            return CyclicLoad.ConstantAmplitude(max, Ratio.Read(load));
        if (load[Ratio] is not null)
            throw min.Error("cannot go with load.ratio; give one of them");

        double valley = min.Quantity(dimension);
        if (valley >= max)
            throw min.Error("must be less than load.max");
        return CyclicLoad.Between(valley, max);
    }

    private static CyclicLoad ReadHistory(HistoryTable table, Entry load)
    {
        if (!table.IsCounted)
            return CyclicLoad.FromSeries(table.Values(), rainflow: Counting.Read(load) == "rainflow");
        if (Counting.ReadOptional(load) == "rainflow")
            throw load[Counting]!.Error("cannot be used, because the file holds cycles that are counted already");
        return CyclicLoad.FromCycles(table.Cycles());
    }
}
