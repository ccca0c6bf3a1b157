using Beachmark.Face.Algebra;
using Beachmark.Face.Quadrature;

namespace Beachmark.Face.Plates;

/// <summary>
/// The plate's remainder between the knots of an even grid of quintic B-splines along x. The spectrum is divided by the
/// splines' own, as in the smooth particle-mesh Ewald method, so that their smoothing cancels.
/// </summary>
internal sealed class RemainderTable
{
    /// <summary>
    /// Knots to a thickness. The spectrum falls as exp(-kx), and is negligible at their Nyquist wave.
    /// </summary>
    public const int KnotsPerThickness = 3;

    public const int SplineOrder = 6;

    private const int Size = PlateSpectrum.Size;
    private const int PointsPerPanel = 6;

    // At a distance X only the spectrum's singularity at 0 counts, so waves above this over X are tapered away.
    private const double Taper = 60;

    // The panels of wave numbers, on each of which kx S is a polynomial in log kx.
    private static readonly double[] PanelEnds =
    [
        1e-6,
        1e-5,
        1e-4,
        1e-3,
        8e-3,
        0.05,
        0.3,
        1,
        2.4,
        5,
        Math.PI * KnotsPerThickness,
    ];

    private static readonly (double X, double Weight)[] PanelRule = LineRule.Gauss(PointsPerPanel);
    private static readonly Lock Gate = new();
    private static RemainderTable? latest;

    private readonly double poissonsRatio;
    private readonly double[][] spectra;
    private readonly float[][] columns;
    private readonly int reach;

    private RemainderTable(double poissonsRatio, double[][] spectra, int reach)
    {
        this.poissonsRatio = poissonsRatio;
        this.spectra = spectra;
        this.reach = reach;
        columns = [.. Enumerable.Range(0, Size).Select(_ => new float[((2 * reach) + 1) * Size])];
        for (int offset = 0; offset <= reach; offset++)
            Fill(offset);
    }

    /// <summary>A table for knots up to that many apart. Its entries do not depend on its reach.</summary>
    public static RemainderTable For(double poissonsRatio, int reach)
    {
        lock (Gate)
        {
            RemainderTable? known = latest?.poissonsRatio == poissonsRatio ? latest : null;
            if (known?.reach >= reach)
                return known;
            latest = new RemainderTable(poissonsRatio, known?.spectra ?? Spectra(poissonsRatio), 2 * reach);
            return latest;
        }
    }

    /// <summary>What one term at a knot does to all the terms of that many knots, from that offset on.</summary>
    public ReadOnlySpan<float> Column(int term, int firstOffset, int knots) =>
        columns[term].AsSpan((reach + firstOffset) * Size, knots * Size);

    private static double[][] Spectra(double poissonsRatio) =>
        [
            .. from panel in Enumerable.Range(0, PanelEnds.Length - 1)
            from point in PanelRule
            let wave = PanelEnds[panel] * Math.Pow(PanelEnds[panel + 1] / PanelEnds[panel], point.X)
            select Array.ConvertAll(PlateSpectrum.At(wave, poissonsRatio), entry => wave * entry),
        ];

    private void Fill(int offset)
    {
        (double[] cosines, double[] sines) = Weights((double)offset / KnotsPerThickness);
        for (int target = 0; target < Size; target++)
        {
            for (int source = 0; source < Size; source++)
            {
                // 0 in the blocks xx and yy, 1 in xy, and -1 in yx.
                int parity = (source / Chebyshev.Terms) - (target / Chebyshev.Terms);
                double[] weights = parity == 0 ? cosines : sines;
                double sum = 0;
                for (int wave = 0; wave < spectra.Length; wave++)
                    sum += weights[wave] * spectra[wave][(target * Size) + source];
                columns[source][((reach + offset) * Size) + target] = (float)(parity == 0 ? sum : parity * sum);
                columns[source][((reach - offset) * Size) + target] = (float)(parity == 0 ? sum : -parity * sum);
            }
        }
    }

    // Filon's method: the integrals of each panel's Lagrange polynomials times the cosine and the sine.
    private (double[] Cosines, double[] Sines) Weights(double distance)
    {
        double[] cosines = new double[spectra.Length];
        double[] sines = new double[spectra.Length];
        for (int panel = 0; panel < PanelEnds.Length - 1 && PanelEnds[panel] * distance < 3 * Taper; panel++)
        {
            double low = PanelEnds[panel];
            double width = Math.Log(PanelEnds[panel + 1] / low);
            int pieces = 2 + (int)(width * PanelEnds[panel + 1] * distance / 2);
            for (int piece = 0; piece < pieces; piece++)
            {
                foreach ((double x, double weight) in PanelRule)
                {
                    double place = (piece + x) / pieces;
                    double wave = low * Math.Exp(width * place);
                    double half = wave / (2 * KnotsPerThickness);
                    double smoothing = Math.Pow(Math.Sin(half) / half, 2 * SplineOrder);
                    double factor =
                        weight * width / pieces * Math.Exp(-Math.Pow(wave * distance / Taper, 4)) / smoothing;
                    (double sin, double cos) = Math.SinCos(wave * distance);
                    for (int i = 0; i < PointsPerPanel; i++)
                    {
                        double lagrange = factor * Lagrange(i, place);
                        cosines[(panel * PointsPerPanel) + i] += lagrange * cos;
                        sines[(panel * PointsPerPanel) + i] += lagrange * sin;
                    }
                }
            }
        }

        return (cosines, sines);
    }

    private static double Lagrange(int point, double x)
    {
        double product = 1;
        for (int other = 0; other < PointsPerPanel; other++)
        {
            if (other != point)
                product *= (x - PanelRule[other].X) / (PanelRule[point].X - PanelRule[other].X);
        }

        return product;
    }
}
