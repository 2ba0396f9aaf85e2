using System.Runtime.CompilerServices;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>
/// Local coordinates, in which doubles can describe a box far smaller or thinner than their own spacing.
/// The local point (x, y) is exactly Origin + x Direction + y Direction.Perpendicular. The direction has
/// length 1 to within 2^-256.
/// </summary>
internal sealed class Frame(DyadicPoint origin, DyadicPoint direction)
{
    private const int UnitBits = 272;

    private bool isRough;
    private StrongBox<DyadicPoint>? unit;

    public static Frame Identity { get; } = new(default, new DyadicPoint(1.0, 0.0));

    public DyadicPoint Origin { get; } = origin;

    public DyadicPoint Direction =>
        isRough ? (unit ??= new(direction.Divide(direction.Length(UnitBits), UnitBits))).Value : direction;

    /// <summary>A frame whose direction is scaled to length 1 when it is first needed, which most never are.</summary>
    public static Frame Towards(Point origin, Point direction) => new(origin, direction) { isRough = true };

    public DyadicPoint ToGlobal(DyadicPoint local) =>
        Origin + (local.X * Direction) + (local.Y * Direction.Perpendicular);

    /// <summary>The inverse of <see cref="ToGlobal"/>, but for a factor of the direction's squared length.</summary>
    public DyadicPoint ToLocal(DyadicPoint global) => Turn(global - Origin);

    /// <summary>A vector's components along the frame's axes.</summary>
    public DyadicPoint Turn(DyadicPoint vector) => new(Direction.Dot(vector), Direction.Cross(vector));
}
