namespace ExactVoronoi;

/// <summary>
/// Local coordinates, in which doubles can describe a box far smaller or thinner than their own spacing.
/// The local point (x, y) is exactly Origin + x Direction + y Direction.Perpendicular. The direction has
/// length 1 to within 2^-256.
/// </summary>
internal class Frame
{
    private const int UnitBits = 272;

    private StrongBox<(DyadicPoint Origin, DyadicPoint Direction)>? axes;

    public Frame(DyadicPoint origin, DyadicPoint direction) => axes = new((origin, direction));

    /// <summary>For a frame whose axes are computed on first use. Most frames are never used.</summary>
    protected Frame()
    {
    }

    public static Frame Identity { get; } = new(default, new DyadicPoint(1.0, 0.0));

    public DyadicPoint Origin => (axes ??= new(Compute())).Value.Origin;

    public DyadicPoint Direction => (axes ??= new(Compute())).Value.Direction;

    /// <summary>
    /// If the x axis halves a wedge whose sides doubles cannot place closely enough: their slope against that axis.
    /// </summary>
    public virtual Dyadic? WedgeSlope => null;

    /// <summary>The frame whose direction is that of a vector of any length.</summary>
    public static Frame Towards(Point origin, Point direction) => new Scaled(origin, direction);

    public DyadicPoint ToGlobal(DyadicPoint local) =>
        Origin + (local.X * Direction) + (local.Y * Direction.Perpendicular);

    /// <summary>The inverse of <see cref="ToGlobal"/>, up to a factor of the direction's squared length.</summary>
    public DyadicPoint ToLocal(DyadicPoint global) => Turn(global - Origin);

    /// <summary>A vector's components along the frame's axes.</summary>
    public DyadicPoint Turn(DyadicPoint vector) => new(Direction.Dot(vector), Direction.Cross(vector));

    protected virtual (DyadicPoint Origin, DyadicPoint Direction) Compute() => axes!.Value;

    private sealed class Scaled(Point origin, Point direction) : Frame
    {
        protected override (DyadicPoint Origin, DyadicPoint Direction) Compute()
        {
            DyadicPoint vector = direction;
            return (origin, vector.Divide(vector.Length(UnitBits), UnitBits));
        }
    }
}
