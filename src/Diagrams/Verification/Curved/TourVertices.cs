using Multiprecision = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Verification.Bits384>;

namespace ExactVoronoi.Verification;

/// <summary>
/// Checks that all tours around a vertex are the shortest there, which also proves that it is on their bisectors.
/// Across a sliver of width w, lengths differ by about w², so vertices are refined to 2^-256 of the window's size.
/// </summary>
internal sealed class TourVertices(Diagram diagram, RouteDefinition definition, ErrorBounds errors)
{
    private readonly int exponent = Math.ILogB(diagram.Window.Bounds.Diagonal) - 256;
    private readonly (DyadicPoint Point, double Error)[] positions = new (DyadicPoint, double)[diagram.Vertices.Count];

    /// <summary>The position and error, in units, of a vertex that has passed.</summary>
    public (DyadicPoint Point, double Error) this[Vertex vertex] => positions[vertex.Index];

    public string? Fault(Vertex vertex)
    {
        if (diagram.Evaluator.Vertices.Within(vertex.Index, exponent) is not { } world)
        {
            return $"{FaultNames.Of(vertex)} is not where its two curves cross.";
        }

        double spot = errors.SpotAt(world.ToPoint());
        if (spot == 0 && diagram.Embedding.DefineVertex(vertex.Index) is VertexDefinition.Merged)
        {
            return $"{FaultNames.Of(vertex)} was merged, but the certificate lists no spot there.";
        }

        // The doubling covers the conversion to units.
        DyadicPoint point = diagram.Sites.Scale.ToUnits(world).ToDyadic(Multiprecision.Bits);
        double error = (Math.ScaleB(2, exponent) + spot) * errors.UnitsPerLength;
        positions[vertex.Index] = (point, error);

        Region[] around = [.. vertex.Edges.Select(edge => edge.Left?.Region).OfType<Region>().Distinct()];
        var ranking =
            new TourRanking<Multiprecision>(definition, point, error, definition.Candidates(point, around[0].Sites));
        foreach (Region region in around)
        {
            if (ranking.BetterClause(region, diagram.Sites.Scale) is { } better)
            {
                return $"At {FaultNames.Of(vertex)}, {better}.";
            }
        }

        return around.SelectMany(region => ranking.Winners.Select(tour => TieFault(region, tour)))
            .FirstOrDefault(fault => fault is not null);
    }

    /// <summary>
    /// Checks the tie rule. Two tours tie over an area exactly if they have the same ends and the same inner length.
    /// Then they also tie at each vertex of the region, so it suffices to compare with the winners there.
    /// </summary>
    private string? TieFault(Region region, int[] candidate)
    {
        IReadOnlyList<int> own = region.Sites;
        if (candidate.SequenceEqual(own) || !definition.Ends(candidate).ToHashSet().SetEquals(definition.Ends(own)))
        {
            return null;
        }

        return (definition.Inner(candidate) - definition.Inner(own)).Sign switch
        {
            < 0 => $"{FaultNames.Label(candidate)} is shorter than {region} everywhere.",
            0 when candidate.AsSpan().SequenceCompareTo([.. own]) < 0 => FaultNames.OfTie(region, candidate),
            _ => null,
        };
    }
}
