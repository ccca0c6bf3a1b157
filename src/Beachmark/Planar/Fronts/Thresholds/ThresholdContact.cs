using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// The nodes' rates where the block's rate steps up, as it does at the threshold of each of its cycles. Between the
/// slow and the fast stretches the front creeps with K exactly on the step, at a rate that the law does not give.
/// That is an obstacle problem. With A the <see cref="ResponseMatrix"/>, each rate V lies on its
/// <see cref="Staircase"/> at the predicted K + lookAhead (A V - trend). So a step stays sharp, and is not stiff.
/// </summary>
/// <remarks>
/// It is solved twice. The first pass has no trend, so a node that only passes a step does so early, by the
/// look-ahead. The second takes the first's A V as the trend, which removes that error to first order.
/// </remarks>
internal sealed unsafe class ThresholdContact(MovingFronts fronts, NodeRates rates) : IDisposable
{
    // About the best for a creeping stretch of a few tens of nodes.
    private const double OverRelaxation = 1.6;

    // The sweeps converge slowly only as a whole front reaches a step, where any rate between its treads will do.
    private const int MostSweepsPerNode = 4;

    // The rates are solved to this fraction of a step's tolerance, relative to their mean.
    private const double RateTolerance = 0.5;

    // Rice's response is only near that of an approximate method, so the method's own corrects it this many times.
    private const int MostCorrections = 3;

    private readonly ResponseMatrix response = new(rates);
    private readonly Staircase[] staircases = new Staircase[Resolution.MaxNodes];
    private readonly Stair[] stairs = new Stair[Resolution.MaxNodes];
    private readonly double[] drivingK = FrontShape.NodeArray();
    private readonly double[] spacing = FrontShape.NodeArray();
    private readonly double[] clockFloor = FrontShape.NodeArray();
    private readonly double[] nodeRates = FrontShape.NodeArray();

    // The results of the two passes at the last stage, from which this stage's start.
    private readonly double[] firstRates = FrontShape.NodeArray();
    private readonly double[] secondRates = FrontShape.NodeArray();

    // A V per cycle, and the trend per unit of the clock.
    private readonly double[] rateOfK = FrontShape.NodeArray();
    private readonly double[] trend = FrontShape.NodeArray();
    private int count;
    private double lookAhead;
    private double area;
    private double perimeter;
    private double disagreement;

    // The area that all the fronts sweep per cycle, as the clock counts it. It follows the rates as they are solved.
    private double areaRate;

    /// <summary>Replaces the law's rates in the fronts' speeds by those that respect the steps.</summary>
    /// <param name="group">Its speeds are per cycle.</param>
    /// <param name="lookAhead">In units of the clock.</param>
    /// <param name="othersAreaRate">The <see cref="Front.AreaRate"/> of all the other groups' fronts.</param>
    /// <returns>The area per cycle by which the two passes differ, as a fraction of what the clock counts.</returns>
    public double Solve(FrontGroup group, double lookAhead, double othersAreaRate)
    {
        this.lookAhead = lookAhead;
        area = fronts.Area;
        areaRate = othersAreaRate;
        perimeter = 0;
        count = 0;
        foreach (Front front in group.Fronts)
        {
            perimeter += front.Shape.Perimeter;
            for (int i = 0; i < front.Count; i++, count++)
            {
                staircases[count] = front.Steps.Staircases[i];
                clockFloor[count] = front.Steps.OnsetRates[i];
                drivingK[count] = front.DrivingK[i];
                spacing[count] = front.Shape.Spacing[i];
                nodeRates[count] = front.Speeds[i];
                bool isKnown = front.Steps.SolvedCount == front.Count;
                firstRates[count] = isKnown ? front.Steps.FirstRates[i] : front.Speeds[i];
                secondRates[count] = isKnown ? front.Steps.SecondRates[i] : front.Speeds[i];
                areaRate += spacing[count] * Math.Max(nodeRates[count], clockFloor[count]);
            }
        }

        var kernel = new Kernel(this, group);
        Simd.Run(ref kernel);

        int first = 0;
        foreach (Front front in group.Fronts)
        {
            Array.Copy(nodeRates, first, front.Speeds, 0, front.Count);
            Array.Copy(firstRates, first, front.Steps.FirstRates, 0, front.Count);
            Array.Copy(nodeRates, first, front.Steps.SecondRates, 0, front.Count);
            front.Steps.SolvedCount = front.Count;
            first += front.Count;
        }

        return disagreement;
    }

    public void Dispose() => response.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveTwice<T>(FrontGroup group)
        where T : struct, ISimd<T>
    {
        response.Assemble<T>(group);
        Array.Clear(stairs, 0, count);
        Array.Clear(trend, 0, count);
        fixed (double* perCycle = rateOfK)
        {
            StartFrom<T>(firstRates, perCycle);
            SolveOnce<T>(perCycle);
            double firstSwept = SweptArea();
            double firstAreaRate = areaRate;

            // The second pass is likely to change the rates as it did at the last stage.
            for (int i = 0; i < count; i++)
            {
                trend[i] = perCycle[i] * area / areaRate;
                secondRates[i] += nodeRates[i] - firstRates[i];
                firstRates[i] = nodeRates[i];
            }

            StartFrom<T>(secondRates, perCycle);
            SolveOnce<T>(perCycle);
            disagreement = Math.Abs(SweptArea() - firstSwept) / Math.Max(areaRate, firstAreaRate);
        }
    }

    // Takes those rates as the first guess, for the nodes that are near a step.
    private void StartFrom<T>(double[] guesses, double* perCycle)
        where T : struct, ISimd<T>
    {
        for (int i = 0; i < count; i++)
        {
            if (staircases[i].HasSteps)
                SetRate(i, Math.Max(0, guesses[i]));
        }

        Array.Clear(rateOfK, 0, count);
        AddResponse<T>(nodeRates, perCycle);
    }

    private double SweptArea()
    {
        double sum = 0;
        for (int i = 0; i < count; i++)
            sum += spacing[i] * nodeRates[i];
        return sum;
    }

    private void SolveOnce<T>(double* perCycle)
        where T : struct, ISimd<T>
    {
        bool changed = Relax<T>(perCycle);
        for (int pass = 0; changed && pass < MostCorrections && fronts is DirectFront direct; pass++)
        {
            direct.FindRateOfK(rates, nodeRates, rateOfK);
            changed = Relax<T>(perCycle);
        }
    }

    // Nonlinear successive over-relaxation. Only the creeping nodes keep changing, and only changes cost columns.
    // Returns whether any rate had to change.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Relax<T>(double* perCycle)
        where T : struct, ISimd<T>
    {
        double tolerance = RateTolerance * fronts.Resolution.StepTolerance / perimeter;
        for (int sweep = 0; sweep < MostSweepsPerNode * count; sweep++)
        {
            double largestChange = 0;
            for (int first = 0; first < count; first += Simd.Block)
                largestChange = Math.Max(largestChange, RelaxBlock<T>(first, perCycle));
            if (largestChange <= tolerance * areaRate)
                return sweep > 0;
        }

        return true;
    }

    // Eight nodes in turn. Each sees the changes of those before it, and the other nodes see all eight at once.
    // Returns the largest change.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RelaxBlock<T>(int first, double* perCycle)
        where T : struct, ISimd<T>
    {
        double* changes = stackalloc double[Simd.Block];
        double cyclesAhead = lookAhead * area / areaRate;
        double reliefPerDiagonal = -cyclesAhead / OverRelaxation;
        double largestChange = 0;
        for (int index = 0; index < Simd.Block; index++)
        {
            int i = first + index;
            changes[index] = 0;
            if (!staircases[i].HasSteps)
                continue;
            double rateOfOwnK = perCycle[i];
            for (int earlier = 0; earlier < index; earlier++)
                rateOfOwnK += response[i, first + earlier] * changes[earlier];
            double before = nodeRates[i];
            double relief = reliefPerDiagonal * response[i, i];
            double kAtRest = drivingK[i] - (lookAhead * trend[i]) + (relief * before) + (cyclesAhead * rateOfOwnK);

            // A node seldom leaves its stair from one sweep to the next.
            if (!stairs[i].Meets(kAtRest, relief))
                stairs[i] = staircases[i].StairAt(kAtRest, relief);
            double after = stairs[i].Intersect(kAtRest, relief);
            changes[index] = after - before;
            largestChange = double.MaxNative(largestChange, Math.Abs(after - before));
            SetRate(i, after);
        }

        if (largestChange > 0)
            response.AddColumns<T>(first, changes, perCycle);
        return largestChange;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetRate(int i, double rate)
    {
        areaRate +=
            spacing[i] * (double.MaxNative(rate, clockFloor[i]) - double.MaxNative(nodeRates[i], clockFloor[i]));
        nodeRates[i] = rate;
    }

    private void AddResponse<T>(double[] speeds, double* perCycle)
        where T : struct, ISimd<T>
    {
        fixed (double* all = speeds)
        {
            for (int first = 0; first < count; first += Simd.Block)
                response.AddColumns<T>(first, all + first, perCycle);
        }
    }

    private readonly struct Kernel(ThresholdContact contact, FrontGroup group) : ISimdKernel
    {
        public void Run<T>()
            where T : struct, ISimd<T> => contact.SolveTwice<T>(group);
    }
}
