using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;
using Beachmark.Numerics;

namespace Beachmark.Face.Elasticity;

/// <summary>The sums over the pairs of elements that lie apart, which are most of them.</summary>
internal interface IBlockIntegrals
{
    /// <inheritdoc cref="PairIntegrals.AddTo"/>
    void AddTo(StiffnessMatrix matrix);

    /// <summary>Adds the gradient, in the handles, of half the double integral of grad w . M grad w.</summary>
    void AddEnergyGradient(float[] opening, Complex[] gradient);
}

/// <summary>
/// Each element's points are worked out once, and each block then meets its partners one at a time. Threads take a
/// block each, and one thread adds the results in order, so the sums do not depend on how many threads there are.
/// </summary>
internal sealed unsafe class BlockIntegrals<T>(Pose[] poses, FaceBody body, Workspace workspace, ThreadTeam? team)
    : IBlockIntegrals
    where T : unmanaged, ISingles<T>
{
    private const int Functions = Element.Functions;

    // Blocks that are integrated before their results are added, for each thread.
    private const int WavePerThread = 4;

    private ElementBlock[] blocks = [];

    // For each block, its rule for partners that are not far and then that for far ones.
    private (AreaRule Rule, int FirstPoint)[] samplings = [];
    private BlockLanes<T>* lanes;

    public void AddTo(StiffnessMatrix matrix)
    {
        BasisPoint<T>* points = Prepare<BasisPoint<T>>();
        for (int block = 0; block < blocks.Length; block++)
        {
            foreach ((AreaRule rule, int first) in SamplingsOf(block))
            {
                fixed (ShapePoint* shapes = rule.Shapes)
                {
                    for (int i = 0; i < rule.Shapes.Length; i++)
                        PairStiffness<T>.Evaluate(&lanes[block].Elements, shapes + i, points + first + i);
                }
            }
        }

        // For each unknown, a register for each function of the block's elements.
        int unknowns = (matrix.Size + T.Lanes - 1) / T.Lanes * T.Lanes;
        ForEachBlock(
            unknowns * Functions,
            (block, sums) => IntegrateStiffness(block, points, sums),
            (block, sums) => AddRows(blocks[block], sums, matrix)
        );
    }

    public void AddEnergyGradient(float[] opening, Complex[] gradient)
    {
        SlopePoint<T>* points = Prepare<SlopePoint<T>>();
        for (int block = 0; block < blocks.Length; block++)
            EvaluateSlopes(block, opening, points);

        // For each handle, the derivatives in x and y.
        int registers = ((2 * gradient.Length) + T.Lanes - 1) / T.Lanes;
        ForEachBlock(
            registers,
            (block, sums) =>
            {
                IntegrateGradient(block, points, (Vector2*)sums);
                PullBackBlock(block, points, (Vector2*)sums);
            },
            (_, sums) =>
            {
                for (int i = 0; i < gradient.Length; i++)
                    gradient[i] += new Complex(((Vector2*)sums)[i].X, ((Vector2*)sums)[i].Y);
            }
        );
    }

    private delegate void BlockAction(int block, T* sums);

    // Gathers the blocks, and returns room for all their points.
    private TPoint* Prepare<TPoint>()
        where TPoint : unmanaged
    {
        blocks = workspace.Pairs.Blocks;
        samplings = new (AreaRule, int)[2 * blocks.Length];
        int count = 0;
        for (int i = 0; i < samplings.Length; i++)
        {
            bool isFar = int.IsOddInteger(i);
            AreaRule rule = workspace.Pairs.Rules.Apart(blocks[i / 2].Kind, isFar);
            bool isShared = isFar && rule == samplings[i - 1].Rule;
            samplings[i] = isShared ? samplings[i - 1] : (rule, count);
            count += isShared ? 0 : rule.Shapes.Length;
        }

        lanes = workspace.Blocks.Reserve<BlockLanes<T>>(blocks.Length);
        for (int block = 0; block < blocks.Length; block++)
            BlockLanes<T>.Gather(blocks[block], poses, body, lanes + block);
        return workspace.Points.Reserve<TPoint>(count);
    }

    private (AreaRule Rule, int FirstPoint) Sampling(int block, bool isFar) => samplings[(2 * block) + (isFar ? 1 : 0)];

    // Once, if the two are the same.
    private ReadOnlySpan<(AreaRule Rule, int FirstPoint)> SamplingsOf(int block) =>
        samplings.AsSpan(2 * block, Sampling(block, isFar: true).Rule == Sampling(block, isFar: false).Rule ? 1 : 2);

    private ref Pose PoseOf(ElementBlock block, int lane) => ref poses[ElementPair.Turns * block.InLane(lane)];

    private void ForEachBlock(int registers, BlockAction integrate, BlockAction add)
    {
        int waveLength = team is { Size: > 1 } ? WavePerThread * team.Size : 1;
        T* results = workspace.Results.Reserve<T>((long)waveLength * registers);
        int first = 0;
        void IntegrateOne(int i)
        {
            T* sums = results + ((nint)i * registers);
            NativeMemory.Clear(sums, (nuint)(registers * sizeof(T)));
            integrate(first + i, sums);
        }

        for (; first < blocks.Length; first += waveLength)
        {
            int count = Math.Min(waveLength, blocks.Length - first);
            TeamLoop.Run(team, count, IntegrateOne);
            for (int i = 0; i < count; i++)
                add(first + i, results + ((nint)i * registers));
        }
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void IntegrateStiffness(int block, BasisPoint<T>* points, T* sums)
    {
        byte* memory = stackalloc byte[sizeof(BasisPoint<T>) + 64];
        var outer = (BasisPoint<T>*)Singles.Align(memory);
        BlockLanes<T>* own = lanes + block;
        foreach (Partner partner in workspace.Pairs.PartnersOf(block))
        {
            ref Pose pose = ref PoseOf(blocks[partner.Block], partner.Lane);
            (AreaRule innerRule, int firstInner) = Sampling(block, partner.BlockIsFar);
            (AreaRule outerRule, int firstOuter) = Sampling(partner.Block, partner.IsFar);
            T flags = T.Flags(partner.ApartLanes);
            own->OffsetTo(pose.Centre, flags, out T x, out T y);
            foreach (Link link in outerRule.Links)
            {
                BasisPoint<T>* point = points + firstOuter + link.Inner;
                T weight = flags * T.All(link.Weight);
                outer->X = x + BlockLanes<T>.Spread(&point->X, partner.Lane);
                outer->Y = y + BlockLanes<T>.Spread(&point->Y, partner.Lane);
                for (int i = 0; i < Functions; i++)
                {
                    ((T*)&outer->SlopeX)[i] = weight * BlockLanes<T>.Spread((T*)&point->SlopeX + i, partner.Lane);
                    ((T*)&outer->SlopeY)[i] = weight * BlockLanes<T>.Spread((T*)&point->SlopeY + i, partner.Lane);
                }

                PairStiffness<T>.AddTerms(
                    own->Kernel,
                    outer,
                    points + firstInner,
                    innerRule.Links,
                    sums,
                    pose.Unknowns
                );
            }
        }
    }

    // The sums have a lane for each element of the block, so they are transposed into the rows of its unknowns.
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(ElementBlock block, T* sums, StiffnessMatrix matrix)
    {
        T* tile = stackalloc T[T.Lanes];
        float** rows = stackalloc float*[Functions * T.Lanes];
        int count = block.Elements.Length;
        for (int lane = 0; lane < count; lane++)
        {
            for (int function = 0; function < Functions; function++)
                rows[(function * T.Lanes) + lane] = matrix.Row(PoseOf(block, lane).Unknowns[function]);
        }

        for (int column = 0; column < matrix.Size; column += T.Lanes)
        {
            for (int function = 0; function < Functions; function++)
            {
                for (int i = 0; i < T.Lanes; i++)
                    tile[i] = sums[((column + i) * Functions) + function];
                T.Transpose(tile);
                for (int lane = 0; lane < count; lane++)
                    *(T*)(rows[(function * T.Lanes) + lane] + column) += tile[lane];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateSlopes(int block, float[] opening, SlopePoint<T>* points)
    {
        T* values = stackalloc T[Functions];
        for (int lane = 0; lane < T.Lanes; lane++)
        {
            for (int i = 0; i < Functions; i++)
                ((float*)(values + i))[lane] = opening[PoseOf(blocks[block], lane).Unknowns[i]];
        }

        foreach ((AreaRule rule, int first) in SamplingsOf(block))
        {
            fixed (ShapePoint* shapes = rule.Shapes)
            {
                for (int i = 0; i < rule.Shapes.Length; i++)
                    PairEnergyGradient<T>.Evaluate(&lanes[block].Elements, values, shapes + i, points + first + i);
            }
        }
    }

    // Adds the derivatives in the partners' handles to the sums, and leaves the block's own at its points.
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void IntegrateGradient(int block, SlopePoint<T>* points, Vector2* sums)
    {
        byte* memory = stackalloc byte[sizeof(SlopePoint<T>) + (2 * Functions * sizeof(T)) + 64];
        var outer = (SlopePoint<T>*)Singles.Align(memory);
        var byHandles = (T*)(outer + 1);
        BlockLanes<T>* own = lanes + block;
        foreach (Partner partner in workspace.Pairs.PartnersOf(block))
        {
            ref Pose pose = ref PoseOf(blocks[partner.Block], partner.Lane);
            int handles = Element.HandlesOf(blocks[partner.Block].Kind);
            (AreaRule innerRule, int firstInner) = Sampling(block, partner.BlockIsFar);
            (AreaRule outerRule, int firstOuter) = Sampling(partner.Block, partner.IsFar);
            T flags = T.Flags(partner.ApartLanes);
            own->OffsetTo(pose.Centre, flags, out T x, out T y);
            for (int i = 0; i < 2 * Functions; i++)
                byHandles[i] = default;
            fixed (ShapePoint* shapes = outerRule.Shapes)
            {
                foreach (Link link in outerRule.Links)
                {
                    SlopePoint<T>* point = points + firstOuter + link.Inner;
                    T weight = flags * T.All(link.Weight);
                    outer->X = x + BlockLanes<T>.Spread(&point->X, partner.Lane);
                    outer->Y = y + BlockLanes<T>.Spread(&point->Y, partner.Lane);
                    outer->SlopeX = weight * BlockLanes<T>.Spread(&point->SlopeX, partner.Lane);
                    outer->SlopeY = weight * BlockLanes<T>.Spread(&point->SlopeY, partner.Lane);
                    outer->OpeningU = weight * BlockLanes<T>.Spread(&point->OpeningU, partner.Lane);
                    outer->OpeningV = weight * BlockLanes<T>.Spread(&point->OpeningV, partner.Lane);
                    outer->ClearSums();
                    own->Kernel.AddDerivatives(outer, points + firstInner, innerRule.Links);
                    PairEnergyGradient<T>.PullBack(outer, shapes + link.Inner, handles, byHandles);
                }
            }

            for (int i = 0; i < handles; i++)
                sums[pose.Handles[i]] += new Vector2(T.Sum(byHandles[i]), T.Sum(byHandles[Functions + i]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PullBackBlock(int block, SlopePoint<T>* points, Vector2* sums)
    {
        T* byHandles = stackalloc T[2 * Functions];
        int handles = Element.HandlesOf(blocks[block].Kind);
        foreach ((AreaRule rule, int first) in SamplingsOf(block))
        {
            fixed (ShapePoint* shapes = rule.Shapes)
            {
                for (int i = 0; i < rule.Shapes.Length; i++)
                    PairEnergyGradient<T>.PullBack(points + first + i, shapes + i, handles, byHandles);
            }
        }

        for (int lane = 0; lane < blocks[block].Elements.Length; lane++)
        {
            for (int i = 0; i < handles; i++)
            {
                var derivatives = new Vector2(
                    ((float*)(byHandles + i))[lane],
                    ((float*)(byHandles + Functions + i))[lane]
                );
                sums[PoseOf(blocks[block], lane).Handles[i]] += derivatives;
            }
        }
    }
}
