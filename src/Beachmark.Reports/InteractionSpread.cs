using System.Text.Json;
using Beachmark.Files.Results;

namespace Beachmark.Reports;

/// <summary>The lives with no load interaction and under each model, as compare shows them.</summary>
internal static class InteractionSpread
{
    public static void Interactions(this Utf8JsonWriter json, IReadOnlyList<InteractionComparison> rows)
    {
        if (rows.Count == 0)
            return;
        json.Objects("interactions", rows, row =>
        {
            json.WriteString("model", NameOf(row));
            if (row.Result is not { } result)
            {
                json.WriteString("refused", row.Refusal);
                return;
            }

            json.Number("life_ratio", LifeRatio(row, rows));
            json.Growth(result);
            json.Warnings(result.Warnings);
        });
    }

    public static IEnumerable<Block> Blocks(IReadOnlyList<InteractionComparison> rows)
    {
        if (rows.Count == 0)
            yield break;
        yield return new Grid(
            ["load interaction", "cycles", "stop", "life over that with none", "warnings"],
            rows.Select(row => Cells(row, rows))
        );
    }

    private static string NameOf(InteractionComparison row) => row.Model?.Name ?? "none";

    private static double? LifeRatio(InteractionComparison row, IReadOnlyList<InteractionComparison> rows) =>
        row.Result?.Cycles / rows[0].Result?.Cycles;

    private static string[] Cells(InteractionComparison row, IReadOnlyList<InteractionComparison> rows)
    {
        if (row.Result is not { } result)
            return [NameOf(row), $"refused: {row.Refusal}"];
        return
        [
            NameOf(row),
            result.Cycles is { } cycles ? Summary.Cycles(cycles) : "",
            StateFields.Name(result.Stop),
            LifeRatio(row, rows) is { } ratio && double.IsFinite(ratio) ? Invariant($"{ratio:F2}") : "",
            string.Join(' ', result.Warnings.Select(warning => warning.Code)),
        ];
    }
}
