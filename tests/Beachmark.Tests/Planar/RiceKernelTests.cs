using Beachmark.Numerics;
using Beachmark.Planar.Fronts;
using Beachmark.Planar.Perturbation;

namespace Beachmark.Tests.Planar;

public class RiceKernelTests
{
    [Theory]
    [InlineData(512, 40, 1, false)]
    [InlineData(256, 40, 1, false)]
    [InlineData(128, 40, 1, false)]
    [InlineData(512, 136, 3, false)]
    [InlineData(512, 40, 1, true)]
    [InlineData(256, 40, 1, true)]
    [InlineData(128, 40, 1, true)]
    [InlineData(512, 136, 3, true)]
    public void FusedKernelMatchesTheScalarOracle(int bits, int n, int threads, bool singles)
    {
        double[] Wave(Func<double, double> f) => [.. Enumerable.Range(0, n).Select(i => f(2 * Math.PI * i / n))];
        var front = new Front(
            null!,
            new Nodes(
                n,
                Wave(t => Math.Cos(t) + (0.2 * Math.Cos(2 * t))),
                Wave(t => (0.7 * Math.Sin(t)) + (0.1 * Math.Cos(3 * t)))
            )
        );
        double[] k = Wave(t => 1 + (0.3 * Math.Sin(t)));
        double[] ux = Wave(t => Math.Sin(2 * t));
        double[] uy = Wave(t => Math.Exp(Math.Cos(t)));
        ux.CopyTo(front.Velocity.X, 0);
        uy.CopyTo(front.Velocity.Y, 0);
        double[,] w = new double[n, n];
        using NativeMatrix start = new(n, n);
        using NativeMatrix next = new(n, n);
        using NativeMatrix sum = new(n, n);
        using NativeMatrix column = new(n, 1);
        using NativeMatrix rates = new(n, 1);
        for (int i = 0; i < n * n; i++)
        {
            w[i / n, i % n] = 1 + Math.Pow(k[i / n] - k[i % n], 2);
            start[i / n, i % n] = w[i / n, i % n];
            column[i % n, 0] = k[i % n];
        }

        using var team = new ThreadTeam(threads);
        using var kernel = new RiceKernel(team, bits) { AllowedNoise = singles ? 1 : 0 };
        kernel.UseStencil(6);
        kernel.Evaluate([front], 0, column, rates, new StageUpdate(start, next, start, 0.5, sum, start, 0.25));

        // Halfway along a line that does not move, W is as it was.
        using NativeMatrix ratesAlone = new(n, 1);
        kernel.EvaluateK([front], 0, column, ratesAlone, new LinearInfluence(start, start, 0.5));

        // Single precision loses its 6e-8 times the speed over the spacing.
        var oracle = new ScalarRice(front.Shape, k, w, ux, uy, 6);
        double within = singles ? 1e-6 * n : 1e-9;
        for (int i = 0; i < n; i++)
        {
            Assert.Equal(oracle.KRate(i), rates[i, 0], 1e-10);
            Assert.Equal(oracle.KRate(i), ratesAlone[i, 0], 1e-10);
            for (int j = i; j < n; j++)
            {
                double rate = oracle.WRate(i, j);
                Assert.Equal(w[i, j] + (0.5 * rate), next[i, j], within);
                Assert.Equal(next[i, j], next[j, i]);
                if (j > i)
                    Assert.Equal(w[i, j] + (0.25 * rate), sum[i, j], within);
            }
        }
    }
}
