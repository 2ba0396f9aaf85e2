namespace ExactVoronoi;

/// <summary>All that a <see cref="Diagram"/> itself asks of the model that defines it.</summary>
internal interface IDiagramModel
{
    /// <summary>Checks a diagram whose invariants hold against the model's definition.</summary>
    /// <exception cref="VerificationException">The diagram is wrong.</exception>
    void Verify(Diagram diagram, IProgress<double>? progress, CancellationToken cancellation);
}
