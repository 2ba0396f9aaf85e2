using System.Globalization;
using System.Text;
using ExactVoronoi.Location;

namespace ExactVoronoi.Formats.Placements;

/// <summary>A solver's answer as one JSON object, with a line for each facility. Numbers read back exactly.</summary>
internal static class SolutionJson
{
    /// <param name="solution">Gives the cost, the history and how the solver ended.</param>
    /// <param name="facilities">The numbers of each, in the output's coordinates.</param>
    /// <param name="output">Stays open.</param>
    /// <param name="more">Further fields, with their values as JSON.</param>
    public static void Write(
        Solution solution, IEnumerable<double[]> facilities, Stream output, params (string Name, string Json)[] more)
    {
        (string Name, string Json)[] fields =
        [
            ("facilities", $"[\n    {string.Join(",\n    ", facilities.Select(List))}\n  ]"),
            ("cost", Number(solution.Cost)),
            ("iterations", Number(solution.Iterations)),
            ("converged", solution.Converged ? "true" : "false"),
            ("optimum", solution.IsLocal ? "\"local\"" : "\"global\""),
            .. more,
            ("history", List(solution.History)),
        ];
        WriteObject(fields, output);
    }

    /// <summary>An object with a line for each field, whose value is given as JSON.</summary>
    public static void WriteObject(IEnumerable<(string Name, string Json)> fields, Stream output)
    {
        IEnumerable<string> lines = fields.Select(field => $"  \"{field.Name}\": {field.Json}");
        output.Write(Encoding.UTF8.GetBytes($"{{\n{string.Join(",\n", lines)}\n}}\n"));
    }

    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    public static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Number))}]";
}
