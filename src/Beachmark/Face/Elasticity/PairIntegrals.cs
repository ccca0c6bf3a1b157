using System.Numerics;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;
using Beachmark.Numerics;

namespace Beachmark.Face.Elasticity;

/// <summary>
/// The sums over the pairs of elements that touch or lie near. Threads integrate a wave of batches, and one thread
/// then adds the results in order, so the sums do not depend on how many threads there are.
/// </summary>
internal sealed unsafe class PairIntegrals(
    FaceMesh mesh,
    Pose[] poses,
    FaceBody body,
    Workspace workspace,
    ThreadTeam? team
)
{
    private const int BlockSize = Element.Functions * Element.Functions;

    // The results of this many batches stay in the second-level cache.
    private const int WaveLength = 100;

    private delegate void BatchAction(in PairBatch batch, float* result);

    /// <summary>Adds each pair's block once. The stiffness is the result plus its transpose.</summary>
    public void AddTo(StiffnessMatrix matrix) =>
        ForEachBatch(
            (in PairBatch batch, float* block) =>
            {
                if (Singles.AreWide)
                    PairStiffness<WideSingles>.Integrate(batch, poses, body, (WideSingles*)block);
                else
                    PairStiffness<PortableSingles>.Integrate(batch, poses, body, (PortableSingles*)block);
            },
            (in PairBatch batch, float* block) => AddBlocks(batch, block, matrix)
        );

    /// <summary>The gradient, in the handles, of half the double integral of grad w . M grad w.</summary>
    public Complex[] EnergyGradient(float[] opening)
    {
        var gradient = new Complex[mesh.Handles.Count];
        ForEachBatch(
            (in PairBatch batch, float* result) =>
            {
                if (Singles.AreWide)
                {
                    PairEnergyGradient<WideSingles>.Integrate(batch, poses, body, opening, (WideSingles*)result);
                }
                else
                {
                    PairEnergyGradient<PortableSingles>.Integrate(
                        batch,
                        poses,
                        body,
                        opening,
                        (PortableSingles*)result
                    );
                }
            },
            (in PairBatch batch, float* result) => AddGradients(batch, result, gradient)
        );
        return gradient;
    }

    private void ForEachBatch(BatchAction integrate, BatchAction add)
    {
        const int Floats = BlockSize * Singles.MostLanes;
        List<PairBatch> batches = workspace.Pairs.Batches;
        int waveLength = team is null ? 1 : WaveLength;
        float* results = workspace.Results.Reserve<float>(waveLength * Floats);
        int first = 0;
        Action<int> integrateOne = i => integrate(batches[first + i], results + (i * Floats));
        for (; first < batches.Count; first += waveLength)
        {
            int count = Math.Min(waveLength, batches.Count - first);
            TeamLoop.Run(team, count, integrateOne);
            for (int i = 0; i < count; i++)
                add(batches[first + i], results + (i * Floats));
        }
    }

    private void AddBlocks(in PairBatch batch, float* blocks, StiffnessMatrix matrix)
    {
        int lanes = Singles.Lanes;
        foreach (ElementPair pair in batch.Span)
        {
            ref Six<int> rows = ref poses[pair.Outer].Unknowns;
            Six<int> columns = poses[pair.Inner].Unknowns;
            float* entry = blocks++;
            for (int i = 0; i < Element.Functions; i++, entry += Element.Functions * lanes)
            {
                float* row = matrix.Row(rows[i]);
                row[columns[0]] += entry[0];
                row[columns[1]] += entry[lanes];
                row[columns[2]] += entry[2 * lanes];
                row[columns[3]] += entry[3 * lanes];
                row[columns[4]] += entry[4 * lanes];
                row[columns[5]] += entry[5 * lanes];
            }
        }
    }

    private void AddGradients(in PairBatch batch, float* results, Complex[] gradient)
    {
        int lanes = Singles.Lanes;
        int toY = Element.Functions * lanes;
        int outerHandles = Element.HandlesOf(batch.Rule.OuterKind);
        int innerHandles = Element.HandlesOf(batch.Rule.InnerKind);
        foreach (ElementPair pair in batch.Span)
        {
            float* outer = results++;
            float* inner = outer + (2 * toY);
            for (int i = 0; i < outerHandles; i++)
                gradient[poses[pair.Outer].Handles[i]] += new Complex(outer[i * lanes], outer[toY + (i * lanes)]);
            for (int i = 0; i < innerHandles; i++)
                gradient[poses[pair.Inner].Handles[i]] += new Complex(inner[i * lanes], inner[toY + (i * lanes)]);
        }
    }
}
