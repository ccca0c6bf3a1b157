using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Beachmark.Face.Meshing;
using Beachmark.Geometry;

namespace Beachmark.Face.Quadrature;

/// <summary>
/// Quadrature points over a whole mesh, for single integrals. A slope here is the gradient of the opening times the
/// point's share of the area.
/// </summary>
internal sealed class FacePoints
{
    private readonly FaceMesh mesh;
    private readonly Sample[] samples;

    /// <param name="mesh">The mesh.</param>
    /// <param name="extraOrder">The Gauss points that an element needs beyond those that its own functions do.</param>
    public FacePoints(FaceMesh mesh, Func<Element, int> extraOrder)
    {
        this.mesh = mesh;
        AreaRule[] rules =
        [
            .. mesh.Elements.Select(element =>
                AreaRule.Of(element.Kind, (element.Kind == ElementKind.Ring ? 4 : 3) + extraOrder(element))
            ),
        ];
        samples = new Sample[rules.Sum(rule => rule.Points.Length)];
        Places = new Complex[samples.Length];
        ReadOnlySpan<Complex> handles = CollectionsMarshal.AsSpan(mesh.Handles);
        int point = 0;
        for (int index = 0; index < rules.Length; index++)
        {
            Element element = mesh.Elements[index];
            for (int i = 0; i < rules[index].Points.Length; i++, point++)
            {
                ref ShapePoint shape = ref rules[index].Shapes[i];
                Complex place = element.Centre;
                Complex byU = 0;
                Complex byV = 0;
                for (int k = 0; k < element.HandleCount; k++)
                {
                    Complex offset = handles[element.Handles[k]] - element.Centre;
                    place += offset * shape.Place[k];
                    byU += offset * shape.PlaceU[k];
                    byV += offset * shape.PlaceV[k];
                }

                Places[point] = place;
                samples[point] = new Sample(element, rules[index].Shapes, i, rules[index].Points[i].Weight, byU, byV);
            }
        }
    }

    public Complex[] Places { get; }

    public int Count => Places.Length;

    public Element ElementOf(int point) => samples[point].Element;

    /// <summary>The slope of one of the element's shape functions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex BasisSlope(int point, int function)
    {
        ref Sample sample = ref samples[point];
        return sample.Slope(sample.Shape.OpeningU[function], sample.Shape.OpeningV[function]);
    }

    /// <summary>The work of a stress, given at the points, on each unknown's shape function, times a factor.</summary>
    public float[] Load(double[] stress, double factor)
    {
        float[] load = new float[mesh.UnknownCount];
        for (int point = 0; point < samples.Length; point++)
        {
            ref Sample sample = ref samples[point];
            ref ShapePoint shape = ref sample.Shape;
            float force = (float)(factor * stress[point] * sample.Weight * Euclid.Cross(sample.ByU, sample.ByV));
            for (int i = 0; i < Element.Functions; i++)
                load[sample.Element.Unknowns[i]] += force * shape.Opening[i];
        }

        return load;
    }

    /// <summary>The opening at each point, times the point's share of the area.</summary>
    public float[] Volumes(float[] opening)
    {
        float[] volumes = new float[samples.Length];
        for (int point = 0; point < samples.Length; point++)
        {
            ref Sample sample = ref samples[point];
            ref ShapePoint shape = ref sample.Shape;
            float value = 0;
            for (int i = 0; i < Element.Functions; i++)
                value += shape.Opening[i] * opening[sample.Element.Unknowns[i]];
            volumes[point] = value * (float)(sample.Weight * Euclid.Cross(sample.ByU, sample.ByV));
        }

        return volumes;
    }

    public Complex[] Slopes(float[] opening)
    {
        var slopes = new Complex[samples.Length];
        for (int point = 0; point < samples.Length; point++)
        {
            (double byU, double byV) = samples[point].Derivatives(opening);
            slopes[point] = samples[point].Slope(byU, byV);
        }

        return slopes;
    }

    /// <summary>
    /// Adds to an energy's gradient in the handles, given its gradients in each point's place and slope.
    /// </summary>
    public void PullBack(float[] opening, Complex[] byPlace, Complex[]? bySlope, Complex[] gradient)
    {
        for (int point = 0; point < samples.Length; point++)
        {
            ref Sample sample = ref samples[point];
            ref ShapePoint shape = ref sample.Shape;
            Element element = sample.Element;
            for (int i = 0; i < element.HandleCount; i++)
                gradient[element.Handles[i]] += byPlace[point] * shape.Place[i];
            if (bySlope is null)
                continue;
            (double byU, double byV) = sample.Derivatives(opening);
            Complex turned = new Complex(bySlope[point].Imaginary, -bySlope[point].Real) * sample.Weight;
            for (int i = 0; i < element.HandleCount; i++)
                gradient[element.Handles[i]] += turned * ((shape.PlaceU[i] * byV) - (shape.PlaceV[i] * byU));
        }
    }

    // ByU and ByV are the derivatives of the place in the element's coordinates.
    private readonly record struct Sample(
        Element Element,
        ShapePoint[] Shapes,
        int Index,
        double Weight,
        Complex ByU,
        Complex ByV
    )
    {
        public ref ShapePoint Shape => ref Shapes[Index];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Complex Slope(double openingU, double openingV) =>
            new(
                Weight * ((openingU * ByV.Imaginary) - (openingV * ByU.Imaginary)),
                Weight * ((openingV * ByU.Real) - (openingU * ByV.Real))
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double ByU, double ByV) Derivatives(float[] opening)
        {
            ref ShapePoint shape = ref Shape;
            float byU = 0;
            float byV = 0;
            for (int i = 0; i < Element.Functions; i++)
            {
                byU += shape.OpeningU[i] * opening[Element.Unknowns[i]];
                byV += shape.OpeningV[i] * opening[Element.Unknowns[i]];
            }

            return (byU, byV);
        }
    }
}
