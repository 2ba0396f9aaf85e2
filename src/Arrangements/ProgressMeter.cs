namespace ExactVoronoi;

/// <summary>Adds up the shares of work that threads finish, and reports the rising total in steps of 0.5%.</summary>
internal sealed class ProgressMeter(IProgress<double>? listener)
{
    private const double Step = 0.005;

    private readonly object gate = new();
    private double done;
    private double reported;

    public void Add(double share)
    {
        if (listener is null)
        {
            return;
        }

        lock (gate)
        {
            done += share;
            if (done >= reported + Step && done < 1)
            {
                listener.Report(reported = done);
            }
        }
    }

    public void Finish() => listener?.Report(1);
}
