using Beachmark.Numerics;
using Beachmark.Planar.Fronts;
using Beachmark.Planar.Perturbation;

namespace Beachmark.Benchmarks;

/// <summary>One whole evaluation of Rice's equations on one thread, counted as 5 N^3 flops, against OpenBLAS's dgemm.</summary>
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
        Console.WriteLine($"| Vector bits | Products in | GFLOP/s | Share of dgemm ({Baselines.Cell(dgemm, "F0")} GFLOP/s) |\n|---|---|---|---|");
        var grid = PeriodicGrid.Of(N);
        List<Front> fronts = [new(null!, new Nodes(N, grid.Cos, [.. grid.Sin.Select(y => y / 2)]))];
        grid.Sin.CopyTo(fronts[0].Velocity.X, 0);
        using NativeMatrix w = new(N, N), next = new(N, N), sum = new(N, N), k = new(N, 1), rates = new(N, 1);
        using var team = new ThreadTeam(1);
        w.Fill(1);
        k.Fill(1);
        foreach ((int bits, bool singles) in ((int[])[512, 256, 128]).Where(bits => bits <= Simd.WidestBits).SelectMany(bits => ((int, bool)[])[(bits, false), (bits, true)]))
        {
            using var kernel = new RiceKernel(team, bits) { Noise = singles ? 1 : 0 };
            kernel.UseStencil(new Resolution(Resolution.UsualLevel).Stencil);
            double rate = 5e-9 * N * N * N / Timing.Best(() => kernel.Evaluate(fronts, 0, k, rates, new InfluenceUpdate(w, next, w, 0.5, sum, w, 0.1)), 10);
            Console.WriteLine(Invariant($"| {bits} | {(singles ? "singles" : "doubles")} | {rate:F0} | {Baselines.Cell(rate / dgemm, "F2")} |"));
        }
    }
}
