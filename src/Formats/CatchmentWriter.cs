using ExactVoronoi.Formats.Writers;

namespace ExactVoronoi.Formats;

/// <summary>Writes each site's catchment. The stream stays open.</summary>
public static class CatchmentWriter
{
    /// <summary>
    /// Writes the result of <see cref="MapPlane.CatchmentsOf"/> or <see cref="Catchments.Of"/> as the UTF-8 table
    /// id,area,demand. If the plane's unit is known and is not the meter, the column area_unit follows. An id that a
    /// spreadsheet would run as a formula gets a leading apostrophe.
    /// </summary>
    /// <exception cref="ArgumentException">The options' sites are not one for each catchment.</exception>
    public static void WriteCsv(IReadOnlyList<Catchment> catchments, Stream output, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(catchments);
        ArgumentNullException.ThrowIfNull(output);
        options = WriteOptions.ForSites(catchments.Count, options);
        using var writer = new StreamWriter(output, leaveOpen: true);
        string unit = options.PlaneOfDiagram.Units is string units and not "m" ? $",{CsvCell.Of($"{units}2")}" : "";
        writer.Write(unit is "" ? "id,area,demand\n" : "id,area,demand,area_unit\n");
        for (int site = 0; site < catchments.Count; site++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            (double area, double demand, _) = catchments[site];
            writer.Write($"{CsvCell.Of(options.IdOf(site))},{JsonText.Number(area)},{JsonText.Number(demand)}{unit}\n");
        }
    }
}
