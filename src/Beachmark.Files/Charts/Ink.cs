namespace Beachmark.Files.Charts;

/// <summary>A colour of a chart.</summary>
internal abstract record Ink
{
    public static FixedInk Blue { get; } = new("#0072B2");

    public static FixedInk Vermilion { get; } = new("#D55E00");

    public static FixedInk Black { get; } = new("#000000");

    public static FixedInk Grey { get; } = new("#808080");

    public static FixedInk White { get; } = new("#FFFFFF");

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    public static IReadOnlyList<FixedInk> Palette { get; } =
    [Blue, Vermilion, new("#009E73"), new("#CC79A7"), new("#E69F00"), new("#56B4E9"), Black, Grey];

    /// <summary>The colour of one of several series. The palette repeats.</summary>
    public static FixedInk Series(int index) => Palette[index % Palette.Count];
}

/// <param name="Hex">As #RRGGBB.</param>
/// <param name="Opacity">From 0 to 1.</param>
internal sealed record FixedInk(string Hex, double Opacity = 1) : Ink
{
    /// <summary>The same, with what is behind it showing through.</summary>
    public FixedInk Faded(double opacity) => this with { Opacity = opacity };
}

/// <summary>The colour that the chart's <see cref="ColourBar"/> gives to a value.</summary>
internal sealed record ScaleInk(double Value) : Ink;
