using System.Globalization;
using Beachmark.Files.Cases;
using Beachmark.Files.Studies.Design;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies;

/// <summary>Spearman's rank correlation of the life with one input, and that input's value in any run.</summary>
internal sealed record Sensitivity(string Key, string Unit, double Spearman, Func<int, double> Value)
{
    /// <summary>
    /// For each input that is a number and does vary, the strongest first. The initial size stands for outlines.
    /// </summary>
    public static Sensitivity[] Of(Study study, RunOutcomes outcomes, int threads)
    {
        int[] runs = [.. outcomes.Solved];
        NumericInput[] inputs = [.. NumericInputs(study, outcomes)];
        var lifeRanks = new Lazy<double[]>(() => CentredRanks(runs, outcomes.Life));
        var sensitivities = new Sensitivity[inputs.Length];
        Parallel.For(0, inputs.Length, new ParallelOptions { MaxDegreeOfParallelism = threads }, i =>
        {
            NumericInput input = inputs[i];
            double spearman = Correlation(CentredRanks(runs, input.InRun), lifeRanks.Value);
            sensitivities[i] = new Sensitivity(input.Key, input.Unit, spearman, input.InRun);
        });
        return
        [
            .. sensitivities
                .Where(found => double.IsFinite(found.Spearman))
                .OrderByDescending(found => Math.Abs(found.Spearman)),
        ];
    }

    /// <summary>The keys whose values are files or words, and so have no order.</summary>
    public static IEnumerable<Variable> Unranked(Study study) =>
        study.Plan.Variables.Where(variable =>
            variable.Values.Any(value => double.IsNaN(InCaseUnits(value, study.Units).Number))
        );

    private static IEnumerable<NumericInput> NumericInputs(Study study, RunOutcomes outcomes)
    {
        foreach (int index in Enumerable.Range(0, study.Plan.Variables.Count))
        {
            if (AsNumbers(study, index) is { } input)
                yield return input;
        }

        if (Unranked(study).Any(variable => variable.Path[0].Equals("crack", StringComparison.OrdinalIgnoreCase)))
            yield return new NumericInput("initial_size", study.Units.Length, outcomes.InitialSize);
    }

    // Null if any of the variable's values is a word.
    private static NumericInput? AsNumbers(Study study, int index)
    {
        Plan plan = study.Plan;
        Variable variable = plan.Variables[index];
        string bareUnit = UnitOfBareNumbers(study, variable.Key);
        if (variable.Distribution is { } distribution)
        {
            return new NumericInput(variable.Key, distribution.UnitText + bareUnit, run =>
                distribution.Quantile(plan.Probability(index, run))
            );
        }

        (double Number, string Unit)[] values = [.. variable.Values.Select(value => InCaseUnits(value, study.Units))];
        if (values.Any(value => double.IsNaN(value.Number)))
            return null;
        string unit = values[0].Unit.Length > 0 ? values[0].Unit : bareUnit;
        return new NumericInput(variable.Key, unit, run => values[plan.Choice(index, run)].Number);
    }

    // What follows a comma is a remark, as in "m/cycle, for K in MPa*sqrt(m)".
    private static string UnitOfBareNumbers(Study study, string key)
    {
        Input? input = study.Inputs.LastOrDefault(input => input.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
        return input is null ? "" : input.Unit.Split(',')[0];
    }

    // NaN for a word. A bare number has no unit.
    private static (double Number, string Unit) InCaseUnits(Setting value, UnitSystem units)
    {
        if (value is NumberSetting number)
            return (number.Value, "");

        string[] parts = value is TextSetting text ? text.Value.Split(' ', 2) : [];
        if (parts.Length < 2 || !double.TryParse(parts[0], CultureInfo.InvariantCulture, out double size))
            return (double.NaN, "");
        return Units.Unit.Parse(parts[1]) is { } unit
            ? (size * units.Convert(unit), units.Name(unit.Dimension))
            : (double.NaN, "");
    }

    // Each run's rank, less the mean rank. Equal values take the mean of their ranks.
    private static double[] CentredRanks(int[] runs, Func<int, double> valueInRun)
    {
        double[] values = Array.ConvertAll(runs, run => valueInRun(run));
        int[] places = [.. Enumerable.Range(0, runs.Length)];
        Array.Sort(values, places);

        double[] ranks = new double[runs.Length];
        int start = 0;
        while (start < values.Length)
        {
            int end = start + 1;
            while (end < values.Length && values[end].Equals(values[start]))
                end++;
            for (int i = start; i < end; i++)
                ranks[places[i]] = (start + end - values.Length) / 2.0;
            start = end;
        }

        return ranks;
    }

    // Pearson's coefficient, for series whose means are zero.
    private static double Correlation(double[] a, double[] b) => Dot(a, b) / Math.Sqrt(Dot(a, a) * Dot(b, b));

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private sealed record NumericInput(string Key, string Unit, Func<int, double> InRun);
}
