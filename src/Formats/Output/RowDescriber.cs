namespace ExactVoronoi.Formats.Output;

/// <summary>Fills in a row's cell for each field of its layer.</summary>
internal delegate void RowDescriber(int row, Span<Cell> cells);
