namespace ExactVoronoi.Formats.Input;

/// <summary>Makes one window of a layer's polygons.</summary>
internal sealed class AreaReader(Layer layer, ReadOptions options)
{
    /// <exception cref="InputException">There is no polygon, or a feature is none or cannot be repaired.</exception>
    public StudyArea Read()
    {
        var rows = new ChosenRows(layer, options, WhyNoPolygon);
        (Table table, List<FeatureParts> features) = (rows.Table, rows.Features);
        (MapPlane plane, Conversion? conversion) = new PlaneChoice(layer, table, options).For(features);
        if (conversion is not null)
        {
            features.ForEach(one => one.MovePolygons(corner => corner.MovedEast(conversion.Turns(corner.Nearest.X))));
        }

        var algebra = new PolygonAlgebra([.. features.SelectMany(feature => feature.Corners)]);
        var repair = new PolygonRepair(table);
        List<Geometry> valid = [];
        layer.Faults.Check(features.Count, row => valid.AddRange(repair.Apply(row, features[row], algebra)));
        rows.Accept();
        repair.Report(options.Warn);
        try
        {
            Window window = conversion?.WindowOf(Map(algebra.Unite(valid), corner => corner.Nearest))
                ?? TryAsTheyAre(features.SelectMany(feature => feature.Polygons).Select(polygon => polygon.Rings))
                ?? Window.FromDecimalPolygons(Map(algebra.Unite(valid), corner => corner.Exact));
            return new StudyArea(window, plane) { Source = (table.Path, conversion?.From ?? plane.CoordinateSystem) };
        }
        catch (Exception e) when (e is ArgumentException or TopologyException)
        {
            string cause = e is ArgumentException fault ? Wording.ReasonOf(fault) : "Dissolve them first.";
            throw new InputException(table.Path, null, $"The polygons could not be made into one area. {cause}", e);
        }
    }

    private static T[][][] Map<T>(IEnumerable<FilePoint[][]> polygons, Converter<FilePoint, T> convert) =>
        [.. polygons.Select(rings => Array.ConvertAll(rings, ring => Array.ConvertAll(ring, convert)))];

    /// <summary>Polygons that do not overlap are joined exactly.</summary>
    private static Window? TryAsTheyAre(IEnumerable<FilePoint[][]> polygons)
    {
        try
        {
            return Window.FromDecimalPolygons(Map(polygons, corner => corner.Exact));
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static string? WhyNoPolygon(FeatureParts shape) =>
        (shape.OtherType ?? (shape.Points is [] ? null : "Point")) is string type
            ? $"has the type {Wording.Quote(type)}, not Polygon or MultiPolygon."
            : null;
}
