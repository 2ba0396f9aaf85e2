using System.Globalization;
using ExactVoronoi.Gallery;

const string Docs = "docs", Page = "docs/gallery.md";
const string Introduction = """
    # Gallery

    The source papers' experiments, repeated with the library. One command, run in the repository's root, redraws
    every picture and table on this page, and the pictures of [the models](models.md). Name experiments, or `models`,
    after `--` to redraw only those.

    ```sh
    dotnet run -c Release --project gallery
    ```

    """;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Experiment[] experiments = [.. typeof(Experiment).Assembly.GetTypes()
    .Where(type => type.IsSubclassOf(typeof(Experiment)) && !type.IsAbstract)
    .Select(type => (Experiment)Activator.CreateInstance(type)!)
    .OrderBy(experiment => experiment.Order)];
string[] names = [ModelPictures.Name, .. experiments.Select(experiment => experiment.Name)];
if (!File.Exists(Page) || args.Except(names).Any())
{
    Console.Error.WriteLine(
        $"Usage, in the repository's root: dotnet run -c Release --project gallery -- [{string.Join("] [", names)}]");
    return 2;
}

if (args is [] || args.Contains(ModelPictures.Name))
{
    ModelPictures.Draw(Path.Join(Docs, "images"));
}

string[] old = [.. File.ReadAllText(Page).Split("\n## ").Skip(1).Select(section => $"## {section}")];
List<string> sections = [Introduction];
foreach (Experiment experiment in experiments)
{
    if (args is [] || args.Contains(experiment.Name))
    {
        Console.Error.WriteLine($"Drawing {experiment.Name}");
        var section = new Section(experiment);
        experiment.Run(section);
        section.SavePictures(Docs);
        sections.Add(section.Markdown);
    }
    else
    {
        sections.AddRange(old.Where(kept => kept.StartsWith($"## {experiment.Title}\n", StringComparison.Ordinal)));
    }
}

File.WriteAllText(Page, string.Join('\n', sections));
return 0;
