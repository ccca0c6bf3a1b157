using Beachmark.Files.Cases;
using Beachmark.Numerics;
using MathNet.Numerics.Distributions;

namespace Beachmark.Files.Studies.Design;

/// <summary>
/// The [[correlate]] tables of a study. They correlate the variables' normal scores, so each variable keeps its own
/// distribution.
/// </summary>
internal sealed class GaussianCopula
{
    // The slight excess keeps the matrix positive definite when a coefficient is exactly 1 or -1.
    private const double Diagonal = 1 + 1e-15;

    private readonly IReadOnlyList<Variable> variables;

    // The variable of each row of the correlation matrix.
    private readonly List<int> correlated = [];
    private readonly double[,] choleskyFactor;

    public GaussianCopula(Entry? tables, IReadOnlyList<Variable> variables)
    {
        this.variables = variables;
        Dictionary<(int Row, int Column), double> coefficients = ReadLowerTriangle(tables);
        double[,] matrix = new double[correlated.Count, correlated.Count];
        for (int row = 0; row < correlated.Count; row++)
            matrix[row, row] = Diagonal;
        foreach (((int row, int column), double coefficient) in coefficients)
            matrix[row, column] = coefficient;

        choleskyFactor = Cholesky.Factor(matrix)
            ?? throw tables!.Error(
                "holds coefficients that contradict each other; a pair that is not named counts as 0"
            );
    }

    /// <summary>Whether a variable's value depends on the draws of others.</summary>
    public bool Alters(int variable) => correlated.IndexOf(variable) > 0;

    /// <summary>The cumulative probability of such a variable, from each variable's independent one.</summary>
    public double Probability(int variable, Func<int, double> independent)
    {
        int row = correlated.IndexOf(variable);
        double score = 0;
        for (int column = 0; column <= row; column++)
            score += choleskyFactor[row, column] * Normal.InvCDF(0, 1, independent(correlated[column]));
        return Normal.CDF(0, 1, score);
    }

    private Dictionary<(int Row, int Column), double> ReadLowerTriangle(Entry? tables)
    {
        const string KeysWanted = "must be two different keys that no other pair names";
        var coefficients = new Dictionary<(int Row, int Column), double>();
        if (tables is null)
            return coefficients;

        foreach (Entry pair in tables.Value is TableSetting ? [tables] : tables.Items())
        {
            pair.Allow("[[correlate]]", StudyKeys.Pair, StudyKeys.Coefficient);
            Entry keys = pair.Required("keys", "two keys, as in [\"law.C\", \"law.m\"]");
            Entry coefficient = pair.Required("coefficient", "a number between -1 and 1");
            if (keys.Items() is not [Entry firstKey, Entry secondKey])
                throw keys.Error(KeysWanted);

            int first = RowOf(firstKey);
            int second = RowOf(secondKey);
            (int Row, int Column) place = (Math.Max(first, second), Math.Min(first, second));
            if (first == second || coefficients.ContainsKey(place))
                throw keys.Error(KeysWanted);
            if (Math.Abs(coefficient.Number()) > 1)
                throw coefficient.Error("must be from -1 to 1");
            coefficients[place] = coefficient.Number();
        }

        return coefficients;
    }

    // A variable gets its row when it is first named.
    private int RowOf(Entry key)
    {
        foreach ((int index, Variable variable) in variables.Index())
        {
            if (variable.Distribution is null || !variable.Key.Equals(key.Text(), StringComparison.OrdinalIgnoreCase))
                continue;
            if (!correlated.Contains(index))
                correlated.Add(index);
            return correlated.IndexOf(index);
        }

        throw key.Error("is not a key with a distribution under [vary]");
    }
}
