using System.Text.Json;
using Beachmark.Files.Kinds;
using Beachmark.Files.Units;

namespace Beachmark.Files.Results;

/// <summary>Writes the JSON results. A value that is missing or not finite is null.</summary>
internal static class ResultJson
{
    public const int Format = 1;

    /// <summary>One whole result object: the fields that every command has, then the command's own.</summary>
    public static byte[] Document(
        string command,
        UnitSystem? units,
        IEnumerable<Warning> warnings,
        Action<Utf8JsonWriter> body
    )
    {
        var buffer = new System.Buffers.ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = new PlainTextEncoder(),
        };
        using (var json = new Utf8JsonWriter(buffer, options))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteString("command", command);
            if (units is not null)
            {
                json.WriteStartObject("units");
                json.WriteString("length", units.Length);
                json.WriteString("stress", units.Stress);
                json.WriteEndObject();
            }

            json.Warnings(warnings);
            body(json);
            json.WriteEndObject();
        }

        return [.. buffer.WrittenSpan, (byte)'\n'];
    }

    public static void Warnings(this Utf8JsonWriter json, IEnumerable<Warning> warnings) =>
        json.Objects("warnings", warnings, warning =>
        {
            json.WriteString("code", warning.Code);
            json.WriteString("message", warning.Message);
        });

    /// <summary>What made a results folder, from which inputs, and what else is in it.</summary>
    public static void Provenance(
        this Utf8JsonWriter json,
        string version,
        IEnumerable<(string Path, string Checksum)> inputs,
        IEnumerable<string> files
    )
    {
        json.WriteString("version", version);
        json.Objects("inputs", inputs, input =>
        {
            json.WriteString("file", input.Path);
            json.WriteString("sha256", input.Checksum);
        });
        json.WriteStartArray("files");
        foreach (string file in files)
            json.WriteStringValue(file);
        json.WriteEndArray();
    }

    /// <summary>The degree and the misfit of each stress field that was fitted to a file.</summary>
    public static void Fits(this Utf8JsonWriter json, Crack crack)
    {
        foreach (FittedField misfit in CrackView.Of(crack).FittedFields(crack))
        {
            json.WriteStartObject($"{misfit.Name}_fit");
            json.Number("degree", misfit.Degree);
            json.Number("rms_misfit", misfit.Rms);
            json.Number("max_misfit", misfit.Worst);
            json.WriteEndObject();
        }
    }

    public static void Growth(this Utf8JsonWriter json, GrowthResult result)
    {
        json.WriteBoolean("complete", result.Stop != StopReason.Incomplete);
        json.WriteString("stop", StateFields.Name(result.Stop));
        json.Number("cycles", result.Cycles);
        if (result.Blocks is { } blocks)
            json.Number("blocks", blocks);
        if (result.Case.Block is not null)
            json.Life(result.Life);
        if (result.Stop == StopReason.Incomplete)
            json.Number("cycles_reached", result.History[^1].Cycles);
        json.Solver(result);
        if (result.KDrift is { } drift)
            json.Number("k_drift", drift);
        json.Objects("events", result.Events, json.Event);
        json.State("initial", result.Case.Crack, result.Initial);
        json.State("final", result.Case.Crack, result.Final);
    }

    public static void Comparison(this Utf8JsonWriter json, IEnumerable<MethodComparison> rows) =>
        json.Objects("methods", rows, row =>
        {
            if (row.Result is not { } result)
            {
                json.WriteString("method", row.Method.Name);
                json.WriteString("refused", row.Refusal);
                return;
            }

            json.Growth(result);
            json.WriteBoolean("reference", row.IsReference);
            json.Number("life_difference", row.LifeDifference);
            json.Number("size_difference", row.SizeDifference);
            json.WriteString("side", StateFields.Side(row));
            json.Warnings(result.Warnings);
        });

    /// <summary>A life in each measure of load.block.</summary>
    public static void Life(this Utf8JsonWriter json, IReadOnlyDictionary<string, double>? life)
    {
        if (life is null)
        {
            json.WriteNull("life");
            return;
        }

        json.WriteStartObject("life");
        foreach ((string measure, double amount) in life)
            json.Number(measure, amount);
        json.WriteEndObject();
    }

    public static void StressIntensity(this Utf8JsonWriter json, StressIntensityResult result)
    {
        json.Solver(result);
        json.State(result.Case.Crack, result.State);
    }

    public static void Fields(this Utf8JsonWriter json, IEnumerable<Field> fields)
    {
        foreach (Field field in fields)
            json.Number(field.Name, field.Value);
    }

    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumber(name, number);
        else
            json.WriteNull(name);
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>An array of numbers on one line.</summary>
    public static void Numbers(this Utf8JsonWriter json, string name, IEnumerable<double> values)
    {
        // Select over doubles is not precompiled, and would be compiled in every short run.
        List<string> numbers = [];
        foreach (double value in values)
            numbers.Add(double.IsFinite(value) ? Invariant($"{value}") : "null");
        json.WritePropertyName(name);
        json.WriteRawValue($"[{string.Join(", ", numbers)}]", skipInputValidation: true);
    }

    /// <summary>An array of numbers for each column of a table.</summary>
    public static void Columns(this Utf8JsonWriter json, FieldHead[] columns, double[][] rows)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            double[] values = new double[rows.Length];
            for (int row = 0; row < rows.Length; row++)
                values[row] = rows[row][column];
            json.Numbers(columns[column].Name, values);
        }
    }

    private static void Solver(this Utf8JsonWriter json, SolverResult result)
    {
        json.WriteString("method", result.Method.Name);
        json.Number("error_estimate", result.ErrorEstimate);
        if (result.FormulaError is { } band)
        {
            json.WriteStartObject("formula_error");
            json.Number("low", band.Low);
            json.Number("high", band.High);
            json.WriteString("basis", band.Basis);
            json.WriteEndObject();
        }

        if (result.Rounding is { } rounding)
            json.Number("rounding", rounding);
        if (CrackView.PoissonsRatio(result) is { } nu)
            json.Number("poissons_ratio", nu);
        json.Number("seconds", result.Seconds);
    }

    private static void Event(this Utf8JsonWriter json, GrowthEvent happened)
    {
        json.WriteString("type", happened.Type);
        json.Number("cycles", happened.Cycles);
        json.WriteString("message", happened.Message);
        if (happened.At is not { } place)
            return;
        json.Numbers("cracks", happened.Cracks.Select(number => (double)number));
        json.Number("x", place.X);
        json.Number("y", place.Y);
    }

    private static void State(this Utf8JsonWriter json, string name, Crack crack, CrackState state)
    {
        json.WriteStartObject(name);
        json.State(crack, state);
        json.WriteEndObject();
    }

    private static void State(this Utf8JsonWriter json, Crack crack, CrackState state)
    {
        json.Fields(StateFields.Of(state));
        json.Fields(StateFields.Lasting(crack, state));
        json.WriteString("size_name", FieldName.OfSize(crack, state).Words);
        CrackView.Of(state).WriteDetails(json, state);
    }
}
