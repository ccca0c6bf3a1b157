using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Beachmark.Files.Results;

namespace Beachmark.Reports.Verification;

/// <summary>All trials as they came out, for the terminal, the manual and JSON.</summary>
internal sealed class Findings
{
    private const string Preface = """
        Each row is one check. It sets the value that Beachmark computes beside the one that is expected, and
        passes if their relative error is within the limit.

        The sections on papers also give each published number, and a verdict on it. It is "reproduced" if Beachmark
        agrees. It is "corrected" if the paper's number is wrong, and Expected is then the right value. It is
        "not reproducible" if it cannot be checked from the paper, and a note then says why.
        """;

    private readonly List<(Chapter Chapter, List<Finding> Rows)> chapters = [];

    /// <summary>Runs every trial.</summary>
    public Findings(IReadOnlyList<Chapter> all, IProgress<SolverProgress>? progress, CancellationToken cancellation)
    {
        foreach (Chapter chapter in all)
        {
            List<Finding> rows = [];
            foreach (Trial trial in chapter.Trials)
            {
                cancellation.ThrowIfCancellationRequested();
                double chaptersDone = chapters.Count + ((double)rows.Count / chapter.Trials.Count);
                progress?.Report(new SolverProgress(chapter.Title, chaptersDone / all.Count));
                rows.Add(Finding.Of(trial));
            }

            chapters.Add((chapter, rows));
        }
    }

    public static Chapter[] BuiltIn =>
        [
            KnownAnswers.ClosedForms,
            KnownAnswers.OtherMethods,
            FreeSurfaceAnswers.Chapter,
            RealParts.Chapter,
            PlanarPapers.DavidLazarus,
            PlanarPapers.LivieriSegala,
            ShortCrackPaper.Brugier,
            PlatePapers.Mantilla,
            PlatePapers.Chahardehi,
        ];

    public int Passed => chapters.Sum(part => part.Rows.Count(row => row.Passed is true));

    public int Failed => chapters.Sum(part => part.Rows.Count(row => row.Passed is false));

    public string Headline =>
        Failed == 0
            ? Invariant($"All {Passed} checks pass.")
            : Invariant($"{Failed} of {Failed + Passed} checks FAIL. Do not rely on this installation.");

    public IEnumerable<Block> Blocks =>
        [
            new Paragraph(Preface),
            .. chapters.SelectMany(part =>
                TableAndNotes(part.Rows).Prepend(new Paragraph($"\n{part.Chapter.Title}\n{part.Chapter.Source}"))
            ),
        ];

    public string Markdown()
    {
        const string Origin = "This page is written by `beachmark verify`, which computes it on your machine.";
        var page = new StringBuilder($"# Verification\n\n{Origin} {Headline}\n\n{Preface.ReplaceLineEndings("\n")}\n");
        foreach ((Chapter chapter, List<Finding> rows) in chapters)
        {
            page.Append($"\n## {chapter.Title}\n\n{chapter.Source}\n".AsSpan());
            foreach (Block block in TableAndNotes(rows))
                page.Append('\n').Append(Markdown(block)).Append('\n');
        }

        return page.ToString();
    }

    public void Json(Utf8JsonWriter json)
    {
        json.WriteNumber("passed", Passed);
        json.WriteNumber("failed", Failed);
        IEnumerable<(string Source, Finding Row)> checks = chapters.SelectMany(
            part => part.Rows,
            (part, row) => (part.Chapter.Title, row)
        );
        json.Objects("checks", checks, check => WriteCheck(json, check.Source, check.Row));
    }

    private static void WriteCheck(Utf8JsonWriter json, string source, Finding row)
    {
        Trial trial = row.Trial;
        json.WriteString("source", source);
        json.WriteString("name", trial.What);
        json.Number("expected", trial.Expected);
        json.Number("computed", row.Computed);
        json.Number("error", row.Error);
        json.Number("tolerance", trial.Expected is null ? null : trial.Tolerance);
        if (row.Passed is { } passed)
            json.WriteBoolean("passed", passed);
        else
            json.WriteNull("passed");
        json.WriteString("published", trial.Published);
        json.WriteString("verdict", Name(trial.Verdict));
        json.WriteString("reason", trial.Reason);
    }

    private static string Markdown(Block block)
    {
        if (block is Paragraph note)
            return note.Text;
        var grid = (Grid)block;
        string[] rule = [.. grid.Header.Select(_ => "---")];
        string[][] rows = [grid.Header, rule, .. grid.Rows];
        return string.Join('\n', rows.Select(cells => $"| {string.Join(" | ", cells)} |"));
    }

    private static string? Name(Verdict? verdict) =>
        verdict switch
        {
            null => null,
            Verdict.Reproduced => "reproduced",
            Verdict.Corrected => "corrected",
            Verdict.NotReproducible => "not reproducible",
            _ => throw new UnreachableException($"{verdict} has no name."),
        };

    /// <summary>A chapter's table, then the reasons that its verdicts refer to by number.</summary>
    private static IEnumerable<Block> TableAndNotes(List<Finding> rows)
    {
        List<string> reasons = [.. rows.Select(row => row.Trial.Reason).OfType<string>().Distinct()];
        bool isPaper = rows[0].Trial.Verdict is not null;
        string[] paperHeader = isPaper ? ["Paper", "Verdict"] : [];

        string[] PaperCells(Trial trial)
        {
            string note = trial.Reason is { } reason ? Invariant($" ({reasons.IndexOf(reason) + 1})") : "";
            return isPaper ? [trial.Published!, Name(trial.Verdict) + note] : [];
        }

        string[] Cells(Finding row) => [row.Trial.What, .. PaperCells(row.Trial), .. NumberCells(row)];
        return
        [
            new Grid(["Figure", .. paperHeader, "Expected", "Computed", "Error", "Limit"], [.. rows.Select(Cells)]),
            .. reasons.Select((reason, index) => new Paragraph(Invariant($"({index + 1}) {reason}"))),
        ];
    }

    private static string[] NumberCells(Finding row)
    {
        string error = row.Error is 0 ? "0" : Invariant($"{row.Error:0.0e0}");
        return
        [
            Invariant($"{row.Trial.Expected:g7}"),
            Invariant($"{row.Computed:g7}").ToLowerInvariant(),
            row.Passed is false ? error + " FAIL" : error,
            row.Passed is null ? "" : Invariant($"{row.Trial.Tolerance:0e0}"),
        ];
    }
}
