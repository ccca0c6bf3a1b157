using Beachmark.Files.Notes;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Fronts;
using Beachmark.Surfaces;

namespace Beachmark.Files.Kinds;

/// <summary>What the notes of planar cracks share with those of elliptical cracks whose fronts were freed.</summary>
internal static class FaceNote
{
    public const string OfTable =
        "There is no closed formula. The growth table gives Y and K at each size, from which the life can be summed.";

    private const int RowsOfStresses = 10;

    /// <summary>The face method's solution, in a plate of that width.</summary>
    public static KSolution Solution(CrackStage stage, double? width)
    {
        const string OfMurakami =
            "As a rough check, Murakami gives the highest K as 0.65 S √(π √area) for a crack at a surface, and "
            + "0.5 S √(π √area) for one inside the body.";
        var solution = new KSolution("boundary elements on the crack's face", "Beachmark's own solver")
        {
            Remarks = [FreeFronts.FaceMethod, $"{OfTable} {OfMurakami}"],
        };
        if (width is not { } known || stage.Steps.Count == 0)
            return solution;
        double[] shares = [.. stage.Steps.Select(step => CrackStage.FrontsOf(step.State)!.Bounds.Span / known)];
        return solution with { Ranges = [new RangeCheck("span/W", 0, Section.WidestShare, shares)] };
    }

    /// <summary>Lines for the legend of a sketch.</summary>
    public static IEnumerable<string> Words(StressField? profile, StressField? residual)
    {
        if (profile is not null)
            yield return "times load.profile";
        if (residual is not null)
            yield return "with load.residual";
    }

    /// <summary>The solution with tables of any stress fields, along x and y through a point of the crack.</summary>
    public static KSolution WithStresses(
        KSolution solution,
        CrackStage stage,
        Point through,
        StressField? profile,
        StressField? residual
    )
    {
        if ((profile is null && residual is null) || stage.Steps.Count == 0)
            return solution;
        Field[] At(Point point) =>
            [
                .. profile is null ? Array.Empty<Field>() : [new("profile", Dimension.None, profile.At(point))],
                .. residual is null
                    ? Array.Empty<Field>()
                    : [new("residual stress", Dimension.Stress, residual.At(point))],
            ];
        FieldTable Along(string axis, double from, double to, Func<double, Point> place)
        {
            double[] places = TablePlaces.Between(
                from,
                to,
                RowsOfStresses,
                RowsOf(profile, axis),
                RowsOf(residual, axis)
            );
            return new FieldTable(
                stage.Units.Label(axis, Dimension.Length),
                [.. places.Select(at => new NamedFields(Digits.Of(at), At(place(at))))]
            );
        }

        static bool Varies(FieldTable table) => table.Rows.Any(row => !row.Fields.SequenceEqual(table.Rows[0].Fields));

        FrontBounds last = CrackStage.FrontsOf(stage.Steps[^1].State)!.Bounds;
        FieldTable alongX = Along("x", last.Left, last.Right, x => through with { X = x });
        FieldTable alongY = Along("y", last.Ligament, last.Depth, y => through with { Y = y });
        FieldTable[] varying = Array.FindAll([alongX, alongY], Varies);
        string remark =
            "Below are the stresses of the uncracked body over the extent of the last crack, on lines through "
            + $"x = {Digits.Of(through.X)}, y = {Digits.Of(through.Y)}. A profile multiplies the cyclic stress.";
        return solution with
        {
            Remarks = [.. solution.Remarks, remark],
            Tables = varying.Length > 0 ? varying : [alongY],
        };
    }

    private static double[] RowsOf(StressField? field, string axis) =>
        field?.Table is { } table && table.IsAlongX == (axis == "x") ? table.Places : [];
}
