namespace ExactVoronoi.Gallery;

/// <summary>One of the papers' experiments. Every class derived from this one gets a section of the page.</summary>
internal abstract class Experiment
{
    /// <summary>The section's place on the page.</summary>
    public abstract int Order { get; }

    /// <summary>One word, which picks the experiment on the command line and starts its pictures' names.</summary>
    public abstract string Name { get; }

    public abstract string Title { get; }

    /// <summary>Computes everything with the library's public API, and writes it to the section.</summary>
    public abstract void Run(Section section);
}
