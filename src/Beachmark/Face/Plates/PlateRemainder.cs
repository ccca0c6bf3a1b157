using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.Face.Plates;

/// <summary>The part of one mesh's energy that a plate adds to that of its two half-spaces.</summary>
internal sealed unsafe class PlateRemainder(FaceMesh mesh, FacePoints points, FaceBody body)
{
    private const int Band = StiffnessMatrix.Band;

    private readonly PlateGrid grid = new(body, points.Places);

    /// <summary>Adds to the upper triangle.</summary>
    public void AddTo(StiffnessMatrix matrix, AlignedBuffer buffer, ThreadTeam? team)
    {
        KnotValues[] moments = MomentsOfUnknowns();

        // A row for each term of each knot, with a column for each unknown.
        long entries = (long)grid.KnotCount * PlateSpectrum.Size * matrix.Stride;
        float* byTerm = buffer.Reserve<float>(entries);
        NativeMemory.Clear(byTerm, (nuint)entries * sizeof(float));
        for (int unknown = 0; unknown < moments.Length; unknown++)
        {
            float* entry = byTerm + ((nint)FirstTerm(moments[unknown]) * matrix.Stride) + unknown;
            foreach (float value in moments[unknown].Values)
            {
                *entry = value;
                entry += matrix.Stride;
            }
        }

        int bands = (moments.Length + Band - 1) / Band;
        TeamLoop.Run(team, bands, band =>
        {
            if (Singles.AreWide)
                AddBand<WideSingles>(matrix, band * Band, moments, byTerm);
            else
                AddBand<PortableSingles>(matrix, band * Band, moments, byTerm);
        });
    }

    /// <summary>Adds the gradient, in the handles, of half the double integral of grad w . remainder grad w.</summary>
    public void AddEnergyGradient(float[] opening, Complex[] gradient)
    {
        Complex[] slopes = points.Slopes(opening);
        KnotValues field = grid.Empty();
        grid.AddField(grid.Spread(slopes), field);
        var bySlope = new Complex[slopes.Length];
        var byPlace = new Complex[slopes.Length];
        for (int i = 0; i < slopes.Length; i++)
        {
            (bySlope[i], Complex byX, Complex byY) = grid.Read(i, field);
            byPlace[i] = new Complex(Euclid.Dot(slopes[i], byX), Euclid.Dot(slopes[i], byY));
        }

        points.PullBack(opening, byPlace, bySlope, gradient);
    }

    private int FirstTerm(KnotValues values) => (values.First - grid.FirstKnot) * PlateSpectrum.Size;

    // Each entry is the field of its row's unknown times the moments of its column's.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBand<T>(StiffnessMatrix matrix, int top, KnotValues[] moments, float* byTerm)
        where T : unmanaged, ISingles<T>
    {
        KnotValues field = grid.Empty();
        int terms = field.Values.Length;
        float[] negatedFields = new float[terms * Band];
        for (int row = top; row < Math.Min(top + Band, moments.Length); row++)
        {
            Array.Clear(field.Values);
            grid.AddField(moments[row], field);
            for (int term = 0; term < terms; term++)
                negatedFields[(term * Band) + row - top] = -field.Values[term];
        }

        fixed (float* factors = negatedFields)
        {
            for (int column = top; column < moments.Length; column += Tile.Registers * T.Lanes)
            {
                for (int row = 0; row < Band; row += Tile.Rows)
                {
                    Tile.SubtractProduct<T>(
                        matrix.Row(top + row) + column,
                        byTerm + column,
                        matrix.Stride,
                        factors + row,
                        Band,
                        terms
                    );
                }
            }
        }
    }

    // The slope of each unknown's shape function, spread over the few knots that it reaches.
    private KnotValues[] MomentsOfUnknowns()
    {
        int[] first = new int[mesh.UnknownCount];
        int[] last = new int[mesh.UnknownCount];
        Array.Fill(first, int.MaxValue);
        Array.Fill(last, int.MinValue);
        for (int point = 0; point < points.Count; point++)
        {
            foreach (int unknown in points.ElementOf(point).Unknowns)
            {
                first[unknown] = Math.Min(first[unknown], grid.KnotOf(point));
                last[unknown] = Math.Max(last[unknown], grid.KnotOf(point));
            }
        }

        var moments = new KnotValues[mesh.UnknownCount];
        for (int i = 0; i < moments.Length; i++)
            moments[i] = new KnotValues(first[i], last[i] - first[i] + RemainderTable.SplineOrder);
        for (int point = 0; point < points.Count; point++)
        {
            for (int i = 0; i < Element.Functions; i++)
                grid.Spread(point, points.BasisSlope(point, i), moments[points.ElementOf(point).Unknowns[i]]);
        }

        return moments;
    }
}
