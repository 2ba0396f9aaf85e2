using ExactVoronoi.Tests.Space;

namespace ExactVoronoi.Soak;

/// <summary>Checks cells in space against their oracle, for many seeds of each layout.</summary>
internal static class SpaceSoak
{
    public static int Run(int seeds, int first)
    {
        int failed = 0;
        foreach (int seed in Enumerable.Range(first, seeds))
        {
            foreach (string layout in SpaceScene.Layouts)
            {
                try
                {
                    SpaceScene.Of(layout, seed, mostSites: 10).Check();
                }
                catch (Exception e)
                {
                    failed++;
                    Console.WriteLine($"Seed {seed}, {layout}: {e.Message}");
                }
            }
        }

        Console.WriteLine($"{(seeds * SpaceScene.Layouts.Length) - failed} passed, {failed} failed");
        return failed == 0 ? 0 : 1;
    }
}
