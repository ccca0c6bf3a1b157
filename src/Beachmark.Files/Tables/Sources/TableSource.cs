using System.Text;
using Beachmark.Files.Cases;

namespace Beachmark.Files.Tables;

/// <summary>A line of a text file or a row of a sheet, numbered from 1.</summary>
/// <remarks>It is a class, like <see cref="CellRow"/>, since a struct's lists are compiled at each start.</remarks>
internal sealed record SourceLine(int Number, string Text);

/// <summary>
/// A file that holds a table, with the user's keys for reading it. It gives the lines of a text file, or the rows of a
/// sheet as lines.
/// </summary>
internal sealed class TableSource
{
    /// <summary>The prefix of keys that are given as options on the command line.</summary>
    public const string OptionPrefix = "--";

    private const int HighestCodePage = ushort.MaxValue;

    private readonly Encoding? codePage;
    private readonly string prefix;

    /// <summary>Opens the file that an entry names: a name alone, or a table with the key file.</summary>
    public TableSource(Entry entry, string what)
        : this(FileOf(entry, what).FilePath(), OptionsOf(entry), entry.Key + ".") { }

    /// <summary>Opens the file. <paramref name="prefix"/> goes before the name of a key in a message.</summary>
    public TableSource(string path, Entry options, string prefix)
    {
        Path = path;
        Options = options;
        this.prefix = prefix;
        DecimalMark = TableKeys.Decimal.ReadOptional(options)?[0];
        if (FileFormats.ProvedBy(path) is { } format)
            throw NotRead(path, format);
        if (Workbook.IsOne(path))
            Workbook = new Workbook(path, options[TableKeys.Sheet], KeyName(TableKeys.Sheet));
        else if (options[TableKeys.Sheet] is { } sheet)
            throw sheet.Error($"cannot be used, because {path} is not a workbook");
        if (options[TableKeys.Encoding] is { } name)
            codePage = CodePage(name);
    }

    public string Path { get; }

    /// <summary>Without its folder, for a warning.</summary>
    public string FileName => System.IO.Path.GetFileName(Path);

    /// <summary>The user's keys for this table.</summary>
    public Entry Options { get; }

    public CaseContext Context => Options.Context;

    /// <summary>Whether the keys are options of a command, which has fewer than a case.</summary>
    public bool IsFromCommandLine => prefix == OptionPrefix;

    /// <summary>The one that the user gave, if any.</summary>
    public char? DecimalMark { get; }

    /// <summary>Null for a text file.</summary>
    public Workbook? Workbook { get; }

    /// <summary>What parts the cells, if that is known.</summary>
    public char? Delimiter => Workbook is { HasColumns: true } ? '\t' : null;

    /// <summary>The refusal of a file in a format that is not read as a table.</summary>
    public static InputException NotRead(string path, string format) =>
        new($"{path} is {format}, which is not read as a table; save its numbers as CSV or .xlsx");

    /// <summary>A key as the user would write it.</summary>
    public string KeyName(Key key) => prefix + (IsFromCommandLine ? key.Name.Replace('_', '-') : key.Name);

    /// <summary>The lines that hold anything.</summary>
    public IEnumerable<SourceLine> Lines()
    {
        int number = 0;
        foreach (string line in Workbook?.Rows() ?? TextLines.Read(Path, codePage))
        {
            number++;

            // Byte-order marks, zero-width spaces, padding, and the end-of-file mark of DOS.
            string text = line.Trim('\uFEFF', '\u200B', '\0', '\x1A');
            if (!text.AsSpan().TrimStart(" \t,;|\"\u00A0").IsEmpty)
                yield return new SourceLine(number, text);
        }
    }

    /// <summary>An error in the table as a whole.</summary>
    public InputException Error(string cause) => new($"{Path}: {cause}");

    public InputException Error(int line, string cause) =>
        new(
            Workbook is null
                ? Invariant($"{Path}, line {line}: {cause}")
                : Invariant($"{Path}, sheet {InputException.Quote(Workbook.Sheet)}, row {line}: {cause}")
        );

    /// <summary>Warns, in words that follow the file's name.</summary>
    public void Warn(string code, string message) => Context.Warn(code, $"{FileName}: {message}");

    private static Entry FileOf(Entry entry, string what) =>
        entry.Value is TableSetting ? entry.Required(TableKeys.File.Name, what) : entry;

    private static Entry OptionsOf(Entry entry) =>
        entry.Value is TableSetting ? entry : new Entry(entry.Context, entry.Key, new TableSetting(entry.Value.Origin));

    private static Encoding CodePage(Entry name)
    {
        EncodingProvider pages = CodePagesEncodingProvider.Instance;
        Encoding? found = name.Value switch
        {
            NumberSetting when name.Integer() is > 0 and <= HighestCodePage => pages.GetEncoding(name.Integer()),
            NumberSetting => null,
            _ => pages.GetEncoding(name.Text()),
        };
        return found
            ?? throw name.Error(
                "is not a code page; give one such as \"windows-1250\" or 932. UTF-8 and UTF-16 need none"
            );
    }
}
