namespace Beachmark.Files.Results;

/// <summary>The parts of a flat name such as probe2_k: the point's number, and its own field.</summary>
internal sealed record NumberedField(string Number, string Field)
{
    /// <summary>Null unless the name starts with that kind of point.</summary>
    public static NumberedField? Of(string name, string point) =>
        name.StartsWith(point, StringComparison.Ordinal) && name[point.Length..].Split('_', 2) is [var number, var own]
            ? new NumberedField(number, own)
            : null;
}
