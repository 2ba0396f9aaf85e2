namespace ExactVoronoi.Cli;

/// <summary>The group of commands that decide where facilities should go.</summary>
internal sealed class PlaceCommand : Command
{
    public PlaceCommand(Terminal terminal, CancellationToken cancellation)
        : base("place", "Find where facilities should go.")
    {
        Add(new MedianCommand(terminal, cancellation));
        Add(new MobileCommand(terminal, cancellation));
        Add(new RouteCommand(terminal, cancellation));
        Add(new MinimaxCommand(terminal, cancellation));
    }
}
