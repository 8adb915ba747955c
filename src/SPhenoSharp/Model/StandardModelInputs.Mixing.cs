namespace SPhenoSharp.Model;

// The mixing of the generations.
public sealed partial record StandardModelInputs
{
    /// <summary>The CKM matrix at m_Z.</summary>
    public CkmInputs Ckm { get; init; } = new();

    /// <summary>The PMNS matrix. It enters the spectrum only if the generations mix.</summary>
    public PmnsInputs Pmns { get; init; } = new();
}
