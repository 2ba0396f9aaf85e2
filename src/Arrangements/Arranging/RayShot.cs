namespace ExactVoronoi.Arranging;

/// <summary>
/// A line that crosses edges only in their interiors and at an angle, with those crossings in order. Between two of
/// them it stays in one face. Only finitely many lines of a family fail, so trying one after another ends.
/// </summary>
/// <param name="Line">The line.</param>
/// <param name="Hits">Each crossing, with the half-edge whose face lies ahead of it.</param>
internal sealed record RayShot(LineCarrier Line, List<(AlgebraicPoint Point, int Ahead)> Hits)
{
    /// <summary>A shot through a point that is on no edge.</summary>
    public static RayShot Through(ArrangementGraph graph, RationalPoint point) =>
        First(graph, attempt => LineCarrier.Through(point, new RationalPoint(1024, 331 + attempt)));

    /// <summary>A shot across an edge that has two ends.</summary>
    public static RayShot Across(ArrangementGraph graph, Carrier carrier, int edge)
    {
        (AlgebraicPoint source, AlgebraicPoint target) =
            (graph.Points[graph.Origin[2 * edge]], graph.Points[graph.Origin[(2 * edge) + 1]]);
        int bits = Real.FirstBits;
        while ((carrier.PositionOf(target, bits) - carrier.PositionOf(source, bits)).Sign == 0)
        {
            bits *= 2;
        }

        (Rational low, Rational high) = (carrier.PositionOf(source, bits).High, carrier.PositionOf(target, bits).Low);
        RationalPoint forward = new(-carrier.Normal.Y, carrier.Normal.X);
        return First(graph, attempt => new(new Line(forward, ((low - high) * (331.0 / (1024 + attempt))) - low)));
    }

    /// <summary>A half-edge of the face that holds a point of the line, or none if there is no way to any.</summary>
    public int HalfEdgeAround(ArrangementGraph graph, AlgebraicPoint point)
    {
        int after = ~Line.Search(Hits, hit => hit.Point, point);
        return Hits.Count == 0 ? graph.HalfEdgeBeside(Line) : after == 0 ? Hits[0].Ahead ^ 1 : Hits[after - 1].Ahead;
    }

    private static RayShot First(ArrangementGraph graph, Func<int, LineCarrier> family)
    {
        for (int attempt = 0; ; attempt++)
        {
            LineCarrier line = family(attempt);
            List<(AlgebraicPoint Point, int Ahead)> hits = [];
            if (graph.Curves.TrueForAll(curve => TryCross(graph, curve, line, hits)))
            {
                return new RayShot(line, line.Sort(hits, hit => hit.Point));
            }
        }
    }

    private static bool TryCross(
        ArrangementGraph graph, CurveEdges curve, LineCarrier line, List<(AlgebraicPoint Point, int Ahead)> hits)
    {
        Contact[] contacts = Carrier.Meet(curve.Carrier, line);
        foreach (Contact contact in contacts.Where(contact => !contact.Point.IsSurelyOutside(curve.Bounds)))
        {
            (int vertex, int edge) = graph.Find(curve, contact.Point);
            if (vertex != ArrangementGraph.None || contact.Alignment != 0)
            {
                return false;
            }

            if (edge != ArrangementGraph.None)
            {
                hits.Add((contact.Point, (2 * edge) + (contact.SideOf(line, forward: true) < 0 ? 0 : 1)));
            }
        }

        return contacts.Length > 0 || curve.Carrier.Curve is not Line other || !other.Coincides(line.Line);
    }
}
