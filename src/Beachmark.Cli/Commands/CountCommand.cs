using System.CommandLine;

namespace Beachmark.Cli.Commands;

internal sealed class CountCommand()
    : FileCommand(
        "count",
        "Count the cycles of a load history by rainflow (ASTM E1049).",
        "strain.csv --column 2 --repeat"
    )
{
    private readonly Option<bool> repeat = new("--repeat")
    {
        Description = "Close the residue, as for a block that is repeated.",
    };

    private readonly Option<string> column = Text("--column", "The column of loads, by name or number.");
    private readonly Option<string> decimalMark = Text("--decimal", "The decimal mark, where the file leaves it open.");
    private readonly Option<string> sheet = Text("--sheet", "The sheet of a workbook, by name or number.");
    private readonly Option<string> encoding = Text("--encoding", "The code page, if it is not Windows-1252.");
    private readonly Option<string> blankRows = Text(
        "--blank-rows",
        "skip, to pass over empty rows in a single column."
    );

    private readonly Option<string> gaps = Text("--gaps", "bridge, to pass over values that are missing or NaN.");

    protected override Argument<string> Input =>
        new("FILE") { Description = "A column of values, or times and values." };

    protected override Option[] OwnOptions => [repeat, column, decimalMark, sheet, encoding, blankRows, gaps];

    protected override Report Execute(Analysis analysis, Call call)
    {
        if (call.Assignments.Count > 0)
            throw new InputException("count reads no case, so --set has nothing to change");
        if (call.Keys is not null)
            throw new InputException("count reads no case, so it takes no keys");
        ParseResult parsed = call.Parsed;
        var history = new HistoryFile(call.Path)
        {
            Column = parsed.GetValue(column),
            DecimalMark = parsed.GetValue(decimalMark),
            Sheet = parsed.GetValue(sheet),
            Encoding = parsed.GetValue(encoding),
            BlankRows = parsed.GetValue(blankRows),
            Gaps = parsed.GetValue(gaps),
        };
        return analysis.Count(history, parsed.GetValue(repeat));
    }

    private static Option<string> Text(string name, string description) => new(name) { Description = description };
}
