namespace ExactVoronoi.Formats.Output;

/// <summary>
/// One pass over a layer. Each thread takes the next block of rows, encodes it, and stores it once all earlier ones are
/// stored. So the output does not depend on the threads, and only one block for each thread is in memory.
/// </summary>
internal sealed class BlockPipeline(OutputLayer layer, Action<int, RowBlock> encode, Action<RowBlock> store)
{
    // A small layer gets small blocks, since its rows may be long curves.
    private readonly int size = Math.Clamp(layer.Count / 64, 1, 512);
    private readonly object gate = new();
    private int taken;
    private int stored;
    private bool hasFailed;

    private int BlockCount => (layer.Count + size - 1) / size;

    public void Run() =>
        ParallelLoop.Run(Math.Min(layer.Work.MaxDegreeOfParallelism, BlockCount), _ => Work(), layer.Work, size: 1);

    private void Work()
    {
        try
        {
            var block = new RowBlock(layer, size);
            for (int index; (index = Interlocked.Increment(ref taken) - 1) < BlockCount;)
            {
                block.Fill(index * size, Math.Min(size, layer.Count - (index * size)), encode);
                if (!AwaitTurn(index))
                {
                    return;
                }

                store(block);
                layer.Progress.Add(block.Count / (double)layer.Count);
                lock (gate)
                {
                    stored++;
                    Monitor.PulseAll(gate);
                }
            }
        }
        catch
        {
            lock (gate)
            {
                hasFailed = true;
                Monitor.PulseAll(gate);
            }

            throw;
        }
    }

    /// <summary>False if another thread has failed, so that the turn may never come.</summary>
    private bool AwaitTurn(int index)
    {
        lock (gate)
        {
            while (stored < index && !hasFailed)
            {
                Monitor.Wait(gate);
            }

            return !hasFailed;
        }
    }
}
