using Beachmark.Files.Notes;

namespace Beachmark.Reports.Note;

/// <summary>Equations, each beside its value in some examples.</summary>
internal static class WorkedGrid
{
    /// <param name="equations">In the form that a <see cref="Worksheet"/> reads.</param>
    /// <param name="constants">The symbols that are the same in every example.</param>
    /// <param name="examples">The others, which lead the table. Each example has the same symbols.</param>
    public static Grid Of(string[] equations, IEnumerable<KeyValuePair<string, double>> constants, Example[] examples)
    {
        Worksheet SheetOf(Example example)
        {
            var known = new Dictionary<string, double>(example.Values);
            foreach ((string symbol, double value) in constants)
                known.TryAdd(symbol, value);
            return new Worksheet(equations, known);
        }

        static string Cell(double? value) => value is { } known && !double.IsNaN(known) ? Digits.Of(known) : "–";
        Worksheet[] sheets = Array.ConvertAll(examples, SheetOf);
        List<string[]> rows = [];
        foreach (string symbol in examples.Take(1).SelectMany(example => example.Values.Keys))
            rows.Add([symbol, .. examples.Select(example => Cell(example.Values[symbol]))]);
        foreach (string equation in equations)
            rows.Add([equation, .. sheets.Select(sheet => Cell(sheet.Solve(equation)))]);
        return new Grid(["equation", .. examples.Select(example => example.Title)], rows) { Role = GridRole.Equations };
    }

    public static Grid Of(string[] equations, KSolution solution, Example[] examples) =>
        Of(equations, solution.Givens.Select(given => KeyValuePair.Create(given.Symbol, given.Value)), examples);
}
