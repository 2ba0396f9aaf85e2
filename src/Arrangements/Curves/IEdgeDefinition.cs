namespace ExactVoronoi.Curves;

/// <summary>Which part of its curve a bounded edge is, in the sites' units.</summary>
internal interface IEdgeDefinition
{
    EdgeEnds Ends { get; }

    /// <inheritdoc cref="Embedding.Enclosures"/>
    IReadOnlyList<ArcEnclosure> Enclosures { get; }

    /// <summary>The two vertices, as closely as a precision can use them.</summary>
    (VertexEnclosure Source, VertexEnclosure Target) EndsAt(ArcPrecision precision);
}
