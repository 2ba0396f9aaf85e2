namespace ExactVoronoi;

/// <summary>
/// Which choices of sites (labels) are allowed, and what each costs at a point. Immutable and thread-safe.
/// </summary>
public abstract class Model
{
    private protected Model()
    {
    }

    /// <summary>Whether the model can divide <see cref="Window.Plane"/>.</summary>
    internal virtual bool AllowsPlane => false;

    /// <summary>Whether a label can hold a site.</summary>
    internal virtual bool Uses(int site) => true;

    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal abstract Diagram Build(PointSet sites, Window window, BuildOptions options);

    /// <summary>Prepares the exact search for the cheapest label. The function is thread-safe.</summary>
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    internal abstract Func<ExactPoint, Choice> Chooser(PointSet sites);
}
