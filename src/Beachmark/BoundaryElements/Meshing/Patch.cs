using System.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>Where an element lies: on an edge, or else on a crack. A tip element starts at its tip.</summary>
internal sealed class Patch(Piece piece, Edge? edge, bool isTip = false)
{
    private Patch[]? halves;

    public Piece Piece => piece;

    public Edge? Edge => edge;

    public bool IsTip => isTip;

    public bool IsOnCrack => edge is null;

    /// <summary>Whether it was split from a longer patch.</summary>
    public bool IsPart { get; private init; }

    public double Length { get; } = piece.Length;

    public Complex Middle { get; } = piece.At(0.5);

    public Patch[] Halves => halves ??= SplitAt(0.5);

    public Patch[] SplitAt(double parameter) => [Part(0, parameter), Part(parameter, 1)];

    public override bool Equals(object? obj) =>
        obj is Patch other
        && other.Piece.From == piece.From
        && other.Piece.To == piece.To
        && other.IsTip == isTip
        && ReferenceEquals(other.Edge, edge);

    public override int GetHashCode() => unchecked((31 * Middle.Real.GetHashCode()) + Middle.Imaginary.GetHashCode());

    private Patch Part(double from, double to) => new(piece.Between(from, to), edge) { IsPart = true };
}
