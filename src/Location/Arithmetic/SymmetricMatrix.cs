namespace ExactVoronoi.Location.Arithmetic;

/// <summary>A symmetric 2 by 2 matrix.</summary>
internal readonly record struct SymmetricMatrix(double XX, double XY, double YY)
{
    public double Trace => XX + YY;

    public static SymmetricMatrix operator +(SymmetricMatrix a, SymmetricMatrix b) =>
        new(a.XX + b.XX, a.XY + b.XY, a.YY + b.YY);

    public static SymmetricMatrix operator *(double factor, SymmetricMatrix a) =>
        new(factor * a.XX, factor * a.XY, factor * a.YY);

    public static SymmetricMatrix Scalar(double value) => new(value, 0, value);

    /// <summary>along · v vᵀ + across · w wᵀ, where w is v after a quarter turn.</summary>
    public static SymmetricMatrix Aligned(Point v, double along, double across) => new(
        (along * v.X * v.X) + (across * v.Y * v.Y),
        (along - across) * v.X * v.Y,
        (along * v.Y * v.Y) + (across * v.X * v.X));

    /// <summary>vᵀ M v.</summary>
    public double Along(Point v) => v.Dot(new((XX * v.X) + (XY * v.Y), (XY * v.X) + (YY * v.Y)));

    /// <summary>
    /// This matrix if it is clearly positive definite with at least this trace, and else a substitute that is.
    /// </summary>
    public SymmetricMatrix Definite(double leastTrace) =>
        !(Trace > leastTrace) ? Scalar(0.5 * leastTrace)
        : (1 / Trace * this).Determinant() > 1e-4 ? this
        : this + Scalar(Trace);

    /// <summary>M⁻¹ v, scaled on the way so that no product overflows.</summary>
    public Point Solve(Point v)
    {
        SymmetricMatrix unit = 1 / Trace * this;
        return new Point((unit.YY * v.X) - (unit.XY * v.Y), (unit.XX * v.Y) - (unit.XY * v.X))
            / (unit.Determinant() * Trace);
    }

    private double Determinant() => (XX * YY) - (XY * XY);
}
