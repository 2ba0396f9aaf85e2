namespace ExactVoronoi.Cli;

/// <summary>A command line that cannot be run. The message names the option and the cause.</summary>
internal sealed class UsageException(string message, Exception? inner = null) : Exception(message, inner);
