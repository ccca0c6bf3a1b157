using System.Numerics;
using Beachmark.Face.Fronts;
using Beachmark.Face.Meshing;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.Face.Elasticity;

/// <summary>
/// The energy release rate at the nodes of one front: the spline whose work on each node's advance is the energy that
/// the advance releases. Advancing a node moves the front by its cardinal spline, and the ring's wall with it.
/// </summary>
internal sealed class ReleaseRateFit
{
    // A cardinal spline falls by 3.7 at each node, so it is 2e-6 this many nodes away.
    private const int Reach = 10;

    private const int Window = 2 * Reach;

    private readonly Front front;
    private readonly Complex[] moves;
    private readonly double[][] cardinalSlopes;
    private readonly double[][] work;

    public ReleaseRateFit(Front front)
    {
        this.front = front;
        moves = [.. Enumerable.Range(0, front.Count).Select(front.Move)];
        cardinalSlopes = [.. Enumerable.Range(0, front.Count).Select(CardinalSlopes)];
        work = [.. moves.Select(_ => new double[front.Count])];
        for (int segment = 0; segment < front.Segments; segment++)
            AddWork(segment);
        Eliminate();
    }

    /// <summary>The rates, from the gradient of the released energy in the handles of the front's ring.</summary>
    public double[] Rates(Complex[] gradient, FaceMesh mesh, int firstElement)
    {
        double[] rates = new double[front.Count];
        for (int segment = 0; segment < front.Segments; segment++)
        {
            int next = front.Next(segment);
            Six<int> handles = mesh.Elements[firstElement + segment].Handles;
            Complex atStart = gradient[handles[0]] + gradient[handles[1]] + gradient[handles[Element.WallStart]];
            Complex atEnd = gradient[handles[2]];
            if (front.IsEnd(next))
                atEnd += gradient[handles[3]] + gradient[handles[Element.WallEnd]];
            rates[segment] += Euclid.Dot(moves[segment], atStart);
            rates[next] += Euclid.Dot(moves[next], atEnd);

            // The two inner Bezier points lie a third of the slope from the ends.
            (int first, int count) = NodesNear(segment);
            for (int i = 0; i < count; i++)
            {
                int node = (first + i) % front.Count;
                double[] slopes = cardinalSlopes[node];
                Complex bySlopes = (gradient[handles[1]] * slopes[segment]) - (gradient[handles[2]] * slopes[next]);
                rates[node] += Euclid.Dot(moves[node], bySlopes) * front.Chords[segment] / 3;
            }
        }

        Substitute(rates);
        return rates;
    }

    private double[] CardinalSlopes(int node)
    {
        double[] values = new double[front.Count];
        values[node] = 1;
        return front.Along(values).Slopes;
    }

    private (int First, int Count) NodesNear(int segment)
    {
        if (front.Count <= Window)
            return (0, front.Count);
        int first = segment + 1 - Reach;
        return (
            front.Closed ? (first + front.Count) % front.Count : Math.Clamp(first, 0, front.Count - Window),
            Window
        );
    }

    private void AddWork(int segment)
    {
        GaussLegendre rule = GaussLegendre.Of(4);
        int next = front.Next(segment);
        (int first, int count) = NodesNear(segment);
        Span<double> values = stackalloc double[count];
        Span<int> nodes = stackalloc int[count];
        for (int point = 0; point < rule.Nodes.Length; point++)
        {
            double u = rule.Nodes[point];
            double rise = u * u * (3 - (2 * u));
            for (int i = 0; i < count; i++)
            {
                int node = (first + i) % front.Count;
                nodes[i] = node;
                double[] slopes = cardinalSlopes[node];
                values[i] = front.Chords[segment] * u * (1 - u) * (((1 - u) * slopes[segment]) - (u * slopes[next]));
                values[i] += (node == segment ? 1 - rise : 0) + (node == next ? rise : 0);
            }

            Complex tangent = front.SlopeAt(segment, u) * rule.Weights[point];
            for (int i = 0; i < count; i++)
            {
                double sweptArea = values[i] * Euclid.Cross(moves[nodes[i]], tangent);
                double[] row = work[nodes[i]];
                for (int j = 0; j < count; j++)
                    row[nodes[j]] += sweptArea * values[j];
            }
        }
    }

    // The matrix is nearly diagonal, so it needs no pivoting. It is banded but for the corners of a closed front.
    private void Eliminate()
    {
        const double Negligible = 1e-12;
        for (int pivot = 0; pivot < work.Length; pivot++)
        {
            double[] above = work[pivot];
            for (int i = pivot + 1; i < work.Length; i++)
            {
                double[] row = work[i];
                double factor = row[pivot] / above[pivot];
                row[pivot] = factor;
                if (Math.Abs(factor) < Negligible)
                    continue;
                for (int j = pivot + 1; j < row.Length; j++)
                    row[j] -= factor * above[j];
            }
        }
    }

    private void Substitute(double[] x)
    {
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < i; j++)
                x[i] -= work[i][j] * x[j];
        }

        for (int i = x.Length - 1; i >= 0; i--)
        {
            for (int j = i + 1; j < x.Length; j++)
                x[i] -= work[i][j] * x[j];
            x[i] /= work[i][i];
        }
    }
}
