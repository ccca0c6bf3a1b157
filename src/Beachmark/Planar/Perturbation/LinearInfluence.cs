using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.Planar.Perturbation;

/// <summary>W at some time, on the straight line through its values at time 0 and at time 1.</summary>
internal readonly unsafe record struct LinearInfluence(NativeMatrix Start, NativeMatrix Later, double Time)
{
    /// <summary>Writes it out. The target may be either of the two matrices.</summary>
    public void CopyTo(NativeMatrix target)
    {
        var kernel = new Kernel(this, target);
        Simd.Run(ref kernel);
    }

    private readonly struct Kernel(LinearInfluence w, NativeMatrix target) : ISimdKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            T time = T.All(w.Time);
            int columns = target.Columns;
            for (int i = 0; i < target.Rows; i++)
            {
                double* start = w.Start.Row(i);
                double* later = w.Later.Row(i);
                double* result = target.Row(i);
                for (nint j = 0; j < columns; j += T.Lanes)
                    T.MulAdd(time, T.Load(later + j) - T.Load(start + j), T.Load(start + j)).Store(result + j);
            }
        }
    }
}
