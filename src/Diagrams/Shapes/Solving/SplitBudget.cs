namespace ExactVoronoi.Shapes;

/// <summary>
/// How many more halvings may be spent on a list of candidates without reducing the work. Solving a list takes the
/// square of its length, and the sum of those squares does not fall around a vertex of high degree, or among long
/// slanted edges. Lists of any length are solved exactly, so running out affects speed alone.
/// </summary>
/// <param name="Work">This part's share of the work, as it was when a halving last reduced it.</param>
/// <param name="Halvings">What is left for it and all its parts.</param>
internal readonly record struct SplitBudget(double Work, int Halvings)
{
    public static SplitBudget For(int count) => new((double)count * count, Math.Min(count / 4, 1000));

    public SplitBudget AtMost(int halvings) => this with { Halvings = Math.Min(Halvings, halvings) };

    /// <summary>
    /// The budgets of two halves with these numbers of candidates. They are new if the work has fallen enough.
    /// Otherwise a much larger half inherits what is left, and similar halves share it.
    /// </summary>
    public (SplitBudget Low, SplitBudget High) Share(int low, int high)
    {
        (SplitBudget first, SplitBudget second) = (For(low), For(high));
        double total = first.Work + second.Work;
        return total <= 0.65 * Work ? (first, second)
            : 4L * low <= high ? (first, this with { Halvings = Halvings - 1 })
            : 4L * high <= low ? (this with { Halvings = Halvings - 1 }, second)
            : (new(Work * first.Work / total, (Halvings - 1) / 2), new(Work * second.Work / total, (Halvings - 1) / 2));
    }
}
