using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Fronts;
using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Files.Notes;

/// <summary>The gauges that several kinds of crack share.</summary>
internal static class Gauges
{
    /// <summary>The one length of a model.</summary>
    public static Gauge OfLength(CrackStage stage, string symbol, string meaning)
    {
        var rates = new ModelRates(stage.PlainJob(), stage.Model!, settles: false);
        return new Gauge(symbol, meaning, state => new(At(state).A, new WeightedTip(rates.Driving(At(state)).A)));
    }

    /// <summary>Each semi-axis of a model that has two, with the other one beside it.</summary>
    /// <param name="stage">The stage.</param>
    /// <param name="driver">Words for the K that drives a semi-axis, given its symbol.</param>
    public static IEnumerable<Gauge> OfAxes(CrackStage stage, Func<string, string> driver)
    {
        var rates = new ModelRates(stage.PlainJob(), stage.Model!, settles: false);
        var whole = new LoadCycle(stage.Case.Load.Peak, stage.Case.Load.Valley);
        Field[] Beside(string symbol, double length, Tip tip) =>
            [
                new(symbol, Dimension.Length, length),
                new($"ΔK{symbol}", Dimension.Intensity, Math.Max(0, tip.Under(whole).Range(stage.Case.Law!.Counted))),
            ];
        string Meaning(string own, string other) =>
            $"The sum follows the semi-axis {own}, and ΔK is from {driver(own)}. The semi-axis {other} grows at the "
            + $"same time by ΔK{other}, which is from {driver(other)}, and the same sum can be made for it.";

        yield return new Gauge("a", Meaning("a", "c"), state =>
            new(At(state).A, new WeightedTip(rates.Driving(At(state)).A))
        )
        {
            Others = state => Beside("c", At(state).C, rates.Driving(At(state)).C),
        };
        yield return new Gauge("c", Meaning("c", "a"), state =>
            new(At(state).C, new WeightedTip(rates.Driving(At(state)).C))
        )
        {
            Others = state => Beside("a", At(state).A, rates.Driving(At(state)).A),
        };

        // Near a threshold first one semi-axis may stand still and then the other, but their sum always grows.
        const string OfSum =
            "The sum follows s = a + c, because each semi-axis stands still for a part of the life. ΔK is the range "
            + "that gives the mean of their rates, and g counts those that grow.";
        yield return new Gauge("s", OfSum, state =>
        {
            DrivingTips tips = rates.Driving(At(state));
            return new(At(state).A + At(state).C, new WeightedTip(tips.A), new WeightedTip(tips.C));
        }) { Others = state => [new("a", Dimension.Length, At(state).A), new("c", Dimension.Length, At(state).C)] };
    }

    /// <summary>For fronts of any shape: the depth if they start from a face, and the radius of their area.</summary>
    public static IEnumerable<Gauge> OfFronts(CrackStage stage)
    {
        FrontSet first = Fronts(stage.Steps[0].State);
        bool hasFaces = first.Thickness is not null;
        if (hasFaces && first.Bounds.Ligament <= 0 && first.Bounds.Depth < first.Thickness)
            yield return Depth();
        yield return AreaRadius(hasFaces);
    }

    /// <summary>The size, driven by the highest K. It serves a crack of which nothing more is known.</summary>
    public static Gauge OfSize(CrackStage stage) =>
        new("a", "The sum follows the crack's size a, and ΔK is from its highest K.", state =>
            new(state.Size, new WeightedTip(new Tip(state.KMax / stage.Case.Load.Peak, 0, 0, state.Size)))
        );

    private static Axes At(CrackState state) => ((ModelLoading)state.Loading!).At;

    private static FrontSet Fronts(CrackState state) => CrackStage.FrontsOf(state)!;

    // At the deepest point the front's normal points straight down, so that point's own rate is the depth's.
    private static Gauge Depth() =>
        new("a", "The sum follows the depth a, and ΔK is that of the deepest point of the front.", state =>
            new(Fronts(state).Bounds.Depth, new WeightedTip(state.Loading!.Samples().MaxBy(sample => sample.At.Y)!.Tip))
        )
        {
            Others = state => [new("span", Dimension.Length, Fronts(state).Bounds.Span)],
            HasBareTips = true,
        };

    // The area grows by the integral of the rate along the fronts, and is pi r^2.
    private static Gauge AreaRadius(bool hasFaces)
    {
        const string Meaning =
            "The sum follows r, the radius of the circle with the cracks' whole area. Each point of a front grows by "
            + "its own K. The ΔK shown is the one range that gives their mean rate, and g is the length of front that "
            + "grows, over 2πr. For one circle g is 1 and Y is 2/π = 0.637.";
        static GaugeReading Read(CrackState state)
        {
            double radius = Math.Sqrt(Fronts(state).Area / Math.PI);
            WeightedTip Weighted(FrontSample sample) => new(sample.Tip, sample.Length / (2 * Math.PI * radius));
            return new(radius, Array.ConvertAll(state.Loading!.Samples(), Weighted));
        }

        static Field[] Extent(CrackState state)
        {
            FrontBounds bounds = Fronts(state).Bounds;
            return [new("depth", Dimension.Length, bounds.Depth), new("span", Dimension.Length, bounds.Span)];
        }

        return new Gauge("r", Meaning, Read) { Others = hasFaces ? Extent : _ => [], HasBareTips = true };
    }
}
