using System.Numerics;
using Beachmark.Numerics;

namespace Beachmark.Geometry;

/// <summary>A smooth closed curve z(t) = sum of c_k exp(2 pi i k t), counter-clockwise for t from 0 to 1.</summary>
internal sealed class FourierCurve
{
    // A Gaussian's transform is below 1e-9 beyond this many standard deviations, so shorter waves are left out.
    private const double GaussianCutoff = 6.5;

    // Even a very wide rounding keeps this many waves.
    private const int MinRoundedOrder = 8;

    // A polygon of this many points has the extents of an ellipse to about 1e-6. Shorter waves need more.
    private const int MinPolygonPoints = 2048;
    private const int PolygonPointsPerWave = 16;

    // The speed |z'| holds shorter waves than z does.
    private const int PerimeterSamplesPerWave = 4;

    // c_k is at index k + Order.
    private readonly Complex[] coefficients;

    private FourierCurve(Complex[] coefficients) => this.coefficients = coefficients;

    /// <summary>The highest wave number.</summary>
    public int Order => coefficients.Length / 2;

    /// <summary>By Green's theorem, pi times the sum of k |c_k|^2.</summary>
    public double Area
    {
        get
        {
            double sum = 0;
            for (int k = -Order; k <= Order; k++)
                sum += k * Euclid.Dot(this[k], this[k]);
            return Math.PI * sum;
        }
    }

    public Complex this[int k] => coefficients[k + Order];

    public static FourierCurve FromCoefficients(int order, Func<int, Complex> coefficient)
    {
        var coefficients = new Complex[(2 * order) + 1];
        for (int k = -order; k <= order; k++)
            coefficients[k + order] = coefficient(k);
        return new FourierCurve(coefficients);
    }

    /// <summary>The trigonometric interpolant of equally spaced samples, without its Nyquist wave.</summary>
    public static FourierCurve Through(ReadOnlySpan<Complex> samples)
    {
        int n = samples.Length;
        Complex[] values = samples.ToArray();
        if (BitOperations.IsPow2(n))
        {
            Fft.Transform(values, -1);
            return FromCoefficients((n - 1) / 2, k => values[(k + n) % n] / n);
        }

        return FromCoefficients((n - 1) / 2, k => DirectTransform(values, k));
    }

    /// <summary>A polygon convolved along its arc with a Gaussian whose standard deviation is the width.</summary>
    /// <remarks>
    /// Along the arc s, z'' is a spike at each vertex, as strong as the change of the unit tangent there. So with P the
    /// perimeter and omega = 2 pi k / P, the polygon's own c_k is exactly the sum of -change exp(-i omega s) over
    /// P omega^2. The convolution multiplies it by exp(-omega^2 width^2 / 2).
    /// </remarks>
    public static FourierCurve RoundedPolygon(ReadOnlySpan<Complex> polygon, double width)
    {
        int n = polygon.Length;
        double perimeter = Euclid.Perimeter(polygon);
        int order = Math.Max(MinRoundedOrder, (int)Math.Ceiling(GaussianCutoff * perimeter / (2 * Math.PI * width)));
        var spikeSums = new Complex[(2 * order) + 1];
        Complex meanPoint = 0;
        double arc = 0;
        for (int vertex = 0; vertex < n; vertex++)
        {
            Complex edgeBefore = polygon[vertex] - polygon[(vertex + n - 1) % n];
            Complex edgeAfter = polygon[(vertex + 1) % n] - polygon[vertex];
            double length = Euclid.Norm(edgeAfter);
            Complex tangentChange = (edgeAfter / length) - (edgeBefore / Euclid.Norm(edgeBefore));
            var phase = Complex.FromPolarCoordinates(1, -2 * Math.PI * arc / perimeter);
            Complex positiveTerm = tangentChange;
            Complex negativeTerm = tangentChange;
            for (int k = 1; k <= order; k++)
            {
                positiveTerm *= phase;
                negativeTerm *= Complex.Conjugate(phase);
                spikeSums[order + k] += positiveTerm;
                spikeSums[order - k] += negativeTerm;
            }

            meanPoint += (polygon[vertex] + (edgeAfter / 2)) * (length / perimeter);
            arc += length;
        }

        Complex Smoothed(int k)
        {
            double omega = 2 * Math.PI * k / perimeter;
            double gaussian = Math.Exp(-omega * omega * width * width / 2);
            return -spikeSums[order + k] * (gaussian / (perimeter * omega * omega));
        }

        return FromCoefficients(order, k => k == 0 ? meanPoint : Smoothed(k));
    }

    /// <summary>The curve factor z + shift.</summary>
    public FourierCurve Map(Complex factor, Complex shift) =>
        FromCoefficients(Order, k => (factor * this[k]) + (k == 0 ? shift : 0));

    /// <summary>The curve scaled about its mean point to the given area.</summary>
    public FourierCurve WithArea(double area)
    {
        double scale = Math.Sqrt(area / Area);
        return Map(scale, (1 - scale) * this[0]);
    }

    public Complex At(double t)
    {
        // Horner's rule, for the positive waves and for the negative ones.
        var phase = Complex.FromPolarCoordinates(1, 2 * Math.PI * t);
        Complex inversePhase = Complex.Conjugate(phase);
        Complex positiveWaves = 0;
        Complex negativeWaves = 0;
        int order = Order;
        for (int k = order; k > 0; k--)
        {
            positiveWaves = (positiveWaves + coefficients[order + k]) * phase;
            negativeWaves = (negativeWaves + coefficients[order - k]) * inversePhase;
        }

        return this[0] + positiveWaves + negativeWaves;
    }

    /// <summary>The curve, or a derivative by t, at equally spaced t. Their number is a power of two.</summary>
    public Complex[] Sample(int atLeast, int derivative = 0)
    {
        var values = new Complex[BitOperations.RoundUpToPowerOf2((uint)Math.Max(atLeast, coefficients.Length))];
        for (int k = -Order; k <= Order; k++)
        {
            Complex c = this[k];
            for (int d = 0; d < derivative; d++)
                c *= new Complex(0, 2 * Math.PI * k);
            values[(k + values.Length) % values.Length] = c;
        }

        Fft.Transform(values, 1);
        return values;
    }

    /// <summary>Enough points that the polygon through them has the curve's extents to about 1e-6.</summary>
    public Complex[] Polygon() => Sample(Math.Max(MinPolygonPoints, PolygonPointsPerWave * Order));

    public OutlineSizes Measure()
    {
        Complex[] points = Polygon();
        return OutlineSizes.Of(points, Area, Perimeter(points.Length));
    }

    /// <summary>The trapezoid rule for the integral of |z'|, on at least that many samples.</summary>
    public double Perimeter(int samples)
    {
        Complex[] tangents = Sample(Math.Max(samples, PerimeterSamplesPerWave * Order), derivative: 1);
        double sum = 0;
        foreach (Complex tangent in tangents)
            sum += Euclid.Norm(tangent);
        return sum / tangents.Length;
    }

    // One coefficient of samples of any number, by Horner's rule.
    private static Complex DirectTransform(Complex[] samples, int k)
    {
        int n = samples.Length;
        var phase = Complex.FromPolarCoordinates(1, -2 * Math.PI * k / n);
        Complex sum = 0;
        for (int i = n - 1; i >= 0; i--)
            sum = (sum * phase) + samples[i];
        return sum / n;
    }
}
