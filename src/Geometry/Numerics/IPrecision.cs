namespace ExactVoronoi.Numerics;

/// <summary>A number of bits as a type, for <see cref="BigFloat{TPrecision}"/>.</summary>
internal interface IPrecision
{
    static abstract int Bits { get; }

    internal readonly struct Of256 : IPrecision
    {
        public static int Bits => 256;
    }

    internal readonly struct Of512 : IPrecision
    {
        public static int Bits => 512;
    }

    internal readonly struct Of768 : IPrecision
    {
        public static int Bits => 768;
    }
}
