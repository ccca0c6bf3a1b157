namespace Beachmark.Files.Images;

/// <summary>The grey levels of an image's background and of what stands out from it.</summary>
internal sealed class Phases
{
    public Phases(Projection shadow)
    {
        float[] border = [.. shadow.Darkest.Border().Concat(shadow.Lightest.Border()).Order()];
        Background = border[border.Length / 2];
        double noise = 1.48 * border.Select(level => Math.Abs(level - Background)).Order().ElementAt(border.Length / 2);
        (double darkest, double lightest, double dark, double light) = (shadow.Darkest.Levels.Min(), shadow.Lightest.Levels.Max(), -Steady(shadow.Darkest, -1), Steady(shadow.Lightest, 1));

        // A lone hot or dead pixel is no phase.
        double stray = light > dark ? 0.2 * (light - dark) : double.PositiveInfinity;
        (Dark, Light) = (dark - darkest > stray ? dark : darkest, lightest - light > stray ? light : lightest);
        HasBothSides = Math.Min(light - Background, Background - dark) > Math.Max(8 * noise, 0.25 * Math.Max(light - Background, Background - dark));
        AreLabels = (Background == darkest || Background == lightest) && IsLabelled(Background == darkest ? shadow.Lightest : shadow.Darkest);
    }

    /// <summary>The median of the border.</summary>
    public float Background { get; }

    public double Dark { get; }

    public double Light { get; }

    /// <summary>Whether there are things both lighter and darker than the background, such as a pore and a scale bar.</summary>
    public bool HasBothSides { get; }

    /// <summary>Whether the regions have several flat levels that do not blend, as when each is numbered.</summary>
    public bool AreLabels { get; }

    // The highest level, times that sign, that two neighbours both reach.
    private static double Steady(GreyImage image, float sign)
    {
        (float[] levels, int width, float highest) = (image.Levels, image.Width, float.MinValue);
        for (int i = 0; i < levels.Length; i++)
        {
            if (sign * levels[i] <= highest) continue;
            foreach (int next in (ReadOnlySpan<int>)[i + 1, i + width - 1, i + width, i + width + 1])
            {
                if (next > i && next < levels.Length) highest = Math.Max(highest, Math.Min(sign * levels[i], sign * levels[next]));
            }
        }

        return highest;
    }

    // At a blurred edge at least half of the changes of level lie within the defect. Between labels few do, and most of a label is flat.
    private bool IsLabelled(GreyImage image)
    {
        (float[] levels, long outer, long inner, long flat, float first, bool several) = (image.Levels, 0, 0, 0, Background, false);
        for (int i = 1; i < levels.Length; i++)
        {
            (float before, float level) = (levels[i - 1], levels[i]);
            if (before == Background && level == Background) continue;
            if (before == level) flat++;
            else if (before == Background || level == Background) outer++;
            else inner++;
            if (before != level) continue;
            (several, first) = (several || (first != Background && level != first), level);
        }

        return several && 4 * inner < outer && flat > inner;
    }
}
