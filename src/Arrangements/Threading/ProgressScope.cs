namespace ExactVoronoi;

/// <summary>A share of a long call: where one of its steps reports progress and learns that it should stop.</summary>
internal readonly record struct ProgressScope(ProgressMeter? Meter, double Share, CancellationToken Token)
{
    public ProgressScope Part(double fraction) => this with { Share = Share * fraction };

    /// <summary>Reports that a fraction of this share is done.</summary>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public void Advance(double fraction)
    {
        Meter?.Add(Share * fraction);
        Token.ThrowIfCancellationRequested();
    }
}
