using static ExactVoronoi.Formats.Systems.Projections.ProjectionMethod;
using Method = ExactVoronoi.Formats.Systems.Projections.ProjectionMethod;

namespace ExactVoronoi.Formats.Systems.Texts;

/// <summary>What GDAL, Esri, EPSG and PROJ call each projection.</summary>
internal static class MethodNames
{
    // The first name is the one to write. Those in small letters are from PROJ strings.
    private static readonly (Method Method, string Names)[] Table =
    [
        (TransverseMercator, "Transverse_Mercator|Transverse_Mercator_South_Orientated|Transverse_Mercator_Complex|" +
            "Transverse Mercator 3D|Gauss_Kruger|utm|etmerc|tmerc"),
        (Lambert, "Lambert_Conformal_Conic_2SP|Lambert_Conformal_Conic_1SP|Lambert_Conformal_Conic|" +
            "Lambert Conic Conformal (1SP)|Lambert Conic Conformal (2SP)|Lambert Conic Conformal (2SP Michigan)|" +
            "Lambert Conic Conformal (1SP variant B)|lcc"),
        (Albers, "Albers_Conic_Equal_Area|Albers|Albers Equal Area|aea"),
        (LambertAzimuthal, "Lambert_Azimuthal_Equal_Area|Lambert Azimuthal Equal Area (Spherical)|laea"),
        (ObliqueStereographic, "Oblique_Stereographic|Double_Stereographic|sterea"),
        (Stereographic, "Stereographic|stere"),
        (PolarStereographic, "Polar_Stereographic|Stereographic_North_Pole|Stereographic_South_Pole|" +
            "Polar Stereographic (variant A)|Polar Stereographic (variant B)|ups"),
        (HotineNaturalOrigin, "Hotine_Oblique_Mercator|Hotine_Oblique_Mercator_Azimuth_Natural_Origin|" +
            "Rectified_Skew_Orthomorphic_Natural_Origin|Hotine Oblique Mercator (variant A)"),
        (HotineCenter, "Hotine_Oblique_Mercator_Azimuth_Center|Rectified_Skew_Orthomorphic_Center|Oblique_Mercator|" +
            "Swiss_Oblique_Cylindrical|Swiss_Oblique_Mercator|Hotine Oblique Mercator (variant B)|somerc|omerc"),
        (Laborde, "Laborde_Oblique_Mercator|labrd"),
        (Krovak, "Krovak|Krovak (North Orientated)"),
        (Cassini, "Cassini_Soldner|Cassini|cass"),
        (Polyconic, "Polyconic|American Polyconic|poly"),
        (ColombiaUrban, "IGAC_Plano_Cartesiano|Colombia Urban|col_urban"),
        (NewZealand, "New_Zealand_Map_Grid|nzmg"),
        (Mercator, "Mercator_1SP|Mercator_2SP|Mercator|Mercator (variant A)|Mercator (variant B)|merc"),
        (PseudoMercator, "Mercator_Auxiliary_Sphere|Popular Visualisation Pseudo Mercator|" +
            "Mercator (1SP) (Spherical)|webmerc"),
        (EquidistantCylindrical, "Equirectangular|Equidistant_Cylindrical|Equidistant Cylindrical (Spherical)|" +
            "Plate_Carree|eqc"),
        (CylindricalEqualArea, "Cylindrical_Equal_Area|Behrmann|Lambert Cylindrical Equal Area|" +
            "Lambert Cylindrical Equal Area (Spherical)|cea"),
        (EqualEarth, "Equal_Earth|eqearth"),
    ];

    public static Method? Find(string name)
    {
        string key = Names.Key(name);
        return Table.Where(entry => entry.Names.Split('|').Any(known => Names.Key(known) == key))
            .Select(entry => (Method?)entry.Method)
            .FirstOrDefault();
    }

    public static string NameOf(Method method) => Table.Single(entry => entry.Method == method).Names.Split('|')[0];
}
