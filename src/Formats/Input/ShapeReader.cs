namespace ExactVoronoi.Formats.Input;

/// <summary>Makes one <see cref="Shape"/> of each feature. All share one scale, as a table's points do.</summary>
internal sealed class ShapeReader
{
    /// <param name="features">By row: its parts, of which there is at least one.</param>
    public ShapeReader(List<FeatureParts> features)
    {
        PointSet corners = FilePoint.SetOf([.. features.SelectMany(feature => feature.Corners)]);
        int taken = 0;
        PointSet Take(int count) => new(corners.Units[taken..(taken += count)], corners.Scale);
        Shapes = [.. features.Select(feature => new Shape(
            Take(feature.Points.Count),
            [.. feature.Lines.Select(line => Take(line.Length))],
            [.. feature.Polygons.Select(polygon => Array.ConvertAll(polygon.Rings, ring => Take(ring.Length)))]))];
    }

    /// <summary>The shapes as the file has them.</summary>
    public Shape[] Shapes { get; }

    /// <summary>Each shape's first corner.</summary>
    public static PointSet FirstCorners(Shape[] shapes) => new(
        Array.ConvertAll(shapes, shape => shape.Parts.First(part => part.Count > 0).Units[0]), shapes[0].Points.Scale);

    /// <summary>Replaces invalid polygons by their repairs, or adds their rows to the faults.</summary>
    /// <param name="features">By row.</param>
    /// <param name="conversion">If given, it joins polygons across the 180th meridian before they are judged.</param>
    /// <param name="repair">The rule.</param>
    /// <param name="faults">Gets those that cannot be repaired.</param>
    public static void Repair(
        List<FeatureParts> features, Conversion? conversion, PolygonRepair repair, RowFaults faults) =>
        faults.Check(features.Count, row =>
        {
            FeatureParts feature = features[row];
            FilePoint Unwrap(FilePoint corner) => corner.MovedEast(conversion?.Turns(corner.Nearest.X) ?? 0);
            if (feature.Polygons.TrueForAll(polygon => PolygonAlgebra.IsValidInDoubles(
                Array.ConvertAll(polygon.Rings, ring => Array.ConvertAll(ring, Unwrap)))))
            {
                return;
            }

            feature.MovePolygons(Unwrap);
            var algebra = new PolygonAlgebra([.. feature.Corners]);
            Geometry[] valid = repair.Apply(row, feature, algebra);
            feature.Polygons.Clear();
            feature.Polygons.AddRange(valid.SelectMany(algebra.RingsOf).Select(rings => (rings, (int?)null)));
        });
}
