using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Tables;
using Beachmark.Files.Units;
using Beachmark.Fitting;

namespace Beachmark.Files.Fitting;

/// <summary>One set of rates, and the law through it if the set determines one.</summary>
internal sealed record FitSeries(string Name, Observation[] Points, LawFit? Fit);

/// <summary>Rates from a case's test data, the law through them, and each life integrated back.</summary>
internal sealed class Fit
{
    private readonly CaseDocument file;
    private readonly Entry data;
    private readonly Entry law;

    public Fit(CaseDocument file, CancellationToken cancellation)
    {
        this.file = file;
        data = FitKeys.Table.RequiredIn(file.Root);
        data.Allow("[data]", FitKeys.All);
        law = file.Root.Required("law", "a [law] table with its type");

        TestData table = TestData.Read(file.Root, LawFit.Counted(law));
        bool givesRates = table.Rates.Length > 0;
        Specimen[] specimens = table.Specimens;
        RateMethod method = ReadMethod(givesRates);
        Method = givesRates ? "given" : Name(method);
        RequireEnoughReadings(table, specimens, method);

        SpecimenRecord[] records = [.. specimens.Select(new SpecimenReader(file, table.Path).Read)];
        Records = records;
        MeasuredRates measured = Measure(records, method);
        Warn(RecordWarnings.Of(records, measured.LeftOut));
        Observation[] rates = givesRates ? GivenRates(table.Rates) : [.. measured.Main];
        if (rates.Length == 0)
            throw new InputException($"{table.Path}: the crack does not grow, so there is nothing to fit");

        Law = WithSource(FitLaw(rates, cancellation), table.Path, rates);
        Series =
        [
            new FitSeries(SpecimenGeometry.MainSeries, rates, Law),
            .. measured.Directions.Select(one => new FitSeries(one.Name, one.Points, TryFit(one.Points, cancellation))),
        ];
        Lives = [.. records.Select(record => file.Explaining(() => record.CheckLife(Law.Law, cancellation)))];

        Warn(FitWarnings.OfHeldConstants(Law));
        if (method != RateMethod.Integral && !givesRates)
        {
            LawFit? integral = TryFit([.. Measure(records, RateMethod.Integral).Main], cancellation);
            Warn(FitWarnings.OfBias(Method, Law, integral));
        }

        if (!FitWarnings.IsInReducedUnits(Law))
            DoubtMagnitudes(records);
    }

    public string Method { get; }

    public LawFit Law { get; }

    /// <summary>
    /// The rates that <see cref="Law"/> is fitted to; then, for beach marks, each direction against K at its end and
    /// against RMS K.
    /// </summary>
    public FitSeries[] Series { get; }

    /// <summary>None if the data are rates.</summary>
    public SpecimenRecord[] Records { get; }

    public LifeCheck[] Lives { get; }

    private static string Name(RateMethod method) => method.ToString().ToLowerInvariant();

    private static void RequireEnoughReadings(TestData table, Specimen[] specimens, RateMethod method)
    {
        int fewest = RateReduction.FewestReadings(method);
        if (Array.Find(specimens, specimen => specimen.Readings.Length < fewest) is not { } few)
            return;
        throw table.Error(
            few.Readings[^1].Line,
            Invariant($"{few.Name} has too few points: {few.Readings.Length}, ")
                + Invariant($"where the {Name(method)} method needs {fewest}")
        );
    }

    // A table of rates needs no method, so its report must not show a default one.
    private RateMethod ReadMethod(bool givesRates)
    {
        if (givesRates && data[FitKeys.Method] is null)
            return RateMethod.Integral;
        return Enum.Parse<RateMethod>(FitKeys.Method.Read(data), ignoreCase: true);
    }

    private MeasuredRates Measure(SpecimenRecord[] records, RateMethod method)
    {
        bool needsTStress = LawReader.CheckKeys(law, null) == "t-stress";
        return file.Explaining(() => new MeasuredRates(records, method, needsTStress));
    }

    private void DoubtMagnitudes(SpecimenRecord[] records)
    {
        Warn(FitWarnings.OfMagnitudes(this, file.Units));
        Plausibility.ReviewMaterial(file.Material, file.Root);
        if (records.Length > 0)
            Plausibility.ReviewCase(records[0].Start, file.Root, CrackReader.LoadDimension(file.Root));
    }

    private void Warn(IEnumerable<Warning> warnings)
    {
        foreach (Warning warning in warnings)
            file.Context.Warn(warning.Code, warning.Message);
    }

    private Observation[] GivenRates(RatePoint[] points)
    {
        Compression counted = LawFit.Counted(law);
        return
        [
            .. points.Select(
                (point, row) => Observation.OfRate(point.Range, point.Ratio ?? CaseRatio(), point.Rate, counted, row)
            ),
        ];
    }

    // For rates whose table gives no R.
    private double CaseRatio()
    {
        Entry load = file.Root.Section("load");
        if (load["min"] is not null)
        {
            LoadCycle cycle = LoadReader.Read(load, Dimension.Stress).Levels[0];
            return cycle.Min / cycle.Max;
        }

        double ratio = load["ratio"]?.Number() ?? 0;
        return ratio < 1 ? ratio : throw load["ratio"]!.Error("must be less than 1");
    }

    // The report of any case that is given the law then says what its tests covered.
    private LawFit WithSource(LawFit fitted, string dataPath, Observation[] rates)
    {
        if (law[LawKeys.Source] is not null)
            return fitted;
        static string Span(double[] values)
        {
            string least = Digits.Of(values.Min(), 3);
            string most = Digits.Of(values.Max(), 3);
            return least == most ? least : $"{least} to {most}";
        }

        string ranges = Span(Array.ConvertAll(rates, point => point.Cycle.Range(fitted.Law.Counted)));
        string ratios = Span(Array.ConvertAll(rates, point => Math.Round(point.Cycle.Ratio, 2)));
        string unit = file.Units.Name(Dimension.Intensity);
        var source = new TextSetting(
            law.Value.Origin,
            $"Fitted to {Path.GetFileName(dataPath)}, for dK = {ranges} {unit} and R = {ratios}."
        );
        return fitted with { Table = fitted.Table.With([LawKeys.Source.Name], source) };
    }

    private LawFit FitLaw(Observation[] rates, CancellationToken cancellation) =>
        file.Explaining(() => LawFit.Of(law, file.Material, rates, cancellation));

    private LawFit? TryFit(Observation[] rates, CancellationToken cancellation)
    {
        try
        {
            return rates.Length == 0 ? null : FitLaw(rates, cancellation);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
