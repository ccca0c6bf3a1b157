using System.CommandLine;

namespace Beachmark.Cli.Commands;

internal sealed class MeasureCommand()
    : FileCommand("measure", "Measure a planar outline, as given.", "slice.png --set crack.outline.pixel_size=0.005")
{
    protected override Argument<string> Input =>
        new("CASE") { Description = "A case file (.toml), or an outline file of points or pixels." };

    protected override Report Execute(Analysis analysis, Call call)
    {
        bool isCase =
            call.Keys is not null || Path.GetExtension(call.Path).Equals(".toml", StringComparison.OrdinalIgnoreCase);
        return analysis.Measure(isCase ? call.LoadCase() : CaseFile.OfOutline(call.Path, call.Assignments));
    }
}
