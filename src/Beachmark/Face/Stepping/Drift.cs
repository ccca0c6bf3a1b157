using Beachmark.Face.Fronts;

namespace Beachmark.Face.Stepping;

/// <summary>
/// For the nodes of one front, the change of K that <see cref="FrontResponse"/> leaves out, per unit of a step's clock.
/// </summary>
internal sealed record Drift(double[] PerUnitLoad, double[] Residual)
{
    /// <summary>Of the drift per unit load.</summary>
    public double RootSumOfSquares => Math.Sqrt(PerUnitLoad.Sum(value => value * value));

    public static Drift None(Front front) => new(new double[front.Count], new double[front.Count]);

    /// <summary>This drift, corrected by how far the K that it foretold at that clock is from the true one.</summary>
    public Drift Corrected(FrontK foretold, FrontK solved, double clock) =>
        Plus(
            1 / clock,
            new Drift(Add(solved.PerUnitLoad, -1, foretold.PerUnitLoad), Add(solved.Residual, -1, foretold.Residual))
        );

    /// <summary>This drift plus that many times another.</summary>
    public Drift Plus(double factor, Drift other) =>
        new(Add(PerUnitLoad, factor, other.PerUnitLoad), Add(Residual, factor, other.Residual));

    /// <summary>Without its zigzag from node to node.</summary>
    public Drift Smoothed(bool closed)
    {
        double[] nodes = new double[PerUnitLoad.Length];
        for (int i = 0; i < nodes.Length; i++)
            nodes[i] = i;
        return At(nodes, closed);
    }

    /// <summary>
    /// The drift at other places of the same front. Its zigzag from node to node is noise, and is left behind.
    /// </summary>
    public Drift At(double[] parameters, bool closed) =>
        new(Interpolate(PerUnitLoad, parameters, closed), Interpolate(Residual, parameters, closed));

    private static double[] Add(double[] values, double factor, double[] others)
    {
        double[] sum = new double[values.Length];
        for (int i = 0; i < sum.Length; i++)
            sum[i] = values[i] + (factor * others[i]);
        return sum;
    }

    // Straight lines between the means at the segments' middles.
    private static double[] Interpolate(double[] values, double[] parameters, bool closed)
    {
        int n = values.Length;
        double Value(int node) => values[closed ? (node + n) % n : Math.Clamp(node, 0, n - 1)];
        return Array.ConvertAll(parameters, t =>
        {
            int node = (int)Math.Round(t);
            return double.Lerp(Value(node - 1) + Value(node), Value(node) + Value(node + 1), t - node + 0.5) / 2;
        });
    }
}
