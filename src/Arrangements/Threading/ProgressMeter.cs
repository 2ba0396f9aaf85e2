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

    /// <summary>A meter whose whole is a share of this one's.</summary>
    public ProgressMeter Part(double share) => new(listener is null ? null : new Scaled(this, share));

    /// <summary>The items, each of which adds its part of a share once it has been dealt with.</summary>
    public IEnumerable<T> Over<T>(IReadOnlyCollection<T> items, double share)
    {
        foreach (T item in items)
        {
            yield return item;
            Add(share / items.Count);
        }
    }

    public void Finish() => listener?.Report(1);

    private sealed class Scaled(ProgressMeter whole, double share) : IProgress<double>
    {
        private double last;

        public void Report(double value)
        {
            whole.Add(share * (value - last));
            last = value;
        }
    }
}
