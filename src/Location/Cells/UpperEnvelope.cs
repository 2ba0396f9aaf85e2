namespace ExactVoronoi.Location.Cells;

/// <summary>
/// The upper envelope, for λ from 0 to 1, of concave piecewise linear functions with no negative values.
/// </summary>
internal sealed class UpperEnvelope
{
    private List<Piece> pieces = [], merged = [];

    /// <summary>From left to right.</summary>
    public List<Piece> Pieces => pieces;

    /// <summary>The lowest value.</summary>
    public double Floor { get; private set; }

    public void Reset(double level)
    {
        pieces.Clear();
        pieces.Add(new Piece(0, 1, new LinearFunction(level, level)));
        Floor = level;
    }

    /// <summary>Raises the envelope to the least of some lines, wherever that is higher.</summary>
    public void Raise(ReadOnlySpan<LinearFunction> lines)
    {
        LinearFunction lowest = lines[0];
        foreach (LinearFunction line in lines)
        {
            if (line.Start <= Floor && line.End <= Floor)
            {
                return;
            }

            lowest = (line.Start, line.End).CompareTo((lowest.Start, lowest.End)) < 0 ? line : lowest;
        }

        merged.Clear();
        int under = 0;
        for (double from = 0; from < 1;)
        {
            // Of the lines that end below the lowest one, the first to cross it takes over.
            (double to, LinearFunction next) = (1, lowest);
            foreach (LinearFunction line in lines)
            {
                if (line.End < lowest.End && Math.Max(from, line.Crossing(lowest)) is var crossing && crossing < to)
                {
                    (to, next) = (crossing, line);
                }
            }

            while (from < to)
            {
                double end = Math.Min(to, pieces[under].To);
                AddHigher(from, end, pieces[under].Line, lowest);
                (from, under) = (end, end == pieces[under].To ? under + 1 : under);
            }

            lowest = next;
        }

        (pieces, merged) = (merged, pieces);
        double floor = double.PositiveInfinity;
        foreach ((double from, double to, LinearFunction line) in pieces)
        {
            floor = Math.Min(floor, Math.Min(line.At(from), line.At(to)));
        }

        Floor = Math.Max(Floor, floor);
    }

    private void AddHigher(double from, double to, LinearFunction old, LinearFunction line)
    {
        (bool startsHigher, bool endsHigher) = (line.At(from) > old.At(from), line.At(to) > old.At(to));
        double crossing = startsHigher == endsHigher ? to : line.Crossing(old);
        crossing = crossing > from ? Math.Min(crossing, to) : from;
        Add(from, crossing, startsHigher ? line : old);
        Add(crossing, to, endsHigher ? line : old);
    }

    private void Add(double from, double to, LinearFunction line)
    {
        if (merged.Count > 0 && merged[^1].Line == line)
        {
            merged[^1] = merged[^1] with { To = to };
        }
        else if (from < to)
        {
            merged.Add(new Piece(from, to, line));
        }
    }

    /// <summary>A linear function, given by its values at 0 and 1, so that a steep one has no cancellation.</summary>
    public readonly record struct LinearFunction(double Start, double End)
    {
        public double At(double share) => ((1 - share) * Start) + (share * End);

        public double Crossing(LinearFunction other) =>
            (Start - other.Start) / (Start - other.Start - (End - other.End));
    }

    public readonly record struct Piece(double From, double To, LinearFunction Line);
}
