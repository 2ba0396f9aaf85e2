using System.Runtime.InteropServices;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Proves, part by part of a box, that no four-focus edge closes there, and that none branches but in a pinch.
/// </summary>
/// <remarks>
/// At the top and the bottom of a closed curve the slope along x may be zero, and that along y cannot have one strict
/// sign at both, as the inside has one sign. Likewise at its left and right. So a closed curve needs gradients in all
/// four directions of the axes, as a branching does. Where bounds allow that, <see cref="CriticalPoints"/> decide.
/// </remarks>
internal sealed class PlainEdges(int mostRoutes)
{
    private const byte AllDirections = 15, Examined = 16, Harmless = 32;

    // By pair of routes: the directions that the gradient may have, and what is known of the critical points.
    private readonly byte[] states = new byte[mostRoutes * mostRoutes];
    private readonly List<Pinch> pinches = [];
    private Route[] routes = [];
    private Box box;

    public ReadOnlySpan<Pinch> Pinches => CollectionsMarshal.AsSpan(pinches);

    /// <summary>Whether a saddle shares the box with a point that is not harmless. Only a cut can part them.</summary>
    public bool NeedsCut { get; private set; }

    public void Start(Route[] candidates, in Box within)
    {
        (routes, box, NeedsCut) = (candidates, within, false);
        states.AsSpan(0, routes.Length * routes.Length).Clear();
        pinches.Clear();
    }

    /// <summary>Takes in the survivors of the part that was last screened, unless that spoils the proof.</summary>
    public bool TryNote(Screen screen, ReadOnlySpan<int> survivors)
    {
        for (int j = 1; j < survivors.Length; j++)
        {
            for (int i = 0; i < j; i++)
            {
                ref byte state = ref states[(survivors[i] * routes.Length) + survivors[j]];
                if (state == Harmless || FocalTerms.Of(routes[survivors[i]], routes[survivors[j]]).IsHyperbolic)
                {
                    continue;
                }

                Jet jet = screen.Difference(i, j);
                (int alongX, int alongY) = (jet.Trend(Axis.X), jet.Trend(Axis.Y));
                int now = state | (alongY != 0 ? 0 : Signs(alongX)) | (alongX != 0 ? 0 : Signs(alongY) << 2);
                if ((now & AllDirections) != AllDirections)
                {
                    state = (byte)now;
                }
                else if (state >= Examined || (state = Examine(survivors[i], survivors[j], state)) != Harmless)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static int Signs(int trend) => trend == 0 ? 3 : trend > 0 ? 1 : 2;

    private byte Examine(int i, int j, byte state)
    {
        bool harmless = new CriticalPoints(routes, box).AreHarmless(routes[i], routes[j], out Box? saddle);
        if (saddle is { } place)
        {
            pinches.Add(new Pinch(i, j, place));
            NeedsCut |= !harmless;
        }

        return harmless ? Harmless : (byte)(state | Examined);
    }
}
