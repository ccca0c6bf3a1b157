using System.Text.Json;
using Beachmark.Files.Charts;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>Some numbers under a name: one probe, one tip or one reaction.</summary>
internal sealed record NamedFields(string Name, Field[] Fields);

/// <summary>A table for the summary. Every row has the same fields, and there is at least one row.</summary>
internal sealed record FieldTable(string Heading, NamedFields[] Rows);

/// <summary>A polynomial that was fitted to a file of stresses. The misfits are shares of the largest value.</summary>
internal sealed record FittedField(string Name, int Degree, double Rms, double Worst);

/// <summary>A crack's lines for the page's slider, with K = 0 where it does not vary along them.</summary>
internal sealed record Sketch(FrontPoint[][] Lines, bool Closed);

/// <summary>
/// How a class of crack and its states appear in JSON, CSV, summaries and figures. Kinds that give the same classes
/// share a view. A member is given only states and cracks that the view <see cref="Shows(CrackState)"/>, but the later
/// steps of a history may be of another class. The virtual members are parts that a result need not have.
/// </summary>
internal abstract class CrackView
{
    /// <summary>The view of the last kind that shows the state.</summary>
    public static CrackView Of(CrackState state) => Last(view => view.Shows(state), state);

    /// <summary>The view of the last kind that shows the crack.</summary>
    public static CrackView Of(Crack crack) => Last(view => view.Shows(crack), crack);

    /// <summary>The Poisson's ratio that a result's K depends on; null if there is none.</summary>
    public static double? PoissonsRatio(SolverResult result) =>
        Of(result.Case.Crack).NeedsPoissonsRatio(result.Case.Crack, result.Method)
            ? result.Case.Material.PoissonsRatio ?? Surfaces.Section.UsualPoissonsRatio
            : null;

    /// <summary>The columns of <see cref="FrontRows"/>; none if there is no table of fronts.</summary>
    public virtual FieldHead[] FrontColumns => [];

    public abstract bool Shows(CrackState state);

    public abstract bool Shows(Crack crack);

    /// <summary>The state's plain numbers besides size and k_max, for JSON, CSV and the summary alike.</summary>
    public abstract Field[] Fields(CrackState state);

    /// <summary>
    /// Fields that follow all the others in JSON and CSV, and that need the crack itself, since its states may be of
    /// another view's class.
    /// </summary>
    public virtual Field[] LastingFields(Crack crack, CrackState state) => [];

    /// <summary>Those fields of any state of that crack as people are shown them: each once, with one meaning.</summary>
    public virtual Field[] Shown(Crack crack, CrackState state, Field[] fields) => fields;

    /// <summary>What people call a field of that crack; null for one of the <see cref="CommonNames"/>.</summary>
    public virtual FieldName? NameOf(string field, Crack crack, CrackState? state) => null;

    /// <summary>Points that a history follows, which CSV and the summary show as further fields.</summary>
    public virtual IEnumerable<NamedFields> Points(CrackState state) => [];

    /// <summary>Writes the state's arrays and inner objects.</summary>
    public virtual void WriteDetails(Utf8JsonWriter json, CrackState state) { }

    /// <summary>One row for each point of each front.</summary>
    public virtual IEnumerable<double[]> FrontRows(CrackState state) => [];

    /// <summary>Tables that follow the fields in the summary.</summary>
    public virtual IEnumerable<FieldTable> Tables(CrackState state) => [];

    public virtual IEnumerable<FittedField> FittedFields(Crack crack) => [];

    /// <summary>Whether K by that method depends on Poisson's ratio, so that a result must say which it used.</summary>
    public virtual bool NeedsPoissonsRatio(Crack crack, Method method) => false;

    /// <summary>How that method finds K and grows the crack, in a sentence or two.</summary>
    public abstract string Describe(Method method);

    /// <summary>What else the reader of a report must know of this crack, a paragraph at a time.</summary>
    public virtual IEnumerable<string> Assumptions(Crack crack, Method method) => [];

    /// <summary>The figures of the initial crack.</summary>
    public abstract IEnumerable<Chart> Charts(CrackState state, UnitSystem units);

    /// <summary>The figures of a run, in order.</summary>
    public abstract IEnumerable<Chart> Charts(GrowthResult result, UnitSystem units);

    /// <summary>The figures that set the growth by several methods side by side.</summary>
    public abstract IEnumerable<Chart> GrowthCurves(IReadOnlyList<GrowthResult> results, UnitSystem units);

    public abstract Sketch Sketch(CrackState state);

    /// <summary>
    /// What lies behind the sketches, given the last state: the outline of the body, and then those of its holes.
    /// </summary>
    public virtual IEnumerable<Point[]> BodyOutlines(CrackState state) => [];

    protected static InvalidOperationException Undescribed(Method method) =>
        new($"The view of this crack does not describe the method {method}.");

    private static CrackView Last(Predicate<CrackView> shows, object subject) =>
        Array.FindLast(CrackKinds.Current.All, kind => shows(kind.View))?.View
        ?? throw new InvalidOperationException($"No kind in {nameof(CrackKinds)} shows a {subject.GetType().Name}.");
}
