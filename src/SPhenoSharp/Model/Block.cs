using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>
/// The flavours that mix with a given one, to loop over. A real point is diagonal, and there each flavour is a block of
/// its own, so no vanishing coupling is ever visited. On a complex point a block is all three generations.
/// </summary>
internal struct Block<T>(Flavour member)
    where T : unmanaged, INumberBase<T>
{
    private readonly int last = Num<T>.IsComplex ? member.Index % 4 + 8 : member.Index;
    private int index = (Num<T>.IsComplex ? member.Index % 4 : member.Index) - 4;

    /// <summary>The number of generations in a block.</summary>
    public static int Size => Num<T>.IsComplex ? 3 : 1;

    /// <summary>The first flavour of each block.</summary>
    public static ReadOnlySpan<Flavour> Leaders => Num<T>.IsComplex ? Flavour.All[..4] : Flavour.All;

    public readonly Flavour Current => new(index);

    /// <summary>The place of a flavour in its block.</summary>
    public static int Place(Flavour f) => Num<T>.IsComplex ? f.Generation : 0;

    public readonly Block<T> GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => (index += 4) <= last;
}
