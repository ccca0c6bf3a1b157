using System.Numerics;
using Beachmark.Face.Fronts;
using Beachmark.Geometry;

namespace Beachmark.Face.Meshing;

/// <summary>
/// The face of a crack: a ring of curved quadrilaterals along every front, and triangles within.
/// </summary>
internal sealed class FaceMesh
{
    // In a plate, longer triangles than this many thicknesses would be too slender for the quadrature.
    private const double LongestInPlate = 1.5;

    // The square of the longest side over the area, above which an element is slender. It is 2.3 if equilateral.
    private const double SlenderRing = 4;
    private const double SlenderTriangle = 7;

    private readonly FaceBody body;
    private readonly double growth;

    // The unknown on the side between two handles, or at one handle if it is named twice.
    private readonly Dictionary<(int, int), int> unknowns = [];

    /// <param name="flaw">The crack.</param>
    /// <param name="body">The body.</param>
    /// <param name="growth">How much longer a triangle's side may be, per unit distance from the ring.</param>
    public FaceMesh(Flaw flaw, FaceBody body, double growth)
    {
        this.body = body;
        this.growth = growth;
        Fill(flaw);
    }

    /// <summary>The points that shape the elements.</summary>
    public List<Complex> Handles { get; } = [];

    public List<Element> Elements { get; } = [];

    /// <summary>Each front, and the first of its ring's elements. The others follow, one for each segment.</summary>
    public List<(Front Front, int FirstElement)> Rings { get; } = [];

    public int UnknownCount => unknowns.Count;

    private void Fill(Flaw flaw)
    {
        Complex[] edge = [.. flaw.Fronts.SelectMany(front => front.Sample(2))];
        var points = new List<Complex>();
        var sizes = new List<double>();
        var boundary = new List<(int From, int To)>();
        int[] firstOfWall = new int[flaw.Fronts.Length];
        foreach ((int index, Front front) in flaw.Fronts.Index())
        {
            firstOfWall[index] = points.Count;
            for (int i = 0; i < front.Segments; i++)
                boundary.Add((points.Count + i, points.Count + front.Next(i)));
            points.AddRange(RingWall.Inside(front, edge, body));
            sizes.AddRange(Enumerable.Range(0, front.Count).Select(front.Spacing));
        }

        Complex[] walls = [.. points];
        double[] wallSizes = [.. sizes];
        double Wanted(Complex at) => WantedLength(at, walls, wallSizes);
        foreach ((int index, Front front) in flaw.Fronts.Index())
        {
            if (!front.Closed)
            {
                AddMouth(
                    firstOfWall[index] + front.Count - 1,
                    firstOfWall[flaw.FrontAfter(index)],
                    points,
                    boundary,
                    Wanted
                );
            }
        }

        var triangulation = new Triangulation(points, boundary);
        triangulation.Refine(Wanted, Math.Min(wallSizes.Min(), LongestInPlate * body.Thickness));
        Handles.AddRange(triangulation.Points);
        foreach ((int index, Front front) in flaw.Fronts.Index())
            AddRing(front, firstOfWall[index]);
        foreach ((int a, int b, int c) in triangulation.Triangles())
            AddTriangle(a, b, c);
    }

    private double WantedLength(Complex at, Complex[] walls, double[] sizes)
    {
        double wanted = LongestInPlate * body.Thickness;
        for (int i = 0; i < walls.Length; i++)
        {
            double spare = (wanted - sizes[i]) / growth;
            Complex apart = at - walls[i];
            if (spare > 0 && Euclid.Dot(apart, apart) < spare * spare)
                wanted = sizes[i] + (growth * Euclid.Norm(apart));
        }

        return wanted;
    }

    // The boundary along a free face, between two walls' ends, in edges of about the wanted length.
    private static void AddMouth(
        int from,
        int to,
        List<Complex> points,
        List<(int From, int To)> boundary,
        Func<Complex, double> wanted
    )
    {
        const int StridesPerEdge = 4;
        Complex start = points[from];
        int direction = start.Imaginary == 0 ? 1 : -1;
        double length = direction * (points[to].Real - start.Real);
        if (!(length > 0))
            throw new MeshException("the mouth of a crack is too narrow for its mesh");
        var strides = new List<double> { 0 };
        while (strides[^1] < length)
            strides.Add(strides[^1] + (wanted(start + (direction * strides[^1])) / StridesPerEdge));
        double total = strides.Count - 1 - ((strides[^1] - length) / (strides[^1] - strides[^2]));
        int edges = (int)Math.Round(total / StridesPerEdge);
        for (int i = 1; i < edges; i++)
        {
            double stride = total * i / edges;
            int whole = (int)stride;
            boundary.Add((from, points.Count));
            from = points.Count;
            points.Add(start + (direction * double.Lerp(strides[whole], strides[whole + 1], stride - whole)));
        }

        boundary.Add((from, to));
    }

    private void AddRing(Front front, int firstOfWall)
    {
        Rings.Add((front, Elements.Count));
        int firstNode = Handles.Count;
        Handles.AddRange(front.Nodes);
        for (int i = 0; i < front.Segments; i++)
        {
            int next = front.Next(i);
            (int start, int end) = (firstNode + i, firstNode + next);
            (int a, int b) = (firstOfWall + i, firstOfWall + next);
            int control = Handles.Count;
            Handles.Add(front.Nodes[i] + (front.SlopeAt(i, 0) / 3));
            Handles.Add(front.Nodes[next] - (front.SlopeAt(i, 1) / 3));
            AddElement(
                ElementKind.Ring,
                [start, control, control + 1, end, a, b],
                [(a, a), (a, b), (b, b), (start, start), (start, end), (end, end)]
            );
        }
    }

    private void AddTriangle(int a, int b, int c) =>
        AddElement(ElementKind.Triangle, [a, b, c], [(a, a), (b, b), (c, c), (a, b), (b, c), (c, a)]);

    private void AddElement(ElementKind kind, ReadOnlySpan<int> handles, ReadOnlySpan<(int, int)> sides)
    {
        Six<int> ownHandles = default;
        Six<int> ownUnknowns = default;
        handles.CopyTo(ownHandles);
        for (int i = 0; i < sides.Length; i++)
        {
            (int a, int b) = sides[i];
            (int, int) key = (Math.Min(a, b), Math.Max(a, b));
            if (unknowns.TryGetValue(key, out ownUnknowns[i]))
                continue;
            ownUnknowns[i] = UnknownCount;
            unknowns.Add(key, UnknownCount);
        }

        ReadOnlySpan<int> corners =
            kind == ElementKind.Ring
                ? [handles[0], handles[3], handles[Element.WallEnd], handles[Element.WallStart]]
                : handles;
        Complex centre = 0;
        foreach (int corner in corners)
            centre += Handles[corner] / corners.Length;
        double radius = 0;
        double longest = 0;
        double area = 0;
        for (int i = 0; i < corners.Length; i++)
        {
            Complex from = Handles[corners[i]] - centre;
            Complex to = Handles[corners[(i + 1) % corners.Length]] - centre;
            radius = Math.Max(radius, Euclid.Norm(from));
            longest = Math.Max(longest, Euclid.Norm(to - from));
            area += Euclid.Cross(from, to) / 2;
        }

        bool isSlender = longest * longest > (kind == ElementKind.Ring ? SlenderRing : SlenderTriangle) * area;
        Elements.Add(
            new Element(kind, ownHandles, ownUnknowns)
            {
                Centre = centre,
                Radius = radius,
                IsSlender = isSlender,
            }
        );
    }
}
