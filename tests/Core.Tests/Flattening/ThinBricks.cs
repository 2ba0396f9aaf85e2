namespace ExactVoronoi.Tests.Flattening;

/// <summary>A <see cref="BrickWall"/> whose inner beds are copies of one wave, with very little between them.</summary>
/// <param name="Angle">How far the wall is turned.</param>
/// <param name="Shift">How far it is then moved along both axes.</param>
/// <param name="Places">The tolerance is ten to the minus this.</param>
/// <param name="Wave">The sine that the inner beds follow.</param>
/// <param name="Beds">
/// From the bottom up: how far a bed is above the last, the x at which it touches that one if it does, and the joints
/// of the course below it.
/// </param>
/// <param name="TopJoints">The joints of the top course.</param>
/// <param name="Warps">The warps of the edges, and zero for any further ones.</param>
internal sealed record ThinBricks(
    double Angle,
    double Shift,
    int Places,
    (double Middle, double Swing, double Phase) Wave,
    (double Gap, double? Cusp, double[] Joints)[] Beds,
    double[] TopJoints,
    double[] Warps) : IShrinkable
{
    private static readonly double[] Gaps = [1e-30, 1e-17, 1e-16, 3e-16, 1e-15, 3e-15, 1e-14, 1e-12, 1e-9, 1e-5, 0.02];

    /// <summary>The beds and joints are in order inside the square, and no bed is steeper than 0.6.</summary>
    public bool IsValid => Places >= 2 && Wave.Swing <= Math.Min(Wave.Middle, 0.05) && Wave.Middle <= 0.4 &&
        Beds.All(bed => bed.Gap is > 0 and <= 0.02) && Warps.All(warp => Math.Abs(warp) <= 0.5) &&
        Joints.All(course => course.All(x => x is > 0 and < 1) && course.SequenceEqual(course.Order()));

    public Func<double, double>?[] Heights
    {
        get
        {
            List<Func<double, double>?> heights = [null];
            Func<double, double> lift = _ => 0;
            foreach ((double gap, double? cusp, _) in Beds)
            {
                Func<double, double> before = lift;
                Func<double, double> after = lift = x => before(x) + (cusp is { } at ? gap * (x - at) * (x - at) : gap);
                heights.Add(x => Wave.Middle + (Wave.Swing * Math.Sin((7 * x) + Wave.Phase)) + after(x));
            }

            return [.. heights, null];
        }
    }

    private double[][] Joints => [.. Beds.Select(bed => bed.Joints), TopJoints];

    public static ThinBricks Draw(Random random)
    {
        double angle = random.Next(2) * random.NextDouble(), shift = random.GetItems([0, -0.4, 0.1, 1000], 1)[0];
        int places = random.Next(2, 6);
        double swing = random.GetItems([0, 1e-15, 1e-12, 1e-6, 0.05, 0.05], 1)[0], phase = 6 * random.NextDouble();
        double middle = random.Next(3) == 0 ? swing : 0.4;
        double Gap() => random.GetItems(Gaps, 1)[0];
        (double Gap, double Cusp, bool Touches)[] beds =
            Repeat(random.Next(2, 12), () => (Gap(), random.NextDouble(), random.Next(4) == 0));
        double Joint() => random.Next(2) == 0 ? random.NextDouble() : (random.Next(3) / 3.0) + Gap();
        double[][] joints = Repeat(beds.Length + 1, () => Repeat(random.Next(5), Joint).Order().ToArray());
        int edges = beds.Length + 2 + (2 * joints.Sum(course => course.Length));
        return new ThinBricks(
            angle,
            shift,
            places,
            (middle, swing, phase),
            [.. beds.Zip(joints, (bed, below) => (bed.Gap, bed.Touches ? bed.Cusp : (double?)null, below))],
            joints[^1],
            Repeat(edges, BrickWall.Warps(random)));
    }

    public BrickWall Build()
    {
        (double sin, double cos) = Math.SinCos(Angle);
        Point Place(double x, double y) => new(Shift + ((cos * x) - (sin * y)), Shift + ((sin * x) + (cos * y)));
        int edge = 0;
        return new BrickWall(Heights, Joints, Place, () => Warps.ElementAtOrDefault(edge++));
    }
}
