namespace Beachmark.Files.Cases;

/// <summary>The table [report]: what heads the report. Whatever it leaves out is empty.</summary>
internal sealed record TitleBlock
{
    private static readonly Key TitleKey = new("title", Form.Text, "the title of the report and the figures")
    {
        Note = "It takes the place of the title at the top of the file.",
    };

    private static readonly Key ReferenceKey = new("reference", Form.Text, "the number of the document or the job");
    private static readonly Key RevisionKey = new("revision", Form.Text, "the revision of the document");
    private static readonly Key PurposeKey = new("purpose", Form.Text, "what the calculation is for");
    private static readonly Key AuthorKey = new("author", Form.Text, "who prepared the calculation");
    private static readonly Key CheckerKey = new("checker", Form.Text, "who checks the calculation");
    private static readonly Key[] Keys = [TitleKey, ReferenceKey, RevisionKey, PurposeKey, AuthorKey, CheckerKey];

    public static readonly Key Table = new("report", new TableForm(Keys), "the title block of the report")
    {
        Note = "It changes no result. The report leaves room to write in what is not given, and to sign.",
    };

    public static TitleBlock Blank { get; } = new();

    /// <summary>Null if the file's own title stands.</summary>
    public string? Title { get; private init; }

    public string Reference { get; private init; } = "";

    public string Revision { get; private init; } = "";

    public string Purpose { get; private init; } = "";

    public string Author { get; private init; } = "";

    public string Checker { get; private init; } = "";

    /// <summary>The table of a case or a study; null if it has none.</summary>
    public static TitleBlock? Read(Entry root)
    {
        if (root[Table]?.Allow("[report]", Keys) is not { } table)
            return null;
        string Text(Key key) => table[key]?.Text() ?? "";
        return new TitleBlock
        {
            Title = table[TitleKey]?.Text(),
            Reference = Text(ReferenceKey),
            Revision = Text(RevisionKey),
            Purpose = Text(PurposeKey),
            Author = Text(AuthorKey),
            Checker = Text(CheckerKey),
        };
    }
}
