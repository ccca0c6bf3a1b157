namespace Beachmark.Growth.Stops;

/// <summary>How hard a crack is loaded at one moment, in the case's units.</summary>
internal interface ICrackLoading
{
    /// <summary>The same length as <see cref="CrackState.Size"/>.</summary>
    double Size { get; }

    /// <summary>The points of the front that could be the first to break, with their signed and residual K.</summary>
    IReadOnlyList<Tip> Points { get; }

    /// <summary>Points all along every front, for a report; none unless the solver follows fronts.</summary>
    FrontSample[] Samples() => [];

    /// <summary>The failure assessment diagram's reference stress; null if the geometry has none.</summary>
    double? ReferenceStress => null;

    /// <summary>
    /// The stress that yields the net section when it reaches the yield strength; 0 without a section.
    /// </summary>
    double NetSectionStress { get; }
}

/// <summary>What a solver tells the stop rules about its crack at one moment, in the case's units.</summary>
internal interface ICrackReading : ICrackLoading
{
    /// <summary>The count from the start.</summary>
    double Cycles { get; }

    /// <summary>The highest K that any point of the front sees in a block.</summary>
    double PeakK { get; }

    /// <summary>
    /// The peak K over the K at fracture, by the toughness or the law's pole. It is 0 without either.
    /// </summary>
    double FractureRatio { get; }
}

/// <summary>A reading for a solver that has every value at hand.</summary>
internal sealed record CrackReading(double Cycles, double Size, double PeakK, double FractureRatio) : ICrackReading
{
    public double NetSectionStress { get; init; }

    public IReadOnlyList<Tip> Points { get; init; } = [];
}
