using ExactVoronoi.Arcs;

namespace ExactVoronoi.Evaluation;

/// <summary>What is kept of every edge that was measured: its <see cref="SegmentMoments"/> in doubles.</summary>
internal readonly record struct EdgeMeasure(
    double Area, Point Moment, double AreaError, double Length, bool IsStraight);
