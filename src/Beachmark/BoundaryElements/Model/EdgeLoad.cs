using System.Diagnostics;
using System.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>A condition on an edge, in the solver's frame.</summary>
/// <param name="Condition">The user's.</param>
/// <param name="Traction">From a point and the unit tangent there. A fixed component of it is not used.</param>
internal sealed record EdgeLoad(BoundaryCondition Condition, Func<Complex, Complex, Complex> Traction)
{
    public const string Key = "body.boundary";

    /// <summary>The displacement that is given in a direction, 0 for x and 1 for y; null if none is.</summary>
    public double? Displacement(int component)
    {
        if (Condition.Kind != ConditionKind.Displacement)
            return null;
        return component == 0 ? Condition.X : Condition.Y;
    }

    public bool Fixes(int component) => Displacement(component) is not null;

    /// <summary>The edges with their conditions. A pin's hole is cut at the ends of its contact.</summary>
    public static Edge[] Apply(Edge[] edges, Part part, double scale)
    {
        if (part.Boundary.All(condition => VectorOf(condition) == 0))
            throw new CaseException(Key, "holds no load; give a traction, a pressure, a force or a displacement");
        foreach (BoundaryCondition condition in part.Boundary)
        {
            Edge[] chosen = FreeEdgesOf(condition.Side, edges);
            bool IsChosen(Edge edge) => chosen.Contains(edge, ReferenceEqualityComparer.Instance);
            var load = new EdgeLoad(condition, UniformTraction(condition));
            if (condition.Kind == ConditionKind.Pin)
            {
                Complex force = VectorOf(condition) / (part.Thickness * scale);
                edges = [.. edges.Where(edge => !IsChosen(edge)), .. PinContact.Edges(chosen, load, force)];
            }
            else
            {
                edges = [.. edges.Select(edge => IsChosen(edge) ? edge with { Load = load } : edge)];
            }
        }

        return edges;
    }

    private static Complex VectorOf(BoundaryCondition condition) => new(condition.X ?? 0, condition.Y ?? 0);

    private static Func<Complex, Complex, Complex> UniformTraction(BoundaryCondition condition)
    {
        Complex value = VectorOf(condition);
        return condition.Kind switch
        {
            ConditionKind.Traction => (_, _) => value,

            // The part is on the left, so i times the tangent points into it.
            ConditionKind.Pressure => (_, tangent) => Complex.ImaginaryOne * value * tangent,

            // A support is free in the direction that it does not fix, and a pin's hole is free outside the contact.
            ConditionKind.Displacement or ConditionKind.Pin => (_, _) => 0,
            _ => throw new UnreachableException(),
        };
    }

    private static Edge[] FreeEdgesOf(Side side, Edge[] edges)
    {
        if (side == default)
            throw new CaseException(Key, "has an item with neither an edge nor a hole");
        bool IsNamed(Edge edge) => edge.Side.Hole == side.Hole && (side.Edge is null || edge.Side.Edge == side.Edge);

        Edge[] chosen = [.. edges.Where(IsNamed)];
        if (chosen.Length == 0)
            throw new CaseException(Key, $"names {side}, which the part does not have");
        if (chosen.Any(edge => edge.Load is not null))
            throw new CaseException(Key, $"gives {side} two conditions; it can have one");
        return chosen;
    }
}
