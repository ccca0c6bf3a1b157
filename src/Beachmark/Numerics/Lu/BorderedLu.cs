using System.Runtime.CompilerServices;

namespace Beachmark.Numerics;

/// <summary>
/// The factors A = L D U of a matrix that gains rows and columns at its end, and loses them anywhere. Each costs a
/// multiple of n^2, where new factors would cost n^3. L and U have ones on their diagonals.
/// </summary>
/// <remarks>
/// Unknowns come and go in pairs. There is no pivoting, since it would undo the reuse, so <see cref="NeededPivoting"/>
/// tells when the leading blocks were too ill conditioned to do without it.
/// </remarks>
internal sealed unsafe class BorderedLu(ThreadTeam team) : IDisposable
{
    // The factors are exact for a matrix that is out by about the growth times the rounding of one number. This much
    // growth still leaves eight digits.
    private const double MostGrowth = 1e8;

    private readonly LuFactors factors = new();
    private readonly LuPanel panel = new(team);
    private readonly LuRemoval removal = new();
    private readonly LuSubstitution substitution = new();

    // The border, from here on, still holds the entries of A.
    private int factored;

    /// <summary>The order of the matrix.</summary>
    public int Count { get; private set; }

    /// <summary>Whether a small pivot may have spoilt the factors.</summary>
    public bool NeededPivoting => !(factors.Growth <= MostGrowth);

    /// <summary>Drops every row and column but those, which must be factored. They are given in rising order.</summary>
    public void Keep(ReadOnlySpan<int> kept)
    {
        int unmoved = 0;
        while (unmoved < kept.Length && kept[unmoved] == unmoved)
            unmoved++;
        if (unmoved < kept.Length)
            removal.Apply(factors, kept, unmoved);
        substitution.ForgetFrom(unmoved);
        factored = kept.Length;
        Count = kept.Length;
    }

    /// <summary>Makes room for a border, up to that order.</summary>
    public void Border(int count)
    {
        factors.Resize(count);
        Count = count;
    }

    /// <summary>Sets a block of two by two entries in the border. Its first row and column are even.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, int column, double topLeft, double topRight, double bottomLeft, double bottomRight)
    {
        bool isLower = row >= column;
        double* block = factors.Entry(row, column);
        block[0] = topLeft;
        block[1] = isLower ? bottomLeft : topRight;
        block[Strips.Width] = isLower ? topRight : bottomLeft;
        block[Strips.Width + 1] = bottomRight;
    }

    /// <summary>Factors the border, one panel at a time.</summary>
    public void Factor(CancellationToken cancellation)
    {
        while (factored < Count)
        {
            cancellation.ThrowIfCancellationRequested();
            factored += panel.Factor(factors, factored, Count - factored);
        }
    }

    /// <summary>The solution. The right-hand side of a row must stay the same for as long as the row is kept.</summary>
    public double[] Solve(ReadOnlySpan<double> rightSide) => substitution.Solve(factors, rightSide[..Count]);

    public void Dispose()
    {
        factors.Dispose();
        panel.Dispose();
        removal.Dispose();
        substitution.Dispose();
    }
}
