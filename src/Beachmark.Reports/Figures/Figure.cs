namespace Beachmark.Reports.Figures;

/// <summary>The size of every figure, in pixels.</summary>
internal static class Figure
{
    public const int Width = 800;
    public const int Height = 560;
}
