using Beachmark.Files.Kinds;
using Beachmark.Files.Units;

namespace Beachmark.Files.Results;

/// <summary>What people call a field of a result. JSON and CSV files keep the field's own name.</summary>
/// <param name="Words">In lower case, with its symbol if it has one, as in "half length c".</param>
/// <param name="Definition">One or two whole sentences.</param>
internal sealed record FieldName(string Words, string Definition)
{
    /// <summary>For a row, a column or an axis, as in "Half length c".</summary>
    public string Title => char.ToUpperInvariant(Words[0]) + Words[1..];

    /// <summary>The name of a field of that crack, as <see cref="StateFields.Shown"/> gives them.</summary>
    /// <param name="field">As JSON has it, such as k_min or probe1_k.</param>
    /// <param name="crack">The case's crack.</param>
    /// <param name="state">Null for the initial crack. Only the name of "size" depends on it.</param>
    public static FieldName Of(string field, Crack crack, CrackState? state = null) =>
        CrackView.Of(crack).NameOf(field, crack, state) ?? Of(field);

    /// <summary>The name of a field that means the same for every crack.</summary>
    public static FieldName Of(string field) => CommonNames.Of(field);

    /// <summary>The length that is that state's size, and that stop.size limits.</summary>
    public static FieldName OfSize(Crack crack, CrackState? state = null) => Of("size", crack, state);

    /// <summary>The size throughout a run, which may be one length at first and another at the end.</summary>
    public static FieldName OfSize(GrowthResult result)
    {
        FieldName first = OfSize(result.Case.Crack, result.Initial);
        FieldName last = OfSize(result.Case.Crack, result.Final);
        if (first == last)
            return first;
        return new FieldName(
            $"{first.Words}, then {last.Words} after breakthrough",
            $"{first.Definition} {last.Definition}"
        );
    }

    /// <summary>The title with its unit.</summary>
    public string Label(UnitSystem units, Dimension dimension) => units.Label(Title, dimension);
}
