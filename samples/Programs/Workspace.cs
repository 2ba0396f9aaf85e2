namespace Samples;

/// <summary>Where a program reads and writes.</summary>
/// <param name="Folder">Takes the files that it writes.</param>
/// <param name="Log">Takes the lines that it prints.</param>
public sealed record Workspace(string Folder, TextWriter Log)
{
    /// <summary>The path of one of the sample files.</summary>
    public static string Sample(string name) => Path.Join(AppContext.BaseDirectory, "samples", name);

    /// <summary>A new file in the folder.</summary>
    public Stream Create(string name) => File.Create(Path.Join(Folder, name));

    /// <summary>Prints a line, with a decimal point in any culture.</summary>
    public void Print(FormattableString line) => Log.WriteLine(FormattableString.Invariant(line));
}
