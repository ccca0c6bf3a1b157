using Beachmark.Files.Units;

namespace Beachmark.Files.Results;

/// <summary>A named number of a result.</summary>
internal readonly record struct Field(string Name, Dimension Dimension, double Value);

/// <summary>The plain numbers of each kind of state, named once for JSON, CSV and the summary.</summary>
internal static class StateFields
{
    public static Field[] Of(CrackState state) =>
    [
        new("size", Dimension.Length, state.Size),
        new("k_max", Dimension.Intensity, state.KMax),
        .. state switch
        {
            PlanarState planar => [new("k_min", Dimension.Intensity, planar.KMin), .. Of(planar.Sizes)],
            _ => (Field[])[],
        },
    ];

    public static Field[] Of(OutlineSizes sizes) =>
    [
        new("area", Dimension.Area, sizes.Area),
        new("perimeter", Dimension.Length, sizes.Perimeter),
        new("length", Dimension.Length, sizes.Length),
        new("width", Dimension.Length, sizes.Width),
        new("circumdiameter", Dimension.Length, sizes.Circumdiameter),
        new("circularity", Dimension.None, sizes.Circularity),
    ];

    public static IEnumerable<Field> OfProbes(CrackState state) => ((state as PlanarState)?.Probes ?? []).SelectMany((probe, i) => (Field[])
    [
        new(Invariant($"probe{i + 1}_x"), Dimension.Length, probe.X),
        new(Invariant($"probe{i + 1}_y"), Dimension.Length, probe.Y),
        new(Invariant($"probe{i + 1}_k"), Dimension.Intensity, probe.K),
    ]);

    public static string Name(StopReason stop) => stop.ToString().ToLowerInvariant();
}
