namespace ExactVoronoi.Formats.Placements;

/// <summary>A placement as one JSON object, with a line for each facility.</summary>
internal static class PlacementJson
{
    public static void Write(Placement placement, WriteOptions options, Stream output)
    {
        MapPlane plane = options.PlaneOfDiagram;
        IEnumerable<string> facilities = placement.Facilities.Select(plane.PositionOf).Select((at, i) =>
            JsonText.List(placement is MobilePlacement mobile ? [at.X, at.Y, mobile.Slots[i]] : [at.X, at.Y]));
        JsonText.WriteObject(
            [
                ("facilities", $"[\n    {string.Join(",\n    ", facilities)}\n  ]"),
                ("cost", JsonText.Number(placement.Cost)),
                ("iterations", JsonText.Number(placement.Iterations)),
                ("converged", placement.Converged ? "true" : "false"),
                ("optimum", placement.IsLocal ? "\"local\"" : "\"global\""),
                ("cost_error", JsonText.Number(placement.CostError)),
                ("shares", JsonText.List(placement.Shares)),
                ("history", JsonText.List(placement.History)),
                ("units", JsonText.QuoteOrNull(options.UnitsOfDiagram)),
            ],
            output);
    }
}
