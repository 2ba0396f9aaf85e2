namespace ExactVoronoi;

/// <summary>
/// <see cref="Diagram.Verify"/> found that a diagram is not the one its model defines, which is a fault of this
/// library. The message lists the <see cref="Faults"/>.
/// </summary>
public sealed class VerificationException : InvalidOperationException
{
    internal VerificationException(string[] faults)
        : base(string.Join("\n  ", ["The diagram failed verification. Sites are numbered from 0.", .. faults])) =>
        Faults = faults.AsReadOnly();

    /// <summary>
    /// The first faults, from 1 to 20, of the first step that failed. Each is a sentence for people, which names the
    /// region, face, edge or vertex, the place, and any better label.
    /// </summary>
    public IReadOnlyList<string> Faults { get; }
}
