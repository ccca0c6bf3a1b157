using Beachmark.Files.Cases;
using Beachmark.Fitting;

namespace Beachmark.Files.Fitting;

/// <summary>Joins a specimen's readings to the case that describes its body and its load.</summary>
internal sealed class SpecimenReader(CaseDocument file, string dataPath)
{
    private static readonly string[] TablesOfSpecimen = ["crack", "body", "load", "method"];

    public SpecimenRecord Read(Specimen specimen)
    {
        FatigueCase start = CaseAt(specimen.Readings[0]);
        FatigueCase longest = CaseAt(specimen.Readings.MaxBy(reading => reading.A));

        // The formula for K must hold over the whole record.
        foreach (Warning warning in start.StressIntensity().Warnings.Concat(longest.StressIntensity().Warnings))
        {
            if (!file.Context.Warnings.Any(known => known.Code == warning.Code))
                file.Context.Warn(warning.Code, $"{specimen.Name}: {warning.Message}");
        }

        return new SpecimenRecord(specimen.Name, start, [.. specimen.Readings.Select(one => Measure(one, start))]);
    }

    // What the row does not say of its load is the case's: its valley if it gives one, and otherwise its ratio.
    private Measurement Measure(Reading reading, FatigueCase start)
    {
        LoadCycle first = start.Load.Block[0];
        double max = double.IsNaN(reading.Max) ? first.Max : reading.Max;
        double usualRatio = first.Min / (file.Root.Section("load")["min"] is null ? first.Max : max);
        double ratio = double.IsNaN(reading.Ratio) ? usualRatio : reading.Ratio;
        if (max > 0 && ratio < 1)
            return new Measurement(reading.Cycles, reading.A, reading.C, max, ratio);
        throw new InputException(
            Invariant($"{new Origin(dataPath, reading.Line)}: the load has a peak of {max:G6} and R = {ratio:G6}; ")
                + "the peak must be more than 0, and R less than 1"
        );
    }

    private FatigueCase CaseAt(Reading reading)
    {
        var variant = new CaseDocument(file.Context.Path, DocumentAt(reading), recorded: true);
        if (variant.Root.Section("crack")["type"] is { } type && type.Text().ToLowerInvariant() is "planar" or "2d")
            throw type.Error("cannot be fitted; use a through or an elliptical crack");

        FatigueCase read = variant.ToCase(withLaw: false);
        file.Context.Record?.Adopt(variant.Context.Record!, TablesOfSpecimen, dataPath);
        foreach (string used in variant.Context.Files.Skip(1).Except(file.Context.Files))
            file.Context.Uses(used);
        if (read.Load.IsHistory)
            throw file.Root["load"]!["history"]!.Error("cannot be used: fit needs constant amplitude");
        return read;
    }

    private static TableSetting WithoutValley(TableSetting load)
    {
        var rest = new TableSetting(load.Origin);
        foreach ((string key, Setting value) in load.Entries)
        {
            if (!key.Equals("min", StringComparison.OrdinalIgnoreCase))
                rest = rest.With([key], value);
        }

        return rest;
    }

    // The case's tables with the crack and the load of one reading, so that a complaint names the reading's line.
    private TableSetting DocumentAt(Reading reading)
    {
        (string Key, double Value)[] measured =
        [
            ("crack.a", reading.A),
            ("crack.c", reading.C),
            ("load.max", reading.Max),
            ("load.ratio", reading.Ratio),
        ];
        var origin = new Origin(dataPath, reading.Line);
        var document = (TableSetting)file.Root.Value;
        if (!double.IsNaN(reading.Ratio) && document["load"] is TableSetting load)
            document = document.With(["load"], WithoutValley(load));
        foreach ((string key, double value) in measured.Where(pair => !double.IsNaN(pair.Value)))
            document = document.With(key.Split('.'), new NumberSetting(origin, value));
        return document;
    }
}
