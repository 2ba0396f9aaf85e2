namespace ExactVoronoi.Location.Covering;

/// <summary>
/// A demand point as a disk whose radius is its delay. A circle covers the disk if the trip from the circle's center,
/// delay included, is no longer than the circle's radius.
/// </summary>
internal readonly record struct DelayDisk(RationalPoint Center, Rational Radius);
