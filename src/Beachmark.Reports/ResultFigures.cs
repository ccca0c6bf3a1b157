using Beachmark.Files.Units;
using ScottPlot;

namespace Beachmark.Reports;

/// <summary>Which figures go with each kind of crack.</summary>
internal static class ResultFigures
{
    public static IEnumerable<(string Name, byte[] Content)> Of(string title, CrackState state, UnitSystem units) => Drawn(state switch
    {
        PlanarState planar => [("k", FrontFigures.Intensity(title, planar, units))],
        EllipticalState ellipse => [("k", FrontFigures.Intensity(title, ellipse, units))],
        PartState part => [("part", PartFigures.Model(title, [part], units)), ("deformed", PartFigures.Deformed(title, part, units))],
        _ => [],
    });

    public static IEnumerable<(string Name, byte[] Content)> Of(string title, GrowthResult result, UnitSystem units) => Drawn(result.Initial switch
    {
        PlanarState => [("fronts", FrontFigures.BeachMarks(title, result, units))],
        EllipticalState => [("fronts", FrontFigures.Ellipses(title, result.History, units))],
        PartState when result.History.Select(step => (PartState)step.State).ToArray() is var states =>
            [("part", PartFigures.Model(title, states, units)), ("k", PartFigures.Intensity(title, states, units)), ("deformed", PartFigures.Deformed(title, states[^1], units))],
        _ => [],
    }).Concat(GrowthFigures.Of(title, [result], units));

    private static IEnumerable<(string, byte[])> Drawn((string Name, Plot Plot)[] figures) => figures.Select(figure => (figure.Name + ".png", figure.Plot.Png()));
}
