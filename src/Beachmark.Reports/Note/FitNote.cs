using Beachmark.Files.Cases;
using Beachmark.Files.Fitting;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Note;

/// <summary>The fitted law beside its data, and the specimen that gave them.</summary>
internal sealed class FitNote(CaseDocument file, Fit fit)
{
    // Enough to draw the line again by hand. rates.csv has them all.
    private const int RatesShown = 20;

    private const string OfSpecimen =
        " The sections that follow show the first specimen at its first reading. The range of the formula for K was "
        + "also checked at every specimen's longest crack, and any breach is among the warnings.";

    private GrowthLaw Law => fit.Law.Law;

    private UnitSystem Units => file.Units;

    public IEnumerable<Section> Sections()
    {
        Observation[] rates = [.. fit.Series[0].Points.OrderBy(point => point.Cycle.Range(Law.Counted))];
        var law = new LawSection(Law, Origin(), Units);
        Example[] examples = [law.ExampleOf("lowest", rates[0].Cycle), law.ExampleOf("highest", rates[^1].Cycle)];
        yield return law.Of("It is worked out below at both ends of the data.", examples, []);
        yield return Data(rates);
        if (fit.Records.Length == 0)
            yield break;

        var stage = CrackStage.Unsolved(fit.Records[0].Start, Units);
        foreach (Section section in CaseNote.OfCrack([stage], stage.Model?.Band))
            yield return section;
    }

    private LawOrigin Origin()
    {
        Entry table = file.Root.Section(LawReader.Table);
        string UnitOf(string key) =>
            Array.Find(Law.Statement!.Constants, constant => constant.Keys.Contains(key))?.Unit switch
            {
                LawUnit.Coefficient => $"{LawConstants.RateUnitName(table)}, for K in {LawConstants.KUnitName(table)}",
                LawUnit.Intensity => LawConstants.KUnitName(table),
                _ => "",
            };
        Input Found(string key, double value, string source) =>
            new(LawOrigin.Prefix + key, Digits.Of(value), UnitOf(key), source);
        static Input AsGiven(Input input) =>
            input.Source == InputRecord.Unused ? input with { Source = "the case" } : input;

        Input[] keys =
        [
            .. fit.Law.Estimates.Select(found =>
                Found(
                    found.Key,
                    found.Value,
                    $"fitted; 95% from {Digits.Of(found.Low, 3)} to {Digits.Of(found.High, 3)}"
                )
            ),
            .. fit.Law.Held.Select(held => Found(held.Key, held.Value, "held, as the data do not fix it")),
            .. LawOrigin.Of(file).Keys.Select(AsGiven),
        ];
        return new LawOrigin(
            keys,
            "Its constants were fitted to the data below, apart from those that the case gives."
        );
    }

    private Section Data(Observation[] rates)
    {
        string[] Row(Observation point) =>
            [
                Digits.Of(point.Cycle.Range(Law.Counted)),
                Invariant($"{point.Cycle.Ratio:0.00}"),
                Digits.Rate(point.Rate),
                Digits.Rate(point.RateBy(Law)),
                Invariant($"{point.Rate / point.RateBy(Law):0.00}"),
            ];
        int count = Math.Min(RatesShown, rates.Length);
        IEnumerable<Observation> shown = Enumerable
            .Range(0, count)
            .Select(i => rates[i * (rates.Length - 1) / Math.Max(1, count - 1)]);
        string perCycle = $"[{Units.Length}/cycle]";
        string range =
            $"{Digits.Of(rates[0].Cycle.Range(Law.Counted), 4)} to "
            + $"{Digits.Of(rates[^1].Cycle.Range(Law.Counted), 4)} {Units.Name(Dimension.Intensity)}";
        string least = Invariant($"{rates.Min(point => point.Cycle.Ratio):0.##}");
        string most = Invariant($"{rates.Max(point => point.Cycle.Ratio):0.##}");
        string ratios = least == most ? $"at R = {least}" : $"and from R = {least} to {most}";
        string specimens = fit.Records.Length == 0 ? "" : OfSpecimen;
        return new Section(
            "The data, and the law through them",
            [
                new Paragraph(
                    $"The data run from ΔK = {range}, {ratios}. "
                        + $"The law is not supported outside that. {Reduction()}"
                ),
                new FigureRow("fit"),
                new Paragraph(
                    Invariant(
                        $"These are {count} of the {rates.Length:N0} rates, evenly spread; rates.csv has them all. "
                    )
                        + "To check the fit, work out the law at some rows, and see that the ratios lie "
                        + $"about 1 with no trend.{specimens}"
                ),
                new Grid(
                    [
                        Units.Label("ΔK", Dimension.Intensity),
                        "R",
                        $"measured {perCycle}",
                        $"by the law {perCycle}",
                        "ratio",
                    ],
                    [.. shown.Select(Row)]
                ),
            ]
        );
    }

    private string Reduction() =>
        fit.Method switch
        {
            "secant" => "Each rate is the growth between two readings over their cycles, at their mean length.",
            "polynomial" => "Each rate is the slope of a parabola through seven readings, at the middle one.",
            "integral" => "Each rate is the growth over an increment divided by its cycles. The law's is its own "
                + "mean over that increment, so it differs a little from the law at the ΔK shown.",
            _ => "The rates were given as they are.",
        };
}
