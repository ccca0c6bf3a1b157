using Beachmark.Files.Assessment;
using Beachmark.Files.Fitting;

namespace Beachmark.Files.Cases;

/// <summary>The top level of a case file. A new table is declared beside its reader, and named here.</summary>
internal static class CaseTables
{
    public static readonly Key Format = new(
        "format",
        new IntegerForm(Bounds.Between(1, 1)),
        "the version of the format"
    );

    public static readonly Key Title = new("title", Cases.Form.Text, "the title of the report and the figures")
    {
        DefaultRule = "the file's name",
    };

    /// <summary>Tables that one command reads. The other commands only check the names of their keys.</summary>
    public static readonly Key[] OfOneCommand = [FitKeys.Table, AllowKeys.Table, InspectKeys.Table];

    public static readonly Key[] All =
    [
        Format,
        Title,
        UnitsReader.Table,
        MaterialReader.Table,
        LawReader.Table,
        CrackReader.CrackTable,
        CrackReader.BodyTable,
        CrackReader.LoadTable,
        RetardationReader.Table,
        AssessmentReader.Table,
        StopReader.Table,
        CrackReader.MethodTable,
        CrackReader.OutputTable,
        .. OfOneCommand,
        TitleBlock.Table,
    ];

    public static TableForm Form => new(All) { Required = [UnitsReader.Table] };

    /// <summary>Refuses a key that one of <see cref="OfOneCommand"/> does not have.</summary>
    public static void CheckOtherCommands(Entry root)
    {
        foreach (Key table in OfOneCommand)
            root[table]?.Allow($"[{table.Name}]", [.. ((TableForm)table.Form).Keys]);
    }
}
