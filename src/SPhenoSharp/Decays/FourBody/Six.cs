using System.Runtime.CompilerServices;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>Six values stored in place: one for each sfermion of a block.</summary>
[InlineArray(6)]
internal struct Six<T>
{
    private T element;
}
