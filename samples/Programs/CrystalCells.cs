using ExactVoronoi;
using ExactVoronoi.Formats;

namespace Samples;

/// <summary>The cells of a body-centered cubic crystal, whose box repeats along all axes.</summary>
public static class CrystalCells
{
    /// <summary>Writes crystal.obj.</summary>
    public static Diagram3 Run(Workspace workspace)
    {
        string[] names = ["corner", "center"];
        Window3 box = Window3.Box(0, 0, 0, 2, 2, 2).WithPeriodic(PeriodicAxes.All);
        Diagram3 crystal = Voronoi.Nearest3([new(0, 0, 0), new(1, 1, 1)], box);
        foreach (Cell3 cell in crystal.Cells)
        {
            int hexagons = cell.Faces.Count(face => face.Corners.Count == 6);
            workspace.Print($"The {names[cell.Site]}: volume {cell.Volume:G9}, {hexagons} hexagons");
            workspace.Print($"  Its first vertex is exactly {cell.ExactVertexAt(0)}.");
        }

        using Stream model = workspace.Create("crystal.obj");
        Diagram3Writer.WriteObj(crystal, model, new WriteOptions { Ids = names });
        return crystal;
    }
}
