namespace ExactVoronoi.Numerics;

/// <summary>A number of bits as a type, for <see cref="BigFloat{TPrecision}"/>.</summary>
internal interface IPrecision
{
    static abstract int Bits { get; }

    internal readonly struct Of192 : IPrecision
    {
        public static int Bits => 192;
    }

    internal readonly struct Of384 : IPrecision
    {
        public static int Bits => 384;
    }

    internal readonly struct Of768 : IPrecision
    {
        public static int Bits => 768;
    }
}
