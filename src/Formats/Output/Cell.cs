namespace ExactVoronoi.Formats.Output;

/// <summary>A field's value in one row: text, a computed number that is not yet formatted, or nothing.</summary>
internal readonly record struct Cell(string? Text, double? Number)
{
    public static implicit operator Cell(string? text) => new(text, null);

    public static implicit operator Cell(double number) => new(null, number);

    /// <summary>Adds the value as it is, with no quotes or escapes. Nothing is added if there is none.</summary>
    public void AddTo(ByteBuffer output)
    {
        if (Number is double number)
        {
            output.AddText(number);
        }
        else if (Text is not null)
        {
            output.Add(Text);
        }
    }
}
