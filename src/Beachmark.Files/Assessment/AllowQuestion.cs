using System.Globalization;
using Beachmark.Assessment;
using Beachmark.Files.Cases;

namespace Beachmark.Files.Assessment;

/// <summary>The table [allow]: which key to vary, over what values, and what life it must give.</summary>
internal sealed class AllowQuestion
{
    // Keys that are known to shorten the life as they rise. For any other, the search finds out.
    private static readonly string[] LoadKeys = ["load.max", "load.limit"];
    private static readonly string[] LengthKeys = ["crack.a", "crack.c"];

    private static readonly string AreaKey = string.Join('.', CaseVariants.Area);

    private readonly CaseVariants variants;
    private readonly Entry keyEntry;
    private readonly string[] path;
    private readonly bool keepsShape;
    private readonly double? written;

    public AllowQuestion(Entry root, FatigueCase read, CaseVariants variants)
    {
        this.variants = variants;
        Entry allow = root.Section(AllowKeys.Table);
        keyEntry = AllowKeys.Key.RequiredIn(allow);
        path = keyEntry.Text().Split('.', StringSplitOptions.TrimEntries);
        Key = string.Join('.', path);
        if (
            path.Length < 2
            || path.Contains("")
            || IsAny("stop.cycles")
            || path[0].ToLowerInvariant() is "allow" or "inspect"
        )
        {
            throw keyEntry.Error("cannot be searched; name a number that the life depends on, such as \"crack.a\"");
        }
        (Amount, Measure) = ReadRequiredLife(allow, read);

        keepsShape = AllowKeys.KeepShape.Read(allow);
        if (keepsShape && !IsAny("crack.a", AreaKey))
            throw allow[AllowKeys.KeepShape]!.Error("needs allow.key = \"crack.a\"");
        written = WrittenValue(root);
        Axis = ReadAxis(allow, root);
    }

    public string Key { get; }

    /// <summary>The life required, in <see cref="Measure"/>.</summary>
    public double Amount { get; }

    public string Measure { get; }

    public SearchAxis Axis { get; }

    /// <summary>The unit of the key's values; empty if they have none.</summary>
    public string Unit =>
        field ??= IsAny(AreaKey)
            ? keyEntry.Context.Units.Name(Units.Dimension.Area)
            : variants.UnitOfBare(path, Axis.Start);

    /// <summary>A sentence on what becomes of the other semi-axis as one is varied; empty if there is none.</summary>
    public string OtherAxis
    {
        get
        {
            if (!IsAny(LengthKeys) || variants.Document.At(["crack", "c"]) is null)
                return "";
            if (IsAny("crack.c"))
                return "The search holds crack.a as written.";
            return keepsShape
                ? "The search scales crack.c with it."
                : "The search holds crack.c as written; allow.keep_shape would scale it too.";
        }
    }

    /// <summary>The life required of a case, which may itself have been varied in its block.</summary>
    public double RequiredCycles(FatigueCase varied) => Amount * BlockReader.CyclesIn(Measure, varied);

    public TableSetting KeysAt(double value)
    {
        Origin origin = keyEntry.Value.Origin;
        if (IsAny(AreaKey))
            return variants.Scaled(Math.Sqrt(value / written!.Value), origin);
        return keepsShape ? variants.Scaled(value / written!.Value, origin) : variants.With(path, value, origin);
    }

    private static (double Amount, string Measure) ReadRequiredLife(Entry allow, FatigueCase read)
    {
        Entry?[] ways = [allow[AllowKeys.Cycles], allow[AllowKeys.Blocks], allow[AllowKeys.Life]];
        Entry[] given = [.. ways.OfType<Entry>()];
        if (given.Length == 0)
            throw allow.Missing(AllowKeys.Cycles.Name, "the life required, or else allow.blocks or allow.life");
        if (given.Length > 1)
            throw given[1].Error($"cannot go with {given[0].Key}; give one of them");
        if (AllowKeys.Cycles.ReadOptional(allow) is { } cycles)
            return (cycles, BlockReader.Cycles);
        if (AllowKeys.Blocks.ReadOptional(allow) is { } blocks)
            return (blocks, BlockReader.Blocks);

        if (given[0].Names.ToArray() is not [var name])
            throw given[0].Error("must have one measure, as in { flights = 20000 }");
        Entry amount = given[0][name]!;
        string[] known = BlockReader.Measures(read);
        string measure = Array.Find(known, other => other.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw amount.Error(
                $"is not a measure of load.block; say there how many {name} a block is. {Spelling.Suggest(name, known)}"
            );
        return (Bounds.Positive.Check(amount.Number(), amount), measure);
    }

    private bool IsAny(params string[] keys) => keys.Contains(Key, StringComparer.OrdinalIgnoreCase);

    /// <summary>The key's value in the case as it is written; null if it has none.</summary>
    private double? WrittenValue(Entry root)
    {
        if (IsAny(AreaKey))
        {
            return root.Section(path[0])[path[1]] is null
                ? throw keyEntry.Error("needs a planar crack")
                : variants.TotalArea;
        }
        if (variants.Document.At(path) is not { } setting)
            return keepsShape ? throw keyEntry.Error("is not a key of this crack") : null;

        bool isNumber =
            setting is NumberSetting
            || setting is TextSetting { Value: [(>= '0' and <= '9') or '-' or '+' or '.', ..] };
        return isNumber
            ? variants.AsBare(new Entry(root.Context, Key, setting), path)
            : throw keyEntry.Error("names a key that is not a number; give one such as \"crack.a\" or \"load.max\"");
    }

    /// <summary>The number that applies where the case leaves the key out; null if there is none.</summary>
    private double? DefaultValue(Entry root)
    {
        var noted = new CaseDocument(root.Context.Path, variants.Document, recorded: true);
        FatigueCase read = noted.ToCase(withLaw: true);
        if (IsAny("load.limit"))
            return read.Load.Peak;
        InputRecord record = noted.Context.Record!;

        // The inputs include those that a preset supplied.
        IEnumerable<Input> known = record.Defaults.Values.Concat(record.Inputs(variants.Document));
        string? text = known.FirstOrDefault(input => IsAny(input.Key))?.Value.Split(' ')[0];
        return double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : null;
    }

    private SearchAxis ReadAxis(Entry allow, Entry root)
    {
        (double Low, double High)? range = allow[AllowKeys.Range] is { } ends ? ReadRange(ends) : null;
        double? middle = range is (double low, double high) ? (low + high) / 2 : null;
        double start = written
            ?? DefaultValue(root)
            ?? middle
            ?? throw keyEntry.Error(
                "names no number of this case; check its spelling, or give it a value or allow.range"
            );
        if (range is { } within)
            start = Math.Clamp(start, within.Low, within.High);

        // A negative scale turns a history over, which is another load and not a smaller one.
        bool isLoad = IsAny(LoadKeys) || (IsAny("load.scale") && start > 0);
        int? power = null;
        if (IsAny(LengthKeys) || IsAny(AreaKey))
            power = IsAny(AreaKey) ? 2 : 1;
        bool isSeverity = isLoad || power is not null;
        if (isSeverity && range is { Low: <= 0 } fromZero)
        {
            if (!(start > 0))
                throw allow[AllowKeys.Range]!.Error($"must reach above 0, as {Key} does");

            // A size or a load of 0 is no case, and this is as good.
            const double NearlyZero = 1e-6;
            range = (NearlyZero * start, fromZero.High);
        }

        bool isSigned = !isSeverity && (start <= 0 || (range is { } given ? given.Low <= 0 : Accepts(0)));
        return new SearchAxis(start, isSigned)
        {
            Range = range,
            IsSeverity = isSeverity,
            PowerOfSize = power,
        };
    }

    private (double Low, double High) ReadRange(Entry range)
    {
        if (range.Items() is not [var first, var second])
            throw range.Error("must be two values, as in [0.1, 20]");
        double low = variants.AsBare(first, path);
        double high = variants.AsBare(second, path);
        return low < high ? (low, high) : throw range.Error("must have its lower value first");
    }

    private bool Accepts(double value)
    {
        try
        {
            return variants.Using(KeysAt(value), _ => true);
        }
        catch (InputException)
        {
            return false;
        }
    }
}
