using ExactVoronoi.Numerics;

namespace ExactVoronoi.Location.Covering;

/// <summary>A call as a disc whose radius is the delay. A circle covers it if the trip is within its radius.</summary>
internal readonly record struct DelayDisk(RationalPoint Center, Rational Radius);
