namespace Beachmark.Cli.Serving;

/// <summary>Keeps what a command would have shown, for the reply to a request.</summary>
internal sealed class ServedTerminal : Terminal
{
    private readonly StringWriter printed;
    private string? keys;

    public ServedTerminal()
        : this(new StringWriter()) { }

    private ServedTerminal(StringWriter printed)
        : base(printed, Console.Error, interactive: false) => this.printed = printed;

    public override string? Keys => keys;

    public override bool WantsPage => true;

    public Report? Report { get; private set; }

    public string? Failure { get; private set; }

    /// <summary>The text of a command that gives no report, such as the help or a schema.</summary>
    public string Printed => printed.ToString();

    /// <summary>Forgets the last command, and takes the keys for the next.</summary>
    public void Reset(string? nextKeys)
    {
        keys = nextKeys;
        Report = null;
        Failure = null;
        printed.GetStringBuilder().Clear();
    }

    public override void Problem(string message) => Failure = message;

    public override int Show(Report report, bool asJson)
    {
        Report = report;
        return ExitCode.Of(report.Status);
    }
}
