using ExactVoronoi.Formats.Readers;

namespace ExactVoronoi.Cli;

/// <summary>
/// The .prj file of a table or Shapefile that is written. Every table and Shapefile of that name takes its coordinate
/// system from it, so it may belong to a file that must keep its meaning.
/// </summary>
internal sealed class ProjectionFile
{
    public const string Extension = ".prj";

    private static readonly string[] Sharers = [".shp", ".csv", ".tsv", ".txt"];

    private readonly string output;
    private readonly string? existing;

    /// <param name="output">The table or Shapefile.</param>
    /// <param name="outputs">All of the run's.</param>
    /// <param name="inputs">Every file that the run reads.</param>
    public ProjectionFile(string output, string[] outputs, string[] inputs)
    {
        this.output = output;
        existing = InputFile.Beside(output, Extension);
        string[] others = [.. Sharers.Select(extension => InputFile.Beside(output, extension)).OfType<string>()
            .Where(file => !IsAmong(file, outputs))];

        // Where an old Shapefile and a table share it, it is the Shapefile's.
        bool isShapefile = IsShapefile(output);
        IsForeign = (existing is not null && IsAmong(existing, inputs))
            || (isShapefile
                ? existing is not null && others is not [] && !File.Exists(output)
                : Array.Exists(others, IsShapefile));
    }

    /// <summary>Whether it is another file's, and so is neither written nor removed.</summary>
    public bool IsForeign { get; }

    /// <summary>Why the output cannot have its system told by this file, or null if it can.</summary>
    public string? WhyUnfit(WriteOptions options)
    {
        CoordinateSystem? system = options.PlaneOfDiagram.CoordinateSystem;
        if (IsForeign)
        {
            return Tells(system) ? null : "It belongs to another file, which is not in the same system.";
        }

        return options.Area?.Source is (string area, var origin) && system is not null
            && origin?.IsSameAs(system) != true && LayerFile.MayHaveProjection(area)
            && IsAmong(Path.ChangeExtension(area, Extension), [Path.ChangeExtension(output, Extension)])
                ? $"It would also apply to {area}, which is in another system."
                : null;
    }

    private static bool IsShapefile(string path) => path.EndsWith(".shp", StringComparison.OrdinalIgnoreCase);

    private static bool IsAmong(string path, string[] paths) =>
        paths.Select(RealPath.Of).Contains(RealPath.Of(path), RealPath.Comparer);

    private bool Tells(CoordinateSystem? system)
    {
        try
        {
            return existing is null
                ? system is null
                : system?.IsSameAs(CoordinateSystem.Parse(File.ReadAllText(existing))) == true;
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
