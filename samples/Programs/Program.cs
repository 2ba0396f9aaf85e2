using Samples;

var workspace = new Workspace(Directory.GetCurrentDirectory(), Console.Out);
Func<Workspace, object>? program = args switch
{
    ["catchments"] => ShopCatchments.Run,
    ["curves"] => ClearanceCurves.Run,
    ["stations"] => place => FireStations.Run(place),
    ["geometries"] => NearestFeature.Run,
    ["space"] => CrystalCells.Run,
    _ => null,
};
if (program is null)
{
    Console.Error.WriteLine("Name one program: catchments, curves, stations, geometries or space.");
    return 2;
}

program(workspace);
return 0;
