using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Fronts;
using Beachmark.Geometry;

namespace Beachmark.Face.Stepping;

/// <summary>The growth per cycle, for a K per unit load and a residual K. It may step.</summary>
internal delegate double Speed(double perUnitLoad, double residual);

/// <summary>What is fixed for one front through a step.</summary>
/// <param name="Start">The front and its K at the start.</param>
/// <param name="Response">How its K answers an advance.</param>
/// <param name="Allowed">The farthest that each node may advance.</param>
internal sealed record StepFront(FrontK Start, FrontResponse Response, double[] Allowed)
{
    // The least cosine between the normals and x at which a front counts as square to the plate.
    private const double Square = 0.75;

    /// <summary>
    /// 1 or -1 if the nodes advance along x, and 0 if along their normals. The front of a through crack keeps its shape
    /// for many thicknesses, over which nodes that followed the normals would wander off it.
    /// </summary>
    public int AlongX { get; } = DirectionOf(Start.Front);

    private static int DirectionOf(Front front)
    {
        int direction = front.Closed ? 0 : Math.Sign(front.Nodes[^1].Imaginary - front.Nodes[0].Imaginary);
        for (int i = 0; i < front.Count; i++)
        {
            if (direction * front.Normal(i).Real < Square)
                return 0;
        }

        return direction;
    }
}

/// <summary>
/// One front as it moves through the substeps of a step, with K modelled as its first value, changed by the front's
/// response and by the drift. Each substep is implicit, so a steep law or a step at a threshold needs no short steps:
/// a stretch that would overrun its K creeps along at the threshold.
/// </summary>
internal sealed class MovingFront
{
    // K is taken at the middle of a substep, and this much later for the change of speed. That damps the zigzag that
    // the midpoint rule leaves in stiff waves, and keeps its order.
    private const double Damping = 0.25;

    // The linear response is not trusted to lower K further than this.
    private const double LeastScale = 0.05;

    private const double MostCoasting = 2;
    private const int MostIterations = 40;

    private readonly StepFront given;
    private readonly Drift drift;
    private readonly Speed speed;
    private readonly int count;

    // The relative change of K up to the last substep, from that one's advances, and from this trial's.
    private readonly float[] settled;
    private readonly float[] byLastAdvances;
    private readonly float[] byAdvances;

    private readonly double[] lastAdvances;
    private readonly double[] advances;

    // The count in this trial and in the last substep, and this trial's expected advance over that one's.
    private double cycles;
    private double lastCycles;
    private double coasting;

    public MovingFront(StepFront given, Drift drift, Speed speed)
    {
        this.given = given;
        this.drift = drift;
        this.speed = speed;
        Front = given.Start.Front;
        count = Front.Count;
        settled = new float[count];
        byLastAdvances = new float[count];
        byAdvances = new float[count];
        lastAdvances = new double[count];
        advances = new double[count];
    }

    public Front Front { get; private set; }

    /// <summary>The highest speed at the start, over the advance that is allowed there.</summary>
    public double FirstPace()
    {
        double most = 0;
        for (int i = 0; i < count; i++)
            most = Math.Max(most, speed(given.Start.PerUnitLoad[i], given.Start.Residual[i]) / given.Allowed[i]);
        return most;
    }

    /// <summary>Starts a trial of a substep of that many cycles from the last speeds.</summary>
    public void Begin(double substepCycles)
    {
        cycles = substepCycles;

        // When the fronts slow down, the count grows without their advance doing so.
        coasting = Math.Min(cycles / lastCycles, MostCoasting);
        for (int i = 0; i < count; i++)
        {
            advances[i] = lastAdvances[i] * coasting;
            byAdvances[i] = (float)(byLastAdvances[i] * coasting);
        }
    }

    /// <summary>
    /// One Gauss-Seidel sweep. Returns the largest change, as a share of the advance that is allowed.
    /// </summary>
    /// <param name="clock">The clock at the middle of the substep.</param>
    /// <param name="most">The share of its allowed advance beyond which a node does not go.</param>
    /// <param name="tolerance">As a share of the same.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Sweep(double clock, double most, double tolerance)
    {
        double largest = 0;
        for (int i = 0; i < count; i++)
        {
            double allowed = given.Allowed[i];
            double change = SolveNode(i, clock, most * allowed, tolerance * allowed) - advances[i];
            if (change == 0)
                continue;
            advances[i] += change;
            Rows.AddScaled(byAdvances, (float)change, given.Response.Columns[i]);
            largest = double.MaxNative(largest, Math.Abs(change) / allowed);
        }

        return largest;
    }

    /// <summary>The integral along the front of the square of this trial's advance.</summary>
    public double SquaredAdvance()
    {
        double[] chords = given.Start.Front.Chords;
        double sum = 0;
        for (int i = 0; i < chords.Length; i++)
        {
            double next = advances[Front.Next(i)];
            sum += chords[i] * ((advances[i] * advances[i]) + (next * next)) / 2;
        }

        return sum;
    }

    /// <summary>The share of a whole step that this trial takes.</summary>
    public double TrialShare(double distortion)
    {
        Span<Complex> moves = count <= 256 ? stackalloc Complex[count] : new Complex[count];
        for (int i = 0; i < count; i++)
            moves[i] = Move(Front, i) * advances[i];
        return ShareOfStep(moves, distortion);
    }

    /// <summary>The share of a whole step that has been taken.</summary>
    public double TakenShare(double distortion)
    {
        Span<Complex> moves = count <= 256 ? stackalloc Complex[count] : new Complex[count];
        for (int i = 0; i < count; i++)
            moves[i] = Front.Nodes[i] - given.Start.Front.Nodes[i];
        return ShareOfStep(moves, distortion);
    }

    /// <summary>Makes the trial's advances, along the normals that the front has halfway.</summary>
    public void Accept()
    {
        Front = Moved(Moved(Front, 0.5), 1);
        lastCycles = cycles;
        for (int i = 0; i < count; i++)
        {
            settled[i] += byAdvances[i];
            lastAdvances[i] = advances[i];
            byLastAdvances[i] = byAdvances[i];
        }
    }

    /// <summary>The front now, with the K that the model gives at that clock.</summary>
    public FrontK Snapshot(double clock)
    {
        double[] perUnitLoad = new double[count];
        double[] residual = new double[count];
        for (int i = 0; i < count; i++)
        {
            double scale = Math.Max(LeastScale, 1 + settled[i]);
            perUnitLoad[i] = (scale * given.Start.PerUnitLoad[i]) + (clock * drift.PerUnitLoad[i]);
            residual[i] = (scale * given.Start.Residual[i]) + (clock * drift.Residual[i]);
        }

        return new FrontK(Front, perUnitLoad, residual);
    }

    private Complex Move(Front normals, int node) => given.AlongX == 0 ? normals.Move(node) : given.AlongX;

    private Front Moved(Front normals, double share)
    {
        var nodes = new Complex[count];
        for (int i = 0; i < count; i++)
            nodes[i] = Front.Nodes[i] + (Move(normals, i) * (share * advances[i]));
        return new Front(nodes, Front.Closed);
    }

    // A step ends when a node has advanced as far as is allowed, or an edge has been distorted as much.
    private double ShareOfStep(ReadOnlySpan<Complex> moves, double distortion)
    {
        double[] chords = given.Start.Front.Chords;
        double share = 0;
        for (int i = 0; i < count; i++)
            share = Math.Max(share, Euclid.Norm(moves[i]) / given.Allowed[i]);
        for (int i = 0; i < chords.Length; i++)
            share = Math.Max(share, Euclid.Norm(moves[Front.Next(i)] - moves[i]) / (distortion * chords[i]));
        return share;
    }

    // The advance that equals the growth at the K which it leaves. More advance leaves less K, so the root lies between
    // any guess and the growth at that guess. Bisection alternates with false position, since the law may step.
    private double SolveNode(int i, double clock, double most, double tolerance)
    {
        // The first substep has no earlier speed to differ from.
        double lateness = lastCycles == 0 ? 0 : Damping;
        double scale = 1 + settled[i] + ((0.5 + lateness) * byAdvances[i]) - (lateness * coasting * byLastAdvances[i]);
        double stiffness = (0.5 + lateness) * given.Response.Diagonal[i];
        double guess = advances[i];
        double perSpeed = given.AlongX == 0 ? cycles : cycles / Math.Abs(Front.Normal(i).Real);
        double Excess(double advance)
        {
            double left = double.MaxNative(LeastScale, scale - (stiffness * (advance - guess)));
            double perUnitLoad = (left * given.Start.PerUnitLoad[i]) + (clock * drift.PerUnitLoad[i]);
            double residual = (left * given.Start.Residual[i]) + (clock * drift.Residual[i]);
            return double.MinNative(most, perSpeed * speed(perUnitLoad, residual)) - advance;
        }

        double a = guess;
        double atA = Excess(a);
        double b = a + atA;
        if (Math.Abs(atA) <= tolerance)
            return b;
        double atB = Excess(b);
        if (atA * atB >= 0)
            return b;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            double c = int.IsEvenInteger(iteration) ? ((a * atB) - (b * atA)) / (atB - atA) : (a + b) / 2;
            if (Math.Abs(b - a) <= tolerance || Math.Abs(atB) <= tolerance)
                return ((a * atB) - (b * atA)) / (atB - atA);
            double atC = Excess(c);
            if (atC * atB < 0)
            {
                a = b;
                atA = atB;
            }

            b = c;
            atB = atC;
        }

        return b;
    }
}
