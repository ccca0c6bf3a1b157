using Beachmark.Growth;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;
using Beachmark.Planar.Perturbation;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Planar;

public class RiceKernelTests
{
    [Theory]
    [InlineData(512, 40, 1)]
    [InlineData(256, 40, 1)]
    [InlineData(128, 40, 1)]
    [InlineData(512, 136, 3)]
    public void FusedKernelMatchesTheScalarOracle(int bits, int n, int threads)
    {
        double[] Wave(Func<double, double> f) => [.. Enumerable.Range(0, n).Select(i => f(2 * Math.PI * i / n))];
        var shape = new FrontShape();
        shape.Update(n, Wave(t => Math.Cos(t) + (0.2 * Math.Cos(2 * t))), Wave(t => (0.7 * Math.Sin(t)) + (0.1 * Math.Cos(3 * t))));
        double[] k = Wave(t => 1 + (0.3 * Math.Sin(t))), ux = Wave(t => Math.Sin(2 * t)), uy = Wave(t => Math.Exp(Math.Cos(t)));
        double[,] w = new double[n, n];
        using NativeMatrix start = new(n, n), next = new(n, n), sum = new(n, n);
        for (int i = 0; i < n * n; i++) start[i / n, i % n] = w[i / n, i % n] = 1 + Math.Pow(k[i / n] - k[i % n], 2);

        using var team = new ThreadTeam(threads);
        using var kernel = new RiceKernel(team, bits);
        kernel.UseStencil(6);
        kernel.Evaluate(shape, k, (ux, uy), new InfluenceUpdate(start, next, start, 0.5, sum, start, 0.25));

        var oracle = new ScalarRice(shape, k, w, ux, uy, 6);
        for (int i = 0; i < n; i++)
        {
            Assert.Equal(oracle.KRate(i), kernel.KRate[i], 1e-10);
            for (int j = i; j < n; j++)
            {
                double rate = oracle.WRate(i, j);
                Assert.Equal(w[i, j] + (0.5 * rate), next[i, j], 1e-9);
                Assert.Equal(next[i, j], next[j, i]);
                if (j > i) Assert.Equal(w[i, j] + (0.25 * rate), sum[i, j], 1e-9);
            }
        }
    }

    [Fact]
    public void AStepAllocatesNothing()
    {
        FatigueCase grown = RandomOutlines.Case(2) with { Crack = new PlanarCrack(Outline.Flower(1, 4, 0.3)), Law = new ParisLaw(1, 3, 1) };
        var job = new Job(grown, null, Check.Token);
        var resolution = new Resolution(2);
        var initial = InitialFront.Of((PlanarCrack)grown.Crack, resolution, job);
        using var front = new PerturbedFront(1);
        using var stepper = new FrontStepper(front, new RateCurve(job, new(1, 0, 0, 1)), initial.Frame, () => { });
        double[] x = FrontShape.NodeArray(), y = FrontShape.NodeArray();
        long Allocated()
        {
            front.Start(new Nodes(initial.Front.Place(resolution, x, y), x, y), resolution, _ => { });
            stepper.Reset(resolution);
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < 20; step++)
            {
                stepper.Step();
                front.Accept();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first pass builds the shared tables of each node count.
        Allocated();
        Assert.Equal(0, Allocated());
    }
}
