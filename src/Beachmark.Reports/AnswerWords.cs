using Beachmark.Files;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Reports;

/// <summary>The answers of allow, inspect, threshold, count and fit, in words and tables.</summary>
internal static class AnswerWords
{
    /// <summary>The size at the end of that run to failure, by its name, and the strength at the start.</summary>
    public static string Capacity(AllowResult result, GrowthResult? run, UnitSystem units, Dimension load)
    {
        string size =
            result.CriticalSize is { } critical && run is not null
                ? $"{Summary.Number(critical)} {units.Length}, as the {FieldName.OfSize(run.Case.Crack, run.Final).Words}"
                : "not known";
        string strength = result.Strength is { } known
            ? $"{Summary.Number(known)} {units.Name(load)}".TrimEnd()
            : "not known";
        return $"Critical size: {size}. Strength with the initial crack: {strength}.";
    }

    /// <summary>The head of the sizes in the table of residual strength.</summary>
    public static string StrengthSizes(GrowthResult? run, UnitSystem units) =>
        (run is null ? FieldName.Of("size") : FieldName.OfSize(run)).Label(units, Dimension.Length);

    /// <summary>How the interval follows from the growth; empty if there is none.</summary>
    public static string Interval(InspectionResult result, double? factor)
    {
        if (result.Interval is not { } interval || factor is not { } safety)
            return "";
        return $"From there it lasts {Summary.Cycles(interval * safety)} {result.TimeMeasure}. "
            + $"The interval is that time over the factor of {Summary.Number(safety)}.";
    }

    /// <summary>The size at which the life ends, by the name of the length that it is.</summary>
    public static string FinalSize(GrowthResult result, UnitSystem units) =>
        $"The {FieldName.OfSize(result.Case.Crack, result.Final).Words} is then "
        + $"{Summary.Number(result.Final.Size)} {units.Length}.";

    public static string Threshold(ThresholdResult result, UnitSystem units, Dimension load)
    {
        string range = $"{Summary.Number(result.Point.Stress)} {units.Name(load)}".TrimEnd();
        string k = $"{Summary.Number(result.Point.K)} {units.Name(Dimension.Intensity)}";
        string side = result.LoadFactor < 1 ? "grows" : "does not grow";
        string delta = result.Delta is { } length
            ? $" The T-stress law's own length, delta, is {Summary.Number(length)} {units.Length}."
            : "";
        return $"Threshold range of the load: {range}, at which the range of K is {k}. "
            + $"That is {Summary.Number(result.LoadFactor)} times the case's load, under which the crack {side}.{delta}";
    }

    /// <summary>The counts of a rainflow, and the loads' extremes in the unit of their file, if it has one.</summary>
    public static string Count(IReadOnlyList<LoadCycle> cycles, IEnumerable<FileReading> readings)
    {
        static string Several(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
        string whole = Several(cycles.Count(cycle => cycle.Count == 1), "whole cycle");
        string counts = $"{whole} and {Several(cycles.Count(cycle => cycle.Count < 1), "half cycle")}.";
        if (cycles.Count == 0)
            return counts;
        string lowest = Summary.Number(cycles.Min(cycle => cycle.Min));
        string highest = Summary.Number(cycles.Max(cycle => cycle.Max));
        return $"{counts} The loads run from {lowest} to {$"{highest} {LoadUnit(readings)}".TrimEnd()}.";
    }

    /// <summary>The unit in which a series of loads was read; empty if its file names none.</summary>
    public static string LoadUnit(IEnumerable<FileReading> readings) =>
        readings.SelectMany(reading => reading.Parts).FirstOrDefault(part => part.Role == "load")?.Unit ?? "";

    /// <summary>A set of rates from beach marks, by its name in the results.</summary>
    public static string Direction(string series) =>
        series switch
        {
            "point_a" => "The growth of a, against K at its end",
            "point_c" => "The growth of c, against K at its end",
            "rms_a" => "The growth of a, against its root mean square K",
            "rms_c" => "The growth of c, against its root mean square K",
            _ => series,
        };
}
