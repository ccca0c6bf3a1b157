using System.Numerics;

namespace Beachmark.Files.Images;

/// <summary>An image placed in the crack's plane: its top left corner, and the steps of one pixel across and one down.</summary>
internal sealed record Backdrop(GreyImage Image, Complex Corner, Complex Across, Complex Down)
{
    /// <summary>The same after the move that took one polygon to the other.</summary>
    public Backdrop Following(Outline before, Outline after)
    {
        (Complex[] from, Complex[] to) = (before.Points, after.Points);
        Complex factor = (to[to.Length / 2] - to[0]) / (from[from.Length / 2] - from[0]);
        return new Backdrop(Image, to[0] + (factor * (Corner - from[0])), factor * Across, factor * Down);
    }
}
