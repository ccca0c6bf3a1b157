using Beachmark.Numerics;
using Beachmark.Tests.Support;
using MathNet.Numerics.LinearAlgebra;

namespace Beachmark.Tests.BoundaryElements;

public sealed class BorderedLuTests
{
    [Fact]
    public void FactorsThatGainAndLoseUnknownsSolveAsAPivotedLuDoes()
    {
        const int Pairs = 200;
        Matrix<double> whole =
            CreateMatrix.Random<double>(2 * Pairs, 2 * Pairs, 5) + (30 * CreateMatrix.DenseIdentity<double>(2 * Pairs));
        var random = new Random(1);
        using var team = new ThreadTeam(2);
        using var lu = new BorderedLu(team);

        // The rows of the whole matrix that are in the factors, in their order there.
        List<int> present = [];
        int unused = 0;
        foreach (int addedPairs in (int[])[75, 1, 0, 4, 13, 25, 2, 40, 7])
        {
            int[] kept =
            [
                .. Enumerable.Range(0, present.Count).Chunk(2).Where(_ => random.Next(8) > 0).SelectMany(pair => pair),
            ];
            present = [.. kept.Select(i => present[i]), .. Enumerable.Range(unused, 2 * addedPairs)];
            unused += 2 * addedPairs;
            Matrix<double> matrix = CreateMatrix.Dense(present.Count, present.Count, (i, j) =>
                whole[present[i], present[j]]
            );
            lu.Keep(kept);
            SetBorder(lu, matrix, kept.Length);
            lu.Factor(Check.Token);

            double[] rightSide = [.. present.Select(row => Math.Sin(row))];
            Vector<double> expected = matrix.Solve(CreateVector.DenseOfArray(rightSide));
            Assert.All(lu.Solve(rightSide).Zip(expected), pair => Assert.Equal(pair.Second, pair.First, 1e-13));
        }
    }

    [Theory]
    [InlineData(1, 1, false)]
    [InlineData(1, 1e12, false)]
    [InlineData(1e-12, 1, true)]
    [InlineData(0, 1, true)]
    public void ASmallPivotIsDetectedButABadlyScaledRowIsNot(double corner, double rowScale, bool needed)
    {
        using var team = new ThreadTeam(1);
        using var lu = new BorderedLu(team);
        lu.Border(2);
        lu.Set(0, 0, corner, 1, rowScale, 3 * rowScale);
        lu.Factor(Check.Token);
        Assert.Equal(needed, lu.NeededPivoting);
    }

    [Fact]
    public void APivotThatARemovalCancelsIsDetected()
    {
        using var team = new ThreadTeam(1);
        using var lu = new BorderedLu(team);
        double[,] entries =
        {
            { 1, 0, 1, 0 },
            { 0, 1, 0, 0 },
            { -1, 0, 1, 1 },
            { 0, 0, 1, 1 + 1e-12 },
        };
        SetBorder(lu, CreateMatrix.DenseOfArray(entries), kept: 0);
        lu.Factor(Check.Token);
        Assert.False(lu.NeededPivoting);
        lu.Keep([2, 3]);
        Assert.True(lu.NeededPivoting);
    }

    private static void SetBorder(BorderedLu lu, Matrix<double> a, int kept)
    {
        lu.Border(a.RowCount);
        for (int i = 0; i < a.RowCount; i += 2)
        {
            for (int j = i < kept ? kept : 0; j < a.RowCount; j += 2)
                lu.Set(i, j, a[i, j], a[i, j + 1], a[i + 1, j], a[i + 1, j + 1]);
        }
    }
}
