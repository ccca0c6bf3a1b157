using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Beachmark.Face.Fronts;

namespace Beachmark.Face.Interaction;

/// <summary>One value for each proxy of a <see cref="PointCluster"/>.</summary>
[InlineArray(PointCluster.ProxyCount)]
internal struct ProxyValues
{
    private float first;
}

/// <summary>
/// Some neighbouring quadrature points of one crack, and the proxies that stand for them from afar: a Chebyshev grid
/// over their box, or the points themselves if they are as few. It is halved when a nearer crack needs that.
/// </summary>
internal sealed class PointCluster
{
    public const int ProxyCount = Side * Side;

    private const int Side = 4;

    // The roots of the fourth Chebyshev polynomial.
    private static readonly float[] Grid =
    [
        .. Enumerable.Range(0, Side).Select(i => (float)Math.Cos(Math.PI * (i + 0.5) / Side)),
    ];

    private readonly Complex[] places;
    private readonly ArraySegment<int> members;
    private PointCluster[]? halves;

    // For each member, the Lagrange polynomials of the grid at its x and at its y.
    private (int Point, Vector128<float> AlongX, Vector128<float> AlongY)[]? stencils;

    /// <summary>All the points of a crack.</summary>
    public PointCluster(Complex[] places)
        : this(places, Enumerable.Range(0, places.Length).ToArray()) { }

    private PointCluster(Complex[] places, ArraySegment<int> members)
    {
        this.places = places;
        this.members = members;
        Box box = Box.At(places[members[0]]);
        foreach (int point in members.AsSpan())
            box = box.Union(Box.At(places[point]));
        Bounds = box;
        for (int i = 0; i < ProxyCount; i++)
        {
            // Spare proxies repeat the last point, and carry nothing.
            Complex offset = IsExact
                ? places[members[Math.Min(i, members.Count - 1)]] - box.Centre
                : new Complex(Grid[i / Side] * box.Width / 2, Grid[i % Side] * box.Height / 2);
            X[i] = (float)offset.Real;
            Y[i] = (float)offset.Imaginary;
        }
    }

    /// <summary>The proxies, from the centre of the box.</summary>
    public ProxyValues X;
    public ProxyValues Y;

    /// <summary>The volume of the opening that each proxy carries.</summary>
    public ProxyValues Volumes;

    /// <summary>The integral of H w over other cracks, at each proxy.</summary>
    public ProxyValues Field;

    public Box Bounds { get; }

    public int UsedProxies => Math.Min(members.Count, ProxyCount);

    /// <summary>Whether it has been paired with a cluster of another crack.</summary>
    public bool IsInUse { get; set; }

    /// <summary>The size that limits how near the proxies may be used; 0 if they are the points themselves.</summary>
    public double Blur => IsExact ? 0 : Bounds.Extent;

    /// <summary>The points on each side of the middle of the box's longer side.</summary>
    public PointCluster[] Halves => halves ??= Halve();

    private bool IsExact => members.Count <= ProxyCount;

    public Complex Proxy(int index) => Bounds.Centre + new Complex(X[index], Y[index]);

    /// <summary>The largest parts of it that have no more than that <see cref="Blur"/>.</summary>
    public PointCluster[] PartsWithin(double blur) =>
        Blur <= blur ? [this] : [.. Halves[0].PartsWithin(blur), .. Halves[1].PartsWithin(blur)];

    /// <summary>Sets <see cref="Volumes"/> from the volume at each point of the crack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(float[] volumes)
    {
        if (IsExact)
        {
            for (int i = 0; i < members.Count; i++)
                Volumes[i] = volumes[members[i]];
            return;
        }

        Vector128<float> first = default;
        Vector128<float> second = default;
        Vector128<float> third = default;
        Vector128<float> fourth = default;
        foreach ((int point, Vector128<float> alongX, Vector128<float> alongY) in stencils ??= Stencils())
        {
            Vector128<float> column = alongY * volumes[point];
            first += column * alongX[0];
            second += column * alongX[1];
            third += column * alongX[2];
            fourth += column * alongX[3];
        }

        first.CopyTo(Volumes);
        second.CopyTo(Volumes[Side..]);
        third.CopyTo(Volumes[(2 * Side)..]);
        fourth.CopyTo(Volumes[(3 * Side)..]);
    }

    /// <summary>Adds <see cref="Field"/> to its value at each point of the crack, and clears it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveFieldTo(float[] atPoints)
    {
        ProxyValues field = Field;
        Field = default;
        if (IsExact)
        {
            for (int i = 0; i < members.Count; i++)
                atPoints[members[i]] += field[i];
            return;
        }

        Vector128<float> first = Vector128.Create<float>(field);
        Vector128<float> second = Vector128.Create<float>(field[Side..]);
        Vector128<float> third = Vector128.Create<float>(field[(2 * Side)..]);
        Vector128<float> fourth = Vector128.Create<float>(field[(3 * Side)..]);
        foreach ((int point, Vector128<float> x, Vector128<float> alongY) in stencils ??= Stencils())
        {
            Vector128<float> column = (first * x[0]) + (second * x[1]) + ((third * x[2]) + (fourth * x[3]));
            atPoints[point] += Vector128.Dot(column, alongY);
        }
    }

    // At a root g of T4, the Lagrange polynomial is (1 + 2 T1(g) T1(x) + 2 T2(g) T2(x) + 2 T3(g) T3(x)) / 4.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Lagrange(Vector128<float> roots, float x)
    {
        Vector128<float> second = (2 * roots * roots) - Vector128<float>.One;
        Vector128<float> third = (2 * roots * second) - roots;
        float ownSecond = (2 * x * x) - 1;
        float ownThird = (2 * x * ownSecond) - x;
        return Vector128.Create(0.25f) + (0.5f * ((roots * x) + (second * ownSecond) + (third * ownThird)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, Vector128<float>, Vector128<float>)[] Stencils()
    {
        Vector128<float> roots = Vector128.Create(Grid);
        Complex centre = Bounds.Centre;
        double perX = Bounds.Width > 0 ? 2 / Bounds.Width : 0;
        double perY = Bounds.Height > 0 ? 2 / Bounds.Height : 0;
        var found = new (int, Vector128<float>, Vector128<float>)[members.Count];
        for (int i = 0; i < found.Length; i++)
        {
            Complex offset = places[members[i]] - centre;
            Vector128<float> alongX = Lagrange(roots, (float)(offset.Real * perX));
            Vector128<float> alongY = Lagrange(roots, (float)(offset.Imaginary * perY));
            found[i] = (members[i], alongX, alongY);
        }

        return found;
    }

    private PointCluster[] Halve()
    {
        Span<int> points = members;
        bool isWide = Bounds.Width > Bounds.Height;
        Complex centre = Bounds.Centre;
        int lower = 0;
        for (int i = 0; i < points.Length; i++)
        {
            Complex offset = places[points[i]] - centre;
            if ((isWide ? offset.Real : offset.Imaginary) >= 0)
                continue;
            (points[lower], points[i]) = (points[i], points[lower]);
            lower++;
        }

        return [new PointCluster(places, members[..lower]), new PointCluster(places, members[lower..])];
    }
}
