using System.Runtime.CompilerServices;

namespace ExactVoronoi.Carriers;

/// <summary>A point that is given, or where two lines cross.</summary>
internal sealed class RationalAlgebraicPoint : AlgebraicPoint
{
    private readonly Line? first, second;
    private StrongBox<RationalPoint>? known;

    public RationalAlgebraicPoint(RationalPoint point)
        : base(point.X.ToInterval(), point.Y.ToInterval()) => known = new(point);

    public RationalAlgebraicPoint(Line first, Line second, Interval x, Interval y)
        : base(x, y) => (this.first, this.second) = (first, second);

    public RationalPoint Value => (known ??= new(LineCrossing.Of(first!, second!))).Value;

    public override int Simplicity => 2;

    public override BallPoint Enclose(int bits) => BallPoint.Of(Value, bits);

    public override bool LiesOn(Carrier carrier) => carrier.SideOf(this) == 0;

    public override VertexDefinition Define() => new VertexDefinition.Exact(Value);
}
