namespace ExactVoronoi.Formats;

/// <summary>A file that cannot be used. The message names the file, the line if there is one, and the cause.</summary>
public sealed class InputException : ArgumentException
{
    internal InputException(string path, int? line, string reason, Exception? inner = null)
        : base(
            line is null ? $"{path}: {reason}" : FormattableString.Invariant($"{path}, line {line}: {reason}"), inner)
    {
        (Path, Line, Reason) = (path, line, reason);
        Faults = [this];
        Lines = [Message];
    }

    /// <summary>The refusal of several rows, perhaps with a closing remark.</summary>
    internal InputException(InputException[] faults, string? remark)
        : this(faults, [.. faults.Select(fault => fault.Message), .. remark is null ? [] : new[] { remark }])
    {
    }

    private InputException(InputException[] faults, string[] lines)
        : base(string.Join(' ', lines), faults[0].InnerException)
    {
        (Path, Line, Reason) = (faults[0].Path, faults[0].Line, faults[0].Reason);
        Faults = faults.AsReadOnly();
        Lines = lines;
    }

    /// <summary>The file, as the caller named it.</summary>
    public string Path { get; }

    /// <summary>The line, from 1, or null if the fault is the whole file's.</summary>
    public int? Line { get; }

    /// <summary>The cause, without the place.</summary>
    public string Reason { get; }

    /// <summary>
    /// The fault of each bad row, up to ten, or else only this one. <see cref="Line"/> and <see cref="Reason"/> are
    /// those of the first, and the message tells all.
    /// </summary>
    public IReadOnlyList<InputException> Faults { get; }

    /// <summary>The message, with a line for each fault.</summary>
    internal string[] Lines { get; }

    /// <summary>
    /// Whether the cause is that the points are in space and planar ones were asked for, or the reverse.
    /// </summary>
    internal bool IsOtherDimension { get; init; }
}
