namespace Beachmark.Files.Notes;

/// <summary>Chooses the places at which a report tabulates something that varies along a line.</summary>
internal static class TablePlaces
{
    /// <summary>
    /// Even steps, and the rows of the user's own tables. Even steps alone would pass over a thin layer of high stress,
    /// as at a weld toe. A long table is thinned.
    /// </summary>
    public static double[] Between(double from, double to, int steps, params double[][] given)
    {
        IEnumerable<double> Thinned(double[] places)
        {
            double[] within = Array.FindAll(places, place => place > from && place < to);
            int stride = 1 + (within.Length / steps);
            return within.Where((_, index) => index % stride == 0);
        }

        IEnumerable<double> evenSteps = Enumerable
            .Range(0, steps + 1)
            .Select(i => double.Lerp(from, to, (double)i / steps));
        return [.. evenSteps.Concat(given.SelectMany(Thinned)).Order().DistinctBy(at => Digits.Of(at))];
    }
}
