using Beachmark.Files.Units;

namespace Beachmark.Files.Charts;

/// <summary>The values from one end of an axis or a colour bar to the other.</summary>
internal readonly record struct Extent(double Low, double High);

/// <summary>A bar that gives the meaning of each <see cref="ScaleInk"/> of a chart.</summary>
internal sealed record ColourBar(string Label, Extent Extent);

/// <summary>A mark on an axis. Those with a label have a line of the grid.</summary>
internal sealed record Tick(double Value, string Label)
{
    public bool IsLabelled => Label.Length > 0;
}

/// <summary>A figure as plain data, so that a kind of crack can describe its own. Beachmark.Reports draws it.</summary>
/// <param name="Name">The stem of its files.</param>
/// <param name="Caption">Whole sentences.</param>
/// <param name="XLabel">With the unit.</param>
/// <param name="YLabel">With the unit.</param>
internal sealed record Chart(string Name, string Caption, string XLabel, string YLabel)
{
    /// <summary>What is drawn, from the back to the front. Those with a label are in the legend.</summary>
    public required IReadOnlyList<Layer> Layers { get; init; }

    /// <summary>Whether both axes have the same scale, so that shapes are true.</summary>
    public bool IsPlan { get; init; }

    /// <summary>The extent of the values if the axis is logarithmic; otherwise null.</summary>
    public Extent? LogX { get; init; }

    /// <inheritdoc cref="LogX"/>
    public Extent? LogY { get; init; }

    /// <summary>The ends of the axis, if they are not to follow the layers. What is outside them is cut off.</summary>
    public Extent? XLimits { get; init; }

    /// <inheritdoc cref="XLimits"/>
    public Extent? YLimits { get; init; }

    /// <summary>The ticks of the y axis, if they are not round numbers. Those that matter most come first.</summary>
    public IReadOnlyList<Tick>? YTicks { get; init; }

    public ColourBar? ColourBar { get; init; }

    /// <summary>A plan with the axes x and y.</summary>
    public static Chart Plan(string name, string caption, UnitSystem units, IEnumerable<Layer> layers) =>
        new(name, caption, units.Label("x", Dimension.Length), units.Label("y", Dimension.Length))
        {
            IsPlan = true,
            Layers = [.. layers],
        };

    /// <summary>A number as a figure shows it: 25,000 or 1e-9.</summary>
    public static string Number(double value) =>
        Math.Abs(value) is >= 1e3 and < 1e8
            ? Invariant($"{value:#,0.######}")
            : Invariant($"{(float)value:G7}")
                .Replace("E+0", "e", StringComparison.Ordinal)
                .Replace("E-0", "e-", StringComparison.Ordinal);
}
