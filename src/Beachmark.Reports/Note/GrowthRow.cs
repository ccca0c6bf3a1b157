using Beachmark.Growth;

namespace Beachmark.Reports.Note;

/// <summary>The crack at one length of a <see cref="GrowthTable"/>.</summary>
/// <param name="Length">By the table's gauge.</param>
/// <param name="Cycles">The solver's count.</param>
/// <param name="Tip">The one point whose rate, times the multiplier, is the length's.</param>
/// <param name="Multiplier">The table's g.</param>
/// <param name="Rate">The growth of the length per cycle, by the law alone.</param>
/// <param name="State">The solver's state here, or the last one before.</param>
internal sealed record GrowthRow(
    double Length,
    double Cycles,
    Tip Tip,
    double Multiplier,
    double Rate,
    CrackState State
)
{
    /// <summary>How much of the length has been gained so far in no time, as when two cracks link up.</summary>
    public double Jumped { get; init; }

    /// <summary>The solver's next state, if this row lies between two; otherwise null.</summary>
    public CrackState? Next { get; init; }

    /// <summary>How far the row lies toward <see cref="Next"/>.</summary>
    public double Fraction { get; init; }

    /// <summary>The cycles from an earlier row to this one, by the trapezoid rule on 1 / rate.</summary>
    public double CyclesFrom(GrowthRow earlier)
    {
        double growth = Length - earlier.Length - (Jumped - earlier.Jumped);
        return growth == 0 ? 0 : growth * ((1 / earlier.Rate) + (1 / Rate)) / 2;
    }

    /// <summary>A figure of the state, straight between two of them where the row is.</summary>
    public double Read(Func<CrackState, double> figure) =>
        Next is null ? figure(State) : double.Lerp(figure(State), figure(Next), Fraction);
}
