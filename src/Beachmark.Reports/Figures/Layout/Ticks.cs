using System.Globalization;
using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>Chooses the ticks of an axis: round values, as many as have room for their labels.</summary>
internal static class Ticks
{
    // In pixels: the least distance between the round values of a linear axis, and between any two ticks.
    private const double LeastStep = 52;
    private const double LeastMinorStep = 4;

    // In pixels, between the edges of two labels.
    private const double GapAcross = 20;
    private const double GapUpright = 8;

    // A logarithmic axis with fewer labels at whole digits than this takes the ticks of a linear one.
    private const int FewestLabels = 3;

    // One with this many needs no more.
    private const int EnoughLabels = 4;

    // Outside these, the labels of an axis are written with a power of ten.
    private const double LeastPlain = 1e-4;
    private const double MostPlain = 5e7;

    private static readonly int[] RoundSteps = [1, 2, 5];

    // The digits of each decade that may be labelled, from the fewest to the most.
    private static readonly int[][] DigitSets =
    [
        [1, 2, 5],
        [1, 2, 3, 5, 7],
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
    ];

    public static List<Tick> Of(Axis axis) => axis.IsLogarithmic ? Logarithmic(axis) : Linear(axis);

    /// <summary>Those of a chart's own ticks that are on the axis. Of two labels that meet, the first stays.</summary>
    public static List<Tick> Thinned(IReadOnlyList<Tick> ticks, Axis axis)
    {
        List<Tick> kept = [];
        foreach (Tick tick in ticks.Where(tick => axis.Holds(tick.Value)))
        {
            bool hasRoom = kept.TrueForAll(other => AreApart(tick, other, axis));
            kept.Add(hasRoom ? tick : tick with { Label = "" });
        }

        return kept;
    }

    private static List<Tick> Linear(Axis axis)
    {
        double least = (axis.Range.High - axis.Range.Low) * (LeastStep / axis.Length);
        for (int power = (int)Math.Floor(Math.Log10(least)); ; power++)
        {
            foreach (int digit in RoundSteps)
            {
                if (digit * Math.Pow(10, power) < least)
                    continue;
                List<Tick> ticks = Multiples(axis, digit, power);
                if (HaveRoom(ticks, axis))
                    return ticks;
            }
        }
    }

    // A label at each multiple of a digit times a power of ten, and plain ticks between them.
    private static List<Tick> Multiples(Axis axis, int digit, int power)
    {
        int parts = digit == 2 ? 4 : 5;
        double part = digit * Math.Pow(10, power) / parts;
        double largest = Math.Max(Math.Abs(axis.Range.Low), Math.Abs(axis.Range.High));
        bool isPlain = largest is > 10 * LeastPlain and < MostPlain;
        string format = Invariant($"N{Math.Max(0, -power)}");
        List<Tick> ticks = [];
        for (long count = (long)Math.Ceiling(axis.Range.Low / part); count * part <= axis.Range.High; count++)
        {
            double value = count * part;
            if (count % parts != 0)
            {
                ticks.Add(new Tick(value, ""));
            }
            else if (count == 0)
            {
                ticks.Add(new Tick(0, "0"));
            }
            else
            {
                ticks.Add(
                    new Tick(value, isPlain ? value.ToString(format, CultureInfo.InvariantCulture) : Power(value))
                );
            }
        }

        return ticks;
    }

    private static List<Tick> Logarithmic(Axis axis)
    {
        List<Tick> ticks = Digits(axis, [1], decadesPerLabel: 1);
        for (int decades = 2; !HaveRoom(ticks, axis); decades++)
            ticks = Digits(axis, [1], decades);
        foreach (int[] digits in DigitSets)
        {
            List<Tick> denser = Digits(axis, digits, decadesPerLabel: 1);
            if (Labels(ticks) < EnoughLabels && HaveRoom(denser, axis))
                ticks = denser;
        }

        bool isWithinADecade = axis.Range.High < 10 * axis.Range.Low;
        return isWithinADecade && Labels(ticks) < FewestLabels ? Linear(axis) : ticks;
    }

    private static int Labels(List<Tick> ticks) => ticks.Count(tick => tick.IsLabelled);

    // A tick at every digit of every decade where they can be told apart, and labels on some.
    private static List<Tick> Digits(Axis axis, int[] labelled, int decadesPerLabel)
    {
        double lowest = Math.Log10(axis.Range.Low);
        double highest = Math.Log10(axis.Range.High);
        double closestDigits = axis.Length / (highest - lowest) * Math.Log10(10 / 9.0);
        int lastDigit = closestDigits > LeastMinorStep / 2 ? 9 : 1;
        bool isPlain = axis.Range.Low > LeastPlain && axis.Range.High < MostPlain;
        List<Tick> ticks = [];
        for (int power = (int)Math.Floor(lowest); power <= highest + 1; power++)
        {
            for (int digit = 1; digit <= lastDigit; digit++)
            {
                double value = digit * Math.Pow(10, power);
                if (!axis.Holds(value))
                    continue;
                bool isLabelled = power % decadesPerLabel == 0 && Array.IndexOf(labelled, digit) >= 0;
                string label = isPlain ? value.ToString("#,0.#####", CultureInfo.InvariantCulture) : Power(value);
                ticks.Add(new Tick(value, isLabelled ? label : ""));
            }
        }

        return ticks;
    }

    private static string Power(double value) => value.ToString("0.###########e0", CultureInfo.InvariantCulture);

    private static bool HaveRoom(List<Tick> ticks, Axis axis)
    {
        List<Tick> labelled = ticks.FindAll(tick => tick.IsLabelled);
        for (int i = 1; i < labelled.Count; i++)
        {
            if (!AreApart(labelled[i - 1], labelled[i], axis))
                return false;
        }

        return true;
    }

    private static bool AreApart(Tick one, Tick other, Axis axis)
    {
        if (!one.IsLabelled || !other.IsLabelled)
            return true;
        double needed = axis.IsUpright
            ? Lettering.SmallSize + GapUpright
            : (Lettering.WidthOf(one.Label + other.Label, Lettering.SmallSize) / 2) + GapAcross;
        return Math.Abs(axis.PixelOf(one.Value) - axis.PixelOf(other.Value)) >= needed;
    }
}
