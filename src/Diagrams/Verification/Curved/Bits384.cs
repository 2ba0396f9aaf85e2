namespace ExactVoronoi.Verification;

/// <summary>
/// The precision of tours' lengths at a vertex: the vertex's own 256 bits, and 128 more for distant sites.
/// </summary>
internal readonly struct Bits384 : IPrecision
{
    public static int Bits => 384;
}
