namespace ExactVoronoi;

internal static class LineCrossing
{
    /// <summary>The common point of two lines that are not parallel.</summary>
    public static RationalPoint Of(Line a, Line b)
    {
        RationalPoint turned = (a.Offset * b.Normal) - (b.Offset * a.Normal);
        return 1 / a.Normal.Cross(b.Normal) * new RationalPoint(-turned.Y, turned.X);
    }
}
