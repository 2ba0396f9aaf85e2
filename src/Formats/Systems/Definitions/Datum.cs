using ExactVoronoi.Formats.Systems.Projections;

namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>An ellipsoid and its place in the Earth.</summary>
/// <param name="Name">As EPSG or a file has it. Empty if the file names none.</param>
/// <param name="Ellipsoid">Its figure.</param>
internal sealed record Datum(string Name, Ellipsoid Ellipsoid)
{
    public const int Wgs84Code = 6326;

    public static Datum Wgs84 => field ??= Catalog.DatumOf(Wgs84Code)!;

    /// <summary>EPSG's code, if it is known. Datums that differ only in their prime meridian share one.</summary>
    public int? Code { get; init; }

    /// <summary>The shift that a file states, which goes before EPSG's.</summary>
    public DatumShift? Stated { get; init; }

    /// <summary>Whether nothing but the ellipsoid is known, as in many PROJ strings.</summary>
    public bool IsUnspecified => Code is null && Stated is null && !IsNamed;

    /// <summary>The known shifts to WGS 84, best first.</summary>
    public IReadOnlyList<DatumShift> Shifts => Stated is not null ? [Stated] : KnownShifts;

    private IReadOnlyList<DatumShift> KnownShifts => Code is int code ? Catalog.ShiftsOf(code) : [];

    private bool IsNamed => Names.Key(Name) is [_, ..] key
        && !key.Contains("UNKNOWN", StringComparison.Ordinal) && !key.Contains("UNNAMED", StringComparison.Ordinal);

    /// <summary>
    /// The datum with the parameters of a TOWGS84. Zeros on a datum of EPSG's are ignored, since some programs write
    /// them when they know no shift.
    /// </summary>
    public Datum WithShift(double[] parameters)
    {
        var stated = new DatumShift([.. parameters, .. new double[7 - parameters.Length]]);
        return stated.IsZero && KnownShifts.Count > 0
            ? this
            : this with { Stated = stated with { Accuracy = KnownShifts.FirstOrDefault(stated.IsSameAs)?.Accuracy } };
    }

    /// <summary>Datums are told apart by their codes, else by their names, and else by a stated shift.</summary>
    public bool IsSameAs(Datum other)
    {
        if (Code is not null && other.Code is not null)
        {
            return Code == other.Code;
        }

        return Ellipsoid.IsSameAs(other.Ellipsoid) && (
            (IsUnspecified && other.IsUnspecified)
            || (IsNamed && Names.Key(Name) == Names.Key(other.Name))
            || Shifts.Any(shift => other.Shifts.Any(shift.IsSameAs)));
    }
}
