using ExactVoronoi.Numerics;

namespace ExactVoronoi.Verification;

/// <summary>The precision of tours' lengths at a vertex: its own 256 bits, and room for far sites.</summary>
internal readonly struct Bits384 : IPrecision
{
    public static int Bits => 384;
}
