using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>Two values stored in place.</summary>
[InlineArray(2)]
internal struct Two<T>
{
    private T element;
}

/// <summary>Four values stored in place.</summary>
[InlineArray(4)]
internal struct Four<T>
{
    private T element;
}

/// <summary>Twelve values stored in place: one for each fermion flavour.</summary>
[InlineArray(12)]
internal struct Twelve<T>
{
    private T element;
}

/// <summary>Three values stored in place: one for each generation.</summary>
[InlineArray(3)]
internal struct Three<T>
{
    private T element;
}
