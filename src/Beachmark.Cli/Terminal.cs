namespace Beachmark.Cli;

/// <summary>Standard output for results, and standard error for progress, warnings and errors.</summary>
internal class Terminal(TextWriter output, TextWriter error, bool interactive)
{
    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>TOML that stands in for the file that the command names. Only a served program can send it.</summary>
    public virtual string? Keys => null;

    /// <summary>Whether a report's page may be asked for, even if no folder is written.</summary>
    public virtual bool WantsPage => false;

    public virtual void Problem(string message) => error.WriteLine($"error: {Printable(message)}");

    /// <summary>Does an analysis, shows its progress and then its report, and returns the exit code.</summary>
    public int Analyse(Func<IProgress<SolverProgress>?, Report> analysis, bool asJson)
    {
        try
        {
            return Show(interactive ? ProgressBar.During(analysis, error) : analysis(null), asJson);
        }
        catch (ReportNotWrittenException unwritten)
        {
            // The answer must not be lost with the files.
            Show(unwritten.Report, asJson);
            throw;
        }
    }

    /// <summary>Shows a report, and returns the exit code.</summary>
    public virtual int Show(Report report, bool asJson)
    {
        if (asJson)
        {
            output.Write(report.Json);
            ShowWarnings(report);
        }
        else
        {
            ShowSummary(report);
        }

        return ExitCode.Of(report.Status);
    }

    // Control characters in a title or a file name must not drive the terminal.
    private static string Printable(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? '?' : c));

    private void ShowSummary(Report report)
    {
        Line(report.Headline);
        ShowWarnings(report);
        foreach (string line in report.Details)
            Line(line);
        if (report.Folder is not null)
            Line($"\nWritten to {report.Folder}. Open report.html there.");
    }

    private void ShowWarnings(Report report)
    {
        foreach (Warning warning in report.Warnings)
            error.WriteLine($"warning: {Printable(warning.Message)} [{warning.Code}]");
    }

    private void Line(string text) => output.WriteLine(Printable(text));
}
