namespace Beachmark;

/// <summary>The material's constants, other than its growth law. Give only what the case needs.</summary>
public sealed record Material
{
    /// <summary>The crack fractures when K at the peak load reaches this.</summary>
    public double? Toughness { get; init => field = Require.Positive(value, "material.toughness"); }
}
