using Beachmark.Files.Cases;
using Beachmark.Files.Studies.Design;
using Beachmark.Files.Units;

namespace Beachmark.Files.Assessment;

/// <summary>The keys of [inspect].</summary>
internal static class InspectKeys
{
    public const string ByLength = "length";

    public static readonly NumberKey Detectable = new(
        "detectable",
        Dimension.Length,
        Bounds.Positive,
        "the size of crack that an inspection is sure to find"
    );

    public static readonly NumberKey Factor = new(
        "factor",
        Dimension.None,
        Bounds.Between(1, 1e6, "from 1 to 1e6"),
        "the factor of safety on time, at least 1"
    )
    {
        Note = "It is required with detectable.",
    };

    public static readonly ChoiceKey SizeMeasure = new(
        "size_measure",
        ["size", ByLength],
        "what detectable and detection are lengths of"
    )
    {
        Default = "size",
        Note =
            "The length is what shows on the surface: 2c of a surface crack, 2a of a centre crack, c of a corner "
            + "crack, and otherwise the size.",
    };

    public static readonly Key TimeMeasure = new(
        "time_measure",
        Form.Text,
        "the measure of every time: cycles, blocks, or a name in load.block"
    )
    {
        DefaultRule = "`cycles`",
    };

    public static readonly Key InitialSize = new(
        "initial_size",
        DistributionKeys.Table,
        "the distribution of the initial size, as in a study"
    );

    public static readonly Key Points = new(
        "points",
        new ListForm(Form.Point, "a list of `[size, probability]`", 1),
        "the points of the curve, in rising size"
    )
    {
        Note = "They are joined by straight lines, and the curve is constant past its ends.",
    };

    public static readonly Key Detection = new(
        "detection",
        new EitherForm(
            DistributionKeys.Table,
            new TableForm([new Variant("points", [Points])]) { Required = [Points] }
        ),
        "the probability of detection against the size"
    )
    {
        Note = "It is the cumulative curve of a distribution, or { points = [[size, probability], ...] }.",
    };

    public static readonly NumberKey Service = new(
        "service",
        Dimension.None,
        Bounds.Positive,
        "the time in service that the risk is for"
    );

    public static readonly Key Times = new(
        "times",
        new ListForm(Form.Number, "a list of numbers"),
        "the times of the inspections"
    )
    {
        DefaultRule = "the first, then every interval",
    };

    public static readonly Key Table = new(
        "inspect",
        new TableForm(Detectable, Factor, SizeMeasure, TimeMeasure, InitialSize, Detection, Service, Times),
        "what beachmark inspect plans for"
    )
    {
        Request = "an [inspect] table with detectable and factor",
    };
}
