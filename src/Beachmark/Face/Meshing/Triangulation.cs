using System.Numerics;
using System.Runtime.InteropServices;
using Beachmark.Geometry;

namespace Beachmark.Face.Meshing;

/// <summary>
/// A constrained Delaunay triangulation of a polygon with holes, refined to a wanted size. A run makes hundreds of
/// small ones, and each must take microseconds and keep its boundary edges whole.
/// </summary>
internal sealed class Triangulation
{
    // An inner edge is split when it is this many times the wanted length.
    private const double LongestEdge = 1.3;

    // The cotangent of the widest angle under which a new point may see a boundary edge: about 110 degrees.
    private const double WidestOnBoundary = -0.36;

    private const int MostPasses = 40;
    private const int SmoothingPasses = 2;

    // For each counter-clockwise triangle abc, the entries ab -> c, bc -> a and ca -> b.
    private readonly Dictionary<long, int> apexes;
    private readonly Stack<(int From, int To)> suspects = new();
    private readonly int boundaryCount;

    /// <param name="points">The boundary's points. Inner points are appended.</param>
    /// <param name="boundary">Its edges, each with the inside on its left.</param>
    public Triangulation(List<Complex> points, List<(int From, int To)> boundary)
    {
        Points = points;
        boundaryCount = points.Count;
        apexes = new Dictionary<long, int>(8 * points.Count);
        Wrap([.. boundary]);
    }

    public List<Complex> Points { get; }

    /// <summary>Each triangle once, counter-clockwise.</summary>
    public IEnumerable<(int A, int B, int C)> Triangles()
    {
        foreach ((long key, int apex) in apexes)
        {
            (int from, int to) = Ends(key);
            if (from < to && from < apex)
                yield return (from, to, apex);
        }
    }

    /// <summary>
    /// Splits inner edges, the longest first, until none is much longer than is wanted at its middle.
    /// </summary>
    public void Refine(Func<Complex, double> wantedLength, double shortestWanted)
    {
        var tooLong = new List<(double Length, long Key)>();
        for (int pass = 0; pass < MostPasses; pass++)
        {
            tooLong.Clear();
            foreach (long key in apexes.Keys)
            {
                (int from, int to) = Ends(key);
                double length = Euclid.Norm(Points[to] - Points[from]);
                if (from > to || length < LongestEdge * shortestWanted || !apexes.ContainsKey(Key(to, from)))
                    continue;
                if (length > LongestEdge * wantedLength((Points[from] + Points[to]) * 0.5))
                    tooLong.Add((length, key));
            }

            tooLong.Sort((a, b) => b.Length.CompareTo(a.Length));
            int before = Points.Count;
            foreach ((_, long key) in tooLong)
            {
                if (apexes.ContainsKey(key))
                    Split(key);
            }

            if (Points.Count == before)
                return;

            for (int smoothing = 0; smoothing < SmoothingPasses; smoothing++)
                Smooth();
        }
    }

    private static long Key(int from, int to) => ((long)from << 32) | (uint)((from * 40503) ^ to);

    // The low half of a key is mixed with the high half, because a long hashes to the exclusive or of its halves.
    private static (int From, int To) Ends(long key) => ((int)(key >> 32), (int)key ^ ((int)(key >> 32) * 40503));

    // Gift wrapping: each open edge takes the visible point that sees it under the widest angle.
    private void Wrap(List<(int From, int To)> open)
    {
        var hidden = new List<int>();
        for (int left = 3 * boundaryCount; open.Count > 0; left--)
        {
            (int from, int to) = open[^1];
            open.RemoveAt(open.Count - 1);
            hidden.Clear();
            int apex = WidestApex(from, to, open, hidden);
            while (apex >= 0 && (Blocks(open, from, apex) || Blocks(open, to, apex)))
            {
                hidden.Add(apex);
                apex = WidestApex(from, to, open, hidden);
            }

            if (apex < 0 || left == 0)
                throw new MeshException("a front has crossed itself");
            Add(from, to, apex);
            if (!open.Remove((apex, from)))
                open.Add((from, apex));
            if (!open.Remove((to, apex)))
                open.Add((apex, to));
        }
    }

    private int WidestApex(int from, int to, List<(int From, int To)> open, List<int> hidden)
    {
        const double Flat = 1e9;
        ReadOnlySpan<Complex> points = CollectionsMarshal.AsSpan(Points);
        int best = -1;
        double leastCotangent = Flat;
        foreach ((int candidate, _) in CollectionsMarshal.AsSpan(open))
        {
            Complex a = points[from] - points[candidate];
            Complex b = points[to] - points[candidate];
            double cross = Euclid.Cross(a, b);
            if (cross <= 0 || Euclid.Dot(a, b) >= leastCotangent * cross || hidden.Contains(candidate))
                continue;
            best = candidate;
            leastCotangent = Euclid.Dot(a, b) / cross;
        }

        return best;
    }

    private bool Blocks(List<(int From, int To)> open, int start, int end)
    {
        ReadOnlySpan<Complex> points = CollectionsMarshal.AsSpan(Points);
        Complex a = points[start];
        Complex b = points[end];
        foreach ((int from, int to) in CollectionsMarshal.AsSpan(open))
        {
            Complex c = points[from];
            Complex d = points[to];
            bool straddles = Euclid.Cross(b - a, c - a) * Euclid.Cross(b - a, d - a) < 0;
            if (straddles && Euclid.Cross(d - c, a - c) * Euclid.Cross(d - c, b - c) < 0)
                return true;
        }

        return false;
    }

    private void Split(long key)
    {
        (int from, int to) = Ends(key);
        int left = apexes[key];
        int right = apexes[Key(to, from)];
        int middle = Points.Count;
        Points.Add((Points[from] + Points[to]) * 0.5);
        ReadOnlySpan<(int, int)> sides = [(to, left), (left, from), (from, right), (right, to)];
        foreach ((int a, int b) in sides)
        {
            // A boundary edge stays whole, so a point close beside it would leave a sliver that no flip can mend.
            if (apexes.ContainsKey(Key(b, a)) || Cotangent(a, b, middle) > WidestOnBoundary)
                continue;
            Points.RemoveAt(middle);
            return;
        }

        apexes.Remove(key);
        apexes.Remove(Key(to, from));
        foreach ((int a, int b) in sides)
        {
            Add(a, b, middle);
            suspects.Push((a, b));
        }

        FlipSuspects();
    }

    // Lawson's flips: an inner edge goes if the two angles that face it sum to more than a straight angle.
    private void FlipSuspects()
    {
        const double Tie = 1e-6;
        while (suspects.TryPop(out (int From, int To) edge))
        {
            (int from, int to) = edge;
            if (!apexes.TryGetValue(Key(from, to), out int left) || !apexes.TryGetValue(Key(to, from), out int right))
                continue;
            if (!(Cotangent(from, to, left) + Cotangent(to, from, right) < -Tie))
                continue;
            apexes.Remove(Key(from, to));
            apexes.Remove(Key(to, from));
            Add(left, from, right);
            Add(right, to, left);
            suspects.Push((left, from));
            suspects.Push((from, right));
            suspects.Push((right, to));
            suspects.Push((to, left));
        }
    }

    // Moves each inner point to the mean of its neighbours, unless that would squash a triangle.
    private void Smooth()
    {
        int[] aNeighbour = new int[Points.Count];
        foreach (long key in apexes.Keys)
            aNeighbour[Ends(key).From] = Ends(key).To;
        var round = new List<int>();
        for (int point = boundaryCount; point < Points.Count; point++)
        {
            round.Clear();
            Complex sum = 0;
            int neighbour = aNeighbour[point];
            do
            {
                round.Add(neighbour);
                sum += Points[neighbour];
                neighbour = apexes[Key(point, neighbour)];
            } while (neighbour != round[0]);

            Complex mean = sum / round.Count;
            if (LeastArea(mean, round) > 0.5 * LeastArea(Points[point], round))
                Points[point] = mean;
            for (int i = 0; i < round.Count; i++)
            {
                suspects.Push((point, round[i]));
                suspects.Push((round[i], round[(i + 1) % round.Count]));
            }
        }

        FlipSuspects();
    }

    private double LeastArea(Complex centre, List<int> round)
    {
        double least = double.PositiveInfinity;
        for (int i = 0; i < round.Count; i++)
        {
            least = Math.Min(
                least,
                Euclid.Cross(Points[round[i]] - centre, Points[round[(i + 1) % round.Count]] - centre)
            );
        }
        return least;
    }

    private double Cotangent(int from, int to, int apex)
    {
        Complex a = Points[from] - Points[apex];
        Complex b = Points[to] - Points[apex];
        return Euclid.Dot(a, b) / Euclid.Cross(a, b);
    }

    private void Add(int a, int b, int c)
    {
        apexes[Key(a, b)] = c;
        apexes[Key(b, c)] = a;
        apexes[Key(c, a)] = b;
    }
}
