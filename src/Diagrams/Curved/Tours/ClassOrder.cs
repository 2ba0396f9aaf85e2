namespace ExactVoronoi.Curved;

/// <summary>
/// Some classes that a path may visit, and which of them must come before or after each class. A set of them is a mask,
/// in which each has a bit of its own.
/// </summary>
internal sealed class ClassOrder
{
    private readonly int[] bits, before, after;

    /// <param name="classes">The number of all classes.</param>
    /// <param name="members">A mask of those that sets are made of, by their numbers.</param>
    public ClassOrder(int classes, int members)
    {
        Members = [.. Enumerable.Range(0, classes).Where(kind => (members & (1 << kind)) != 0)];
        (bits, before, after) = (new int[classes], new int[classes], new int[classes]);
        for (int place = 0; place < Members.Length; place++)
        {
            bits[Members[place]] = 1 << place;
        }
    }

    private ClassOrder(int[] members, int[] bits, int[] before, int[] after) =>
        (Members, this.bits, this.before, this.after) = (members, bits, before, after);

    public int[] Members { get; }

    public int All => (1 << Members.Length) - 1;

    /// <summary>The same rules for a path in the other direction.</summary>
    public ClassOrder Reversed => new(Members, bits, after, before);

    /// <summary>A class's bit, or 0 if it is no member.</summary>
    public int BitOf(int kind) => bits[kind];

    public void Require(int earlier, int later)
    {
        before[later] |= bits[earlier];
        after[earlier] |= bits[later];
    }

    /// <summary>Requires all classes to come in the order of their numbers.</summary>
    public void RequireSequence()
    {
        for (int later = 1; later < bits.Length; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                Require(earlier, later);
            }
        }
    }

    /// <summary>Forbids a class to follow another on one path.</summary>
    public void Forbid(int earlier, int later) => after[later] |= bits[earlier];

    /// <summary>Whether a path that has visited just a set may go on to a class.</summary>
    public bool Allows(int set, int kind) => ((set & (bits[kind] | after[kind])) | (before[kind] & ~set)) == 0;
}
