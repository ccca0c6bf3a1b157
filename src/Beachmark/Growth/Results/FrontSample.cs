using System.Numerics;

namespace Beachmark.Growth;

/// <summary>A point of a front, the length of front that it stands for, and its K.</summary>
internal sealed record FrontSample(Point At, double Length, Tip Tip)
{
    /// <summary>A sample at each of the points, which follow a smooth front.</summary>
    public static FrontSample[] Along(Complex[] points, bool closed, Func<int, Tip> tipAt)
    {
        int count = points.Length;
        var samples = new FrontSample[count];
        for (int i = 0; i < count; i++)
        {
            Complex behind = closed || i > 0 ? points[i] - points[(i + count - 1) % count] : 0;
            Complex ahead = closed || i < count - 1 ? points[(i + 1) % count] - points[i] : 0;

            // An arc that turns through a small angle is 1 + angle^2 / 24 times as long as its chord.
            double turn = behind == 0 || ahead == 0 ? 0 : (ahead / behind).Phase;
            double length = (behind.Magnitude + ahead.Magnitude) / 2 * (1 + (turn * turn / 24));
            samples[i] = new FrontSample(Point.Of(points[i]), length, tipAt(i));
        }

        return samples;
    }
}
