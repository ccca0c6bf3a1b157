using Beachmark.Numerics;
using Beachmark.Planar.Fronts;
using Beachmark.Planar.Perturbation;

namespace Beachmark.Benchmarks;

/// <summary>The dense kernels on one thread, against OpenBLAS's dgemm and the core's peak.</summary>
internal static class KernelSpeed
{
    private const int N = 256;

    private const string Dgemm = """
        import timeit, numpy
        def rate(n):
            a, b, c = numpy.random.rand(3, n, n)
            return 2e-9 * n ** 3 / min(timeit.repeat(lambda: numpy.matmul(a, b, out=c), number=1, repeat=30))
        print(max(rate(256), rate(1024)))
        """;

    public static void Run(Baselines baselines)
    {
        double? dgemm = baselines.Python(Dgemm, 1);
        double peak = MachinePeak.Measure();
        Console.WriteLine(
            Invariant(
                $"| Kernel | GFLOP/s | Share of dgemm ({Baselines.Cell(dgemm, "F0")}) | Share of the peak ({peak:F0} in doubles, {2 * peak:F0} in singles) |\n|---|---|---|---|"
            )
        );
        foreach (
            (string name, bool singles, double rate) in Rice()
                .Append(("2D factorisation, 512 unknowns", false, Factorisation(512)))
        )
        {
            Console.WriteLine(
                Invariant(
                    $"| {name} | {rate:F0} | {Baselines.Cell(rate / dgemm, "F2")} | {rate / peak / (singles ? 2 : 1):F2} |"
                )
            );
        }
    }

    // One whole evaluation of Rice's equations, counted as 5 N^3 flops.
    private static IEnumerable<(string Name, bool Singles, double Rate)> Rice()
    {
        var grid = PeriodicGrid.Of(N);
        List<Front> fronts = [new(null!, new Nodes(N, grid.Cos, [.. grid.Sin.Select(y => y / 2)]))];
        grid.Sin.CopyTo(fronts[0].Velocity.X, 0);
        using NativeMatrix w = new(N, N);
        using NativeMatrix next = new(N, N);
        using NativeMatrix sum = new(N, N);
        using NativeMatrix k = new(N, 1);
        using NativeMatrix rates = new(N, 1);
        using var team = new ThreadTeam(1);
        w.Fill(1);
        k.Fill(1);
        foreach (
            (int bits, bool singles) in ((int[])[512, 256, 128])
                .Where(bits => bits <= Simd.WidestBits)
                .SelectMany(bits => ((int, bool)[])[(bits, false), (bits, true)])
        )
        {
            using var kernel = new RiceKernel(team, bits) { AllowedNoise = singles ? 1 : 0 };
            kernel.UseStencil(new Resolution(Resolution.UsualLevel).Stencil);
            double rate =
                5e-9
                * N
                * N
                * N
                / Timing.Best(
                    () => kernel.Evaluate(fronts, 0, k, rates, new StageUpdate(w, next, w, 0.5, sum, w, 0.1)),
                    10
                );
            yield return (Invariant($"Front rates, {bits} bits, {(singles ? "singles" : "doubles")}"), singles, rate);
        }
    }

    // Counted as 2/3 n^3 flops, with the filling of the matrix included in the time.
    private static double Factorisation(int n)
    {
        var random = new Random(1);
        double[][] columns =
        [
            .. Enumerable
                .Range(0, n)
                .Select(j => Enumerable.Range(0, n).Select(i => i == j ? n : random.NextDouble()).ToArray()),
        ];
        using var team = new ThreadTeam(1);
        using var lu = new BorderedLu(team);
        void FillAndFactor()
        {
            lu.Keep([]);
            lu.Border(n);
            for (int j = 0; j < n; j += 2)
            {
                double[] left = columns[j];
                double[] right = columns[j + 1];
                for (int i = 0; i < n; i += 2)
                    lu.Set(i, j, left[i], right[i], left[i + 1], right[i + 1]);
            }

            lu.Factor(CancellationToken.None);
        }

        return 2e-9 / 3 * n * n * n / Timing.Best(FillAndFactor);
    }
}
