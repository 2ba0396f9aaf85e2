namespace ExactVoronoi.Formats;

/// <summary>A file that cannot be used. The message names the file, the line if there is one, and the cause.</summary>
public sealed class InputException : ArgumentException
{
    internal InputException(string path, int? line, string reason, Exception? inner = null)
        : base(
            line is null ? $"{path}: {reason}" : FormattableString.Invariant($"{path}, line {line}: {reason}"), inner)
    {
        (Path, Line, Reason) = (path, line, reason);
    }

    /// <summary>The file, as the caller named it.</summary>
    public string Path { get; }

    /// <summary>The line, from 1, or null if the fault is the whole file's.</summary>
    public int? Line { get; }

    /// <summary>The cause, without the place.</summary>
    public string Reason { get; }

    /// <summary>
    /// Whether the cause is that the points are in space and planar ones were asked for, or the reverse.
    /// </summary>
    internal bool IsOtherDimension { get; init; }
}
