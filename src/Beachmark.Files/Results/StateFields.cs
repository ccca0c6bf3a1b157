using Beachmark.Files.Kinds;
using Beachmark.Files.Units;

namespace Beachmark.Files.Results;

/// <summary>A named number of a result.</summary>
internal sealed record Field(string Name, Dimension Dimension, double Value);

/// <summary>The name and dimension of a column of numbers.</summary>
internal sealed record FieldHead(string Name, Dimension Dimension);

/// <summary>The plain numbers of results, named once for JSON, CSV and the summary.</summary>
internal static class StateFields
{
    public static Field[] Of(CrackState state) =>
        [
            new("size", Dimension.Length, state.Size),
            new("k_max", Dimension.Intensity, state.KMax),
            .. CrackView.Of(state).Fields(state),
            .. Of(state.Diagram),
            .. Closure(state.OpeningRatio),
        ];

    /// <summary>The same, and then the probes or the tips as flat columns, such as probe1_k.</summary>
    public static Field[] WithPoints(CrackState state) =>
        [
            .. Of(state),
            .. CrackView
                .Of(state)
                .Points(state)
                .SelectMany(
                    point => point.Fields,
                    (point, field) => field with { Name = $"{point.Name}_{field.Name}" }
                ),
        ];

    /// <summary>
    /// The fields for people, whose names <see cref="FieldName"/> gives. No length is there twice, and none changes its
    /// meaning: after breakthrough a is the thickness, and c the length of the through crack.
    /// </summary>
    public static Field[] Shown(Crack crack, CrackState state) =>
        CrackView.Of(crack).Shown(crack, state, WithPoints(state));

    /// <inheritdoc cref="CrackView.LastingFields"/>
    public static Field[] Lasting(Crack crack, CrackState state) => CrackView.Of(crack).LastingFields(crack, state);

    public static Field[] Of(ThresholdPoint point, Dimension load) =>
        [
            new("size", Dimension.Length, point.Size),
            new("threshold_k", Dimension.Intensity, point.K),
            new("threshold_stress", load, point.Stress),
            new("el_haddad_k", Dimension.Intensity, point.ElHaddadK),
            new("el_haddad_stress", load, point.ElHaddadStress),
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

    /// <summary>The sizes of an outline, with Murakami's and the radius of the circle that matches each.</summary>
    public static Field[] Measures(OutlineSizes sizes) =>
        [
            new("size", Dimension.Length, sizes.AreaRadius),
            .. Of(sizes),
            new("sqrt_area", Dimension.Length, Math.Sqrt(sizes.Area)),
            .. Radii(sizes),
        ];

    public static Field[] Radii(OutlineSizes sizes) =>
        [
            new("area_radius", Dimension.Length, sizes.AreaRadius),
            new("perimeter_radius", Dimension.Length, sizes.Perimeter / (2 * Math.PI)),
            new("length_radius", Dimension.Length, sizes.Length / 2),
            new("width_radius", Dimension.Length, sizes.Width / 2),
            new("circumradius", Dimension.Length, sizes.Circumdiameter / 2),
        ];

    public static string Name(StopReason stop) => stop.ToString().ToLowerInvariant();

    private static Field[] Of(DiagramPoint? place) =>
        place is { } point ? [new("l_r", Dimension.None, point.Lr), new("k_r", Dimension.None, point.Kr)] : [];

    private static Field[] Closure(double? openingRatio) =>
        openingRatio is { } ratio ? [new("opening_ratio", Dimension.None, ratio)] : [];

    /// <summary>On which side of the reference a method errs.</summary>
    public static string Side(MethodComparison row)
    {
        if (row.IsReference)
            return "reference";
        if (row.Result?.Stop is null or StopReason.Incomplete)
            return "unknown";
        return row.IsConservative switch
        {
            true => "safe",
            false => "unsafe",
            null => "level",
        };
    }
}
