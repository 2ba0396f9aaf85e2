namespace ExactVoronoi.Evaluation;

/// <summary>The cached measures of an edge: its <see cref="SegmentMoments"/> in doubles.</summary>
internal readonly record struct EdgeMeasure(
    double Area, Point Moment, double AreaError, double Length, double LengthError, bool IsStraight);
