using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>One front's nodes and their velocities at the start of an <see cref="InfluenceLag"/>.</summary>
internal sealed class LagOrigin(int capacity)
{
    private readonly double[] x = new double[capacity];
    private readonly double[] y = new double[capacity];
    private readonly double[] ux = new double[capacity];
    private readonly double[] uy = new double[capacity];
    private readonly double[] travelX = new double[capacity];
    private readonly double[] travelY = new double[capacity];
    private readonly double[] inverseChordSquared = new double[capacity];
    private int count;

    public int Capacity => x.Length;

    public Nodes Nodes => new(count, x, y);

    /// <summary>The nodes, and how far each had gone when that was last measured.</summary>
    public Chords.Motion Travel => new(count, x, y, travelX, travelY);

    /// <summary>The sum of the squared rates of distortion of the chords between neighbours.</summary>
    public double RateSquared { get; private set; }

    /// <summary>The sum of those rates times the distortion that the travel has made.</summary>
    public double RateTimesTravel => ProductWithRates(travelX, travelY);

    public void Remember(Front front)
    {
        count = front.Count;
        Array.Copy(front.Shape.X, x, count);
        Array.Copy(front.Shape.Y, y, count);
        Array.Copy(front.Velocity.X, ux, count);
        Array.Copy(front.Velocity.Y, uy, count);
        for (int i = 0, previous = count - 1; i < count; previous = i++)
            inverseChordSquared[i] = 1 / (front.Shape.Spacing[i] * front.Shape.Spacing[previous]);
        RateSquared = ProductWithRates(ux, uy);
    }

    public void MeasureTravel(Front front)
    {
        double[] presentX = front.Shape.X;
        double[] presentY = front.Shape.Y;
        for (int i = 0; i < count; i++)
        {
            travelX[i] = presentX[i] - x[i];
            travelY[i] = presentY[i] - y[i];
        }
    }

    /// <summary>
    /// Gives the front its velocity at that time on parabolas that cover the travel in unit time. They leave with the
    /// first velocities times the progress.
    /// </summary>
    public void Aim(Front front, double progress, double time)
    {
        // On a parabola the velocity is linear in time, and equals its mean halfway.
        for (int i = 0; i < count; i++)
        {
            front.Velocity.X[i] = double.Lerp(progress * ux[i], travelX[i], 2 * time);
            front.Velocity.Y[i] = double.Lerp(progress * uy[i], travelY[i], 2 * time);
        }
    }

    private double ProductWithRates(double[] motionX, double[] motionY)
    {
        double sum = 0;
        for (int i = 0, previous = count - 1; i < count; previous = i++)
        {
            double ofX = (ux[i] - ux[previous]) * (motionX[i] - motionX[previous]);
            double ofY = (uy[i] - uy[previous]) * (motionY[i] - motionY[previous]);
            sum += (ofX + ofY) * inverseChordSquared[i];
        }

        return sum;
    }
}
