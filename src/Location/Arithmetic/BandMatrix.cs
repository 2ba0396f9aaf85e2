namespace ExactVoronoi.Location.Arithmetic;

/// <summary>A positive definite matrix with few diagonals, solved by Cholesky's method in linear time.</summary>
/// <param name="size">The number of rows.</param>
/// <param name="band">How far from the main diagonal an entry can be.</param>
internal sealed class BandMatrix(int size, int band)
{
    private readonly double[] entries = new double[size * (band + 1)];

    /// <summary>An entry, which is the same as its mirror image.</summary>
    public ref double this[int row, int column] =>
        ref entries[(Math.Max(row, column) * (band + 1)) + Math.Abs(row - column)];

    public void Clear() => Array.Clear(entries);

    /// <summary>Replaces the matrix by its lower factor. A pivot that rounding has eaten is kept positive.</summary>
    public void Factor()
    {
        for (int row = 0; row < size; row++)
        {
            for (int first = Math.Max(0, row - band), column = first; column <= row; column++)
            {
                double rest = this[row, column];
                for (int k = first; k < column; k++)
                {
                    rest -= this[row, k] * this[column, k];
                }

                this[row, column] =
                    column < row ? rest / this[column, column] : Math.Sqrt(Math.Max(rest, 1e-14 * this[row, row]));
            }
        }
    }

    /// <summary>Multiplies a vector by the inverse of the matrix that was factored.</summary>
    public void Solve(Span<double> vector)
    {
        for (int row = 0; row < size; row++)
        {
            for (int k = Math.Max(0, row - band); k < row; k++)
            {
                vector[row] -= this[row, k] * vector[k];
            }

            vector[row] /= this[row, row];
        }

        for (int row = size - 1; row >= 0; row--)
        {
            for (int k = Math.Min(size - 1, row + band); k > row; k--)
            {
                vector[row] -= this[k, row] * vector[k];
            }

            vector[row] /= this[row, row];
        }
    }
}
