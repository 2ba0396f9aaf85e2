namespace ExactVoronoi.Tests.Manual;

/// <summary>A block of code on a page.</summary>
/// <param name="Place">The page and the line, as in "README.md:12".</param>
/// <param name="Language">The word after the fence. An indented block is "sh".</param>
/// <param name="Text">The code.</param>
/// <param name="Output">What it prints, if the page's next block is marked "output".</param>
internal sealed record Example(string Place, string Language, string Text, string? Output)
{
    public static TheoryData<string> PlacesOf(string language) =>
        [.. All.Where(example => example.Language == language).Select(example => example.Place)];

    public static Example At(string place) => All.Single(example => example.Place == place);

    public static IEnumerable<Example> All => Page.All.SelectMany(page => page.Examples);

    /// <summary>A folder that has the samples where the repository's root has them.</summary>
    public static Scratch Workplace()
    {
        var scratch = new Scratch();
        Directory.CreateDirectory(scratch.PathOf("samples"));
        foreach (string path in Directory.GetFiles(Repository.PathOf("samples")))
        {
            File.Copy(path, scratch.PathOf(Repository.NameOf(path)));
        }

        return scratch;
    }

    public void AssertPrinted(string printed)
    {
        if (Output is not null && Output != printed.ReplaceLineEndings("\n").TrimEnd())
        {
            Assert.Fail($"{Place} shows another output than this:\n{printed}");
        }
    }
}
