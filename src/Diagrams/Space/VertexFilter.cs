using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace ExactVoronoi.Space;

/// <summary>
/// A cell's vertices in doubles, relative to its site, with filters that test four at a time. With u = 2^-53, a
/// vertex's error bound is at least the error of each coordinate plus 28u times the largest coordinate. A vacant slot
/// holds NaN, which fails every comparison. No operation is fused, so results are the same with or without vector
/// instructions.
/// </summary>
internal sealed class VertexFilter
{
    private const double U = Interval.Roundoff;

    /// <summary>About 2^-700. It exceeds what an underflow loses, even times a coordinate squared.</summary>
    private const double Tiny = 2e-211;

    /// <summary>A vertex whose error may exceed this share of its size is located more precisely.</summary>
    private const double WorstError = 1.0 / (1L << 36);

    private Block[] blocks = new Block[16];
    private int used;

    /// <summary>One more than the last slot that may hold a vertex.</summary>
    public int Slots => 4 * used;

    public Point3 this[int slot]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref Block block = ref blocks[slot >> 2];
            return new Point3(Lane(ref block.X, slot), Lane(ref block.Y, slot), Lane(ref block.Z, slot));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ErrorOf(int slot) => Lane(ref blocks[slot >> 2].Error, slot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsVacant(int slot) => double.IsNaN(Lane(ref blocks[slot >> 2].X, slot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Vacate(int slot) => Lane(ref blocks[slot >> 2].X, slot) = double.NaN;

    public void Clear() => used = 0;

    /// <summary>Adds four vacant slots.</summary>
    public void Grow()
    {
        if (used == blocks.Length)
        {
            Array.Resize(ref blocks, 2 * used);
        }

        blocks[used++].X = Vector256.Create(double.NaN);
    }

    /// <summary>Puts in a vertex whose coordinates are within 4u of the largest one's size.</summary>
    public void Put(int slot, Point3 vertex) =>
        Put(slot, vertex.X, vertex.Y, vertex.Z, 32 * U * Largest(vertex.X, vertex.Y, vertex.Z));

    /// <summary>Puts in the intersection of three planes with a positive determinant, if doubles suffice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPut(int slot, in HalfSpace a, in HalfSpace b, in HalfSpace c)
    {
        (double px, double py, double pz) = Cross(b, c);
        (double qx, double qy, double qz) = Cross(c, a);
        (double rx, double ry, double rz) = Cross(a, b);
        double determinant = (a.X * px) + (a.Y * py) + (a.Z * pz), inverse = 1 / determinant;
        double x = ((a.Level * px) + (b.Level * qx) + (c.Level * rx)) * inverse;
        double y = ((a.Level * py) + (b.Level * qy) + (c.Level * ry)) * inverse;
        double z = ((a.Level * pz) + (b.Level * qz) + (c.Level * rz)) * inverse;

        // Relative to the sum of its terms' sizes, a cross product's part is off by 2u + 2u + 2u, the determinant by
        // 6u + 2u + 3u, and a numerator by 6u + 7u + 3u. The 1-norms bound those sums. One more u in each covers the
        // higher orders, since an accepted determinant is off by at most 2^-36 of itself.
        double bc = b.Size * c.Size, size = Largest(x, y, z);
        double levels = (Math.Abs(a.Level) * bc)
            + (a.Size * ((Math.Abs(b.Level) * c.Size) + (Math.Abs(c.Level) * b.Size)));
        double error = ((17 * U * levels) + Tiny + (size * ((12 * U * a.Size * bc) + Tiny))) * inverse;
        Put(slot, x, y, z, error + (32 * U * size));
        return determinant > 0 && error < WorstError * size;
    }

    /// <summary>
    /// Lists the vertices that are not proved to be strictly inside a half-space, and returns their number. Those that
    /// are not proved to be strictly outside either are listed as complements. The excess n · v - level is off by |n|
    /// times the vertex's error, plus 5u |n| |v| from the product, plus 8u |level|. If |level| is at most 2 |n| |v|,
    /// the last two terms are at most 21u |n| |v|, which the vertex's error bound covers. Otherwise the level alone
    /// decides the sign.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindNotInside(in HalfSpace plane, int[] found)
    {
        (Lanes x, Lanes y, Lanes z) = (Vector256.Create(plane.X), Vector256.Create(plane.Y), Vector256.Create(plane.Z));
        (Lanes level, Lanes size) = (Vector256.Create(plane.Level), Vector256.Create(plane.Size));
        ReadOnlySpan<Block> all = blocks.AsSpan(0, used);
        int count = 0;

        // Bits are gathered 64 at a time, which spares most of the branches that cannot be predicted.
        for (int start = 0; start < all.Length; start += 16)
        {
            ulong notInside = 0, outside = 0;
            for (int i = start, end = Math.Min(start + 16, all.Length); i < end; i++)
            {
                ref readonly Block block = ref all[i];
                Lanes excess = (x * block.X) + (y * block.Y) + (z * block.Z) - level, margin = size * block.Error;
                notInside |=
                    (ulong)Vector256.GreaterThanOrEqual(excess, -margin).ExtractMostSignificantBits() << (4 * i);
                outside |= (ulong)Vector256.GreaterThan(excess, margin).ExtractMostSignificantBits() << (4 * i);
            }

            for (; notInside != 0; notInside &= notInside - 1)
            {
                int bit = BitOperations.TrailingZeroCount(notInside);
                found[count++] = ((4 * start) + bit) ^ ((int)((outside >> bit) & 1) - 1);
            }
        }

        return count;
    }

    /// <summary>
    /// Whether a site at some offset d in a box might cut off a vertex v, which it does if d · d &lt; 2 d · v. The
    /// difference of the two sides is least where d is v clamped to the box. An error e in each of the vertex's
    /// coordinates changes it by at most 2 e |d|_1.
    /// </summary>
    public bool MayBeCutFrom(Point3 low, Point3 high)
    {
        Lanes reach = Vector256.Create(Far(low.X, high.X) + Far(low.Y, high.Y) + Far(low.Z, high.Z));
        Lanes shortHalf = Vector256.Create(0.5 - (4 * U));
        foreach (ref readonly Block block in blocks.AsSpan(0, used))
        {
            Lanes x = Clamp(block.X, low.X, high.X), y = Clamp(block.Y, low.Y, high.Y);
            Lanes z = Clamp(block.Z, low.Z, high.Z);
            Lanes gain = (x * block.X) + (y * block.Y) + (z * block.Z) + (reach * block.Error);
            if (Vector256.GreaterThanOrEqualAny(gain, shortHalf * ((x * x) + (y * y) + (z * z))))
            {
                return true;
            }
        }

        return false;

        static double Far(double low, double high) => -low > high ? -low : high;
    }

    /// <summary>No site whose squared distance exceeds this can cut the cell, with 1e-9 of it to spare.</summary>
    public double SquaredReach()
    {
        Lanes most = Lanes.Zero;
        foreach (ref readonly Block block in blocks.AsSpan(0, used))
        {
            Lanes square = (block.X * block.X) + (block.Y * block.Y) + (block.Z * block.Z);
            most = Simd.Greater(square, most);
        }

        return (4.00001 * Math.Max(Math.Max(most[0], most[1]), Math.Max(most[2], most[3]))) + Tiny;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Lane(ref Lanes lanes, int slot) =>
        ref Unsafe.Add(ref Unsafe.As<Lanes, double>(ref lanes), slot & 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Clamp(Lanes value, double low, double high) =>
        Simd.Lesser(Vector256.Create(high), Simd.Greater(Vector256.Create(low), value));

    // Doubles without a sign are ordered as their bits are, and integers are compared without a branch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Largest(double x, double y, double z) =>
        BitConverter.Int64BitsToDouble(Math.Max(Math.Max(Bits(x), Bits(y)), Bits(z)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value) & long.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double X, double Y, double Z) Cross(in HalfSpace a, in HalfSpace b) =>
        ((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int slot, double x, double y, double z, double error)
    {
        ref Block block = ref blocks[slot >> 2];
        Lane(ref block.X, slot) = x;
        Lane(ref block.Y, slot) = y;
        Lane(ref block.Z, slot) = z;
        Lane(ref block.Error, slot) = error + Tiny;
    }

    private struct Block
    {
        public Lanes X, Y, Z, Error;
    }
}
