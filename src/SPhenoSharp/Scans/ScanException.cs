namespace SPhenoSharp.Scans;

/// <summary>A fault in the definition of a scan or in its table. The message is all that the user needs.</summary>
internal sealed class ScanException(string message) : Exception(message);
