using Beachmark.Face;
using Beachmark.Face.Algebra;
using Beachmark.Face.Elasticity;
using Beachmark.Face.Interaction;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;
using Beachmark.Numerics;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Face;

public sealed class KernelTests
{
    // A wave k (cos phi, sin phi) along the face decays as exp(-k depth). The half-space is the crack, its mirror
    // image, and the energy freed by releasing the traction t = (2 nu cos phi, k d sin^2 phi) exp(-k d) that they
    // leave.
    [Theory]
    [InlineData(0.7, 0.4, 1.5, 0.3)]
    [InlineData(-1.2, 2.0, 0.9, 0.5)]
    [InlineData(0.3, 0.0, 1.0, 0.2)]
    public void TheHalfSpaceKernelEqualsItsFourierForm(double x, double y, double eta, double nu)
    {
        double[] fourier = new double[4];
        foreach ((double angle, double angleWeight) in LineRule.Gauss(40))
        {
            (double sin, double cos) = Math.SinCos(angle * Math.PI / 2);
            foreach ((double share, double waveWeight) in LineRule.Gauss(100))
            {
                const double Shortest = 25;
                double k = Shortest * share;
                double weight = Shortest * angleWeight * waveWeight;
                double direct = Math.Exp(-k * Math.Abs(y - eta));
                double image = Math.Exp(-k * (y + eta));
                double lateral = 2 * nu * cos;
                double normal = k * sin * sin;
                (double odd, double even) = Math.SinCos(k * cos * x);
                fourier[0] += weight * even * (direct + (image * (1 - (2 * lateral * lateral))));
                fourier[1] -= weight * odd * image * 2 * lateral * normal * eta;
                fourier[2] += weight * odd * image * 2 * lateral * normal * y;
                fourier[3] += weight * even * (direct - (image * (1 + (2 * normal * normal * y * eta))));
            }
        }

        Assert.Equal(fourier, Kernel<PortableSingles>(x, y, eta, nu), (a, b) => Math.Abs(a - b) < 1e-5);
        if (Singles.AreWide)
            Assert.Equal(fourier, Kernel<WideSingles>(x, y, eta, nu), (a, b) => Math.Abs(a - b) < 1e-5);
    }

    // The reference is minus the divergence of M in both points, by central differences.
    [Theory]
    [InlineData(0.7, 0.4, 1.5, 0.3)]
    [InlineData(-1.2, 0.3, 0.2, 0.5)]
    [InlineData(1.5, 1.0, 0.1, 0.0)]
    public unsafe void TheStressKernelIsTheDivergenceOfTheEnergysKernel(double x, double y, double eta, double nu)
    {
        const double Step = 0.02;
        double divergence = 0;
        foreach ((int p, int q) in (ReadOnlySpan<(int, int)>)[(1, 1), (1, -1), (-1, 1), (-1, -1)])
        {
            double byP = p * Step;
            double byQ = q * Step;
            double sum =
                Kernel<PortableSingles>(x + byP - byQ, y, eta, nu)[0]
                + Kernel<PortableSingles>(x + byP, y, eta + byQ, nu)[1]
                + Kernel<PortableSingles>(x - byQ, y + byP, eta, nu)[2]
                + Kernel<PortableSingles>(x, y + byP, eta + byQ, nu)[3];
            divergence += p * q * sum / (4 * Step * Step);
        }

        static PortableSingles All(double value) => PortableSingles.All((float)value);
        PortableSingles stress = StressKernel
            .Whole(FaceBody.HalfSpace(nu))
            .At(All(x), All(y), All(eta), All(0), All(0));
        Check.Near(-divergence, *(float*)&stress, 3e-3);
    }

    // With a kernel of 1 a rule gives the product of the two areas, or half of it for an element with itself.
    [Fact]
    public void EveryRuleIntegratesAConstant()
    {
        static double Area(ElementKind kind) => kind == ElementKind.Ring ? 1 : 0.5;
        for (int index = 0; index < RuleSet.Count; index++)
        {
            PairRule rule = RuleSet.Of(0)[index];
            bool isSelf = index < 16 && (Contact)(index % 8) is Contact.RingWithItself or Contact.TriangleWithItself;
            double total = rule
                .Parts.SelectMany(part => part.Links)
                .SelectMany(links => links)
                .Sum(link => (double)link.Weight);
            total += rule.Lines.SelectMany(lines => lines.Terms).Sum(term => (double)term.Weight);
            Check.Near(Area(rule.OuterKind) * Area(rule.InnerKind) / (isSelf ? 2 : 1), total, 1e-6);
        }
    }

    [Fact]
    public unsafe void TheFactorSolvesAKnownSystem()
    {
        const int Size = 77;
        static float Entry(int i, int j) => 1f / (1 + Math.Abs(i - j));
        using var matrix = new StiffnessMatrix();
        using var team = new ThreadTeam(2);
        matrix.Clear(Size);
        float[] load = new float[Size];
        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j < Size; j++)
            {
                matrix.Row(i)[j] = Entry(i, j) / 2;
                load[i] += Entry(i, j) * MathF.Sin(j);
            }
        }

        matrix.AddTranspose();
        Assert.True(matrix.Factor(team));
        Assert.Equal(Enumerable.Range(0, Size).Select(j => MathF.Sin(j)), matrix.Solve(load), (a, b) =>
            Math.Abs(a - b) < 1e-4
        );
    }

    private static unsafe double[] Kernel<T>(double x, double y, double eta, double nu)
        where T : unmanaged, ISingles<T>
    {
        var kernel = new FaceKernel<T>(FaceBody.HalfSpace(nu));
        kernel.Matrix(T.All((float)x), T.All((float)y), T.All((float)eta), out T xx, out T xy, out T yx, out T yy);
        return [*(float*)&xx, *(float*)&xy, *(float*)&yx, *(float*)&yy];
    }
}
