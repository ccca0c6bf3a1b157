namespace Beachmark.Files.Results;

/// <summary>The names of the fields that mean the same for every kind of crack.</summary>
internal static class CommonNames
{
    /// <summary>A field that is not known here is called by its own name, with no definition.</summary>
    public static FieldName Of(string field) =>
        OfState(field) ?? OfOutline(field) ?? OfThreshold(field) ?? new FieldName(field.Replace('_', ' '), "");

    private static FieldName? OfState(string field) =>
        field switch
        {
            "size" => new("crack size", "The size is the length that stop.size limits."),
            "k_max" => new("highest K on the front", "This is the highest K anywhere on the front, at the peak load."),
            "k_min" => new(
                "lowest K on the front",
                "This is the lowest K anywhere on the front, at the peak load. It is not K at the cycle's minimum."
            ),
            "k_residual" => new("K from the residual stress", "This part of K does not vary during a cycle."),
            "depth" => new("depth", "The depth is the distance from the face y = 0 to the deepest point."),
            "ligament" => new(
                "ligament to the face",
                "The ligament is the uncracked material between the face y = 0 and the nearest point of a crack. "
                    + "It is 0 once a crack is open to that face."
            ),
            "span" => new("span along the face", "The span is the whole extent of the cracks along the face."),
            "l_r" => new("load ratio Lr", "Lr is the reference stress over the yield strength."),
            "k_r" => new("fracture ratio Kr", "Kr is K over the toughness, as the failure diagram counts it."),
            "opening_ratio" => new(
                "opening stress over peak",
                "This is the stress at which the crack opens, over the highest peak of the load."
            ),
            "shape_measure" => new("shape measure t", "Livieri and Segala's t is 1 for a circle."),
            "contact_half_angle" => new(
                "half angle of contact [degrees]",
                "The pin presses on the hole over this angle to each side of its force."
            ),
            _ => null,
        };

    private static FieldName? OfOutline(string field) =>
        field switch
        {
            "area" => new("area", "This is the area of all the cracks together."),
            "sqrt_area" => new("square root of the area", "This is Murakami's measure of a defect."),
            "perimeter" => new("perimeter", "This is the length of all the outlines together."),
            "length" => new("longest chord", "This is the greatest distance between two points of the outlines."),
            "width" => new("width across that chord", "This is the extent at right angles to the longest chord."),
            "circumdiameter" => new(
                "diameter of the enclosing circle",
                "The enclosing circle is the smallest that holds all the outlines."
            ),
            "circularity" => new(
                "circularity (1 for a circle)",
                "The circularity is 4 pi area / perimeter^2, which is less than 1 for any shape but a circle."
            ),
            "area_radius" => new("radius of the circle of equal area", "This is sqrt(area / pi)."),
            "perimeter_radius" => new("radius of the circle of equal perimeter", "This is perimeter / (2 pi)."),
            "length_radius" => new("half the longest chord", "This is the radius of the circle on that chord."),
            "width_radius" => new("half the width", "This is the radius of the circle of the same width."),
            "circumradius" => new(
                "radius of the enclosing circle",
                "The enclosing circle is the smallest that holds all the outlines."
            ),
            _ => null,
        };

    private static FieldName? OfThreshold(string field) =>
        field switch
        {
            "threshold_k" => new("threshold range of K", "The crack does not grow at or below this range of K."),
            "threshold_stress" => new(
                "threshold range of the load",
                "The crack does not grow at or below this range of the load."
            ),
            "el_haddad_k" => new("El Haddad's range of K", "This is the threshold by El Haddad's curve."),
            "el_haddad_stress" => new("El Haddad's range of the load", "This is the threshold by El Haddad's curve."),
            _ => null,
        };
}
