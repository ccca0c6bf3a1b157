using Beachmark.Files.Kinds;

namespace Beachmark.Reports;

/// <summary>What the reader of a report must know of the method.</summary>
internal static class Assumptions
{
    private const string OfEveryCase =
        "The material is linear elastic, homogeneous and isotropic, and yields only near the tip. "
        + "The life starts from a crack that is already there; initiation is not counted. "
        + "The error estimate is numerical only: the law's constants, the load and the initial size usually matter "
        + "far more.";

    private const string OfClosure =
        "Closure is by Newman's strip-yield model, with each tip taken as a centre crack of its own length. "
        + "Its effects of rare overloads and of compression have not been checked against tests.";

    private const string OfDiagram =
        "Failure is judged on a failure assessment diagram, with a simplified reference stress unless the case gives "
        + "its own. The line does not suit a steel with a yield plateau. No compliance with a standard is claimed.";

    /// <summary>Paragraphs, of which the first describes the method.</summary>
    public static IEnumerable<string> Of(Method method, FatigueCase solved)
    {
        var view = CrackView.Of(solved.Crack);
        yield return $"{method}: {view.Describe(method)}";
        foreach (string assumption in view.Assumptions(solved.Crack, method))
            yield return assumption;
        bool hasLimit = solved.Load.Limit > solved.Load.Peak;
        if (solved.Load.IsHistory)
        {
            string overloads = solved.Retardation is null
                ? "with no effect of overloads on later cycles"
                : $"under the {solved.Retardation.Name} model of load interaction";
            string judged = hasLimit ? "" : " Fracture is judged at its highest peak.";
            yield return $"The load history is repeated block after block, {overloads}.{judged}";
        }

        if (solved.Retardation is { Model.FollowsEveryLoad: true })
            yield return OfClosure;
        if (hasLimit)
            yield return "Failure is judged at the limit load, load.limit. That load does not grow the crack.";
        if (solved.Assessment is not null)
            yield return OfDiagram;
        yield return OfEveryCase;
    }
}
