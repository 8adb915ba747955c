using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>
/// The flavours that mix with a given one, to loop over. Without generation mixing each flavour is a block of its own,
/// so no vanishing coupling is ever visited; otherwise a block is all three generations.
/// </summary>
internal struct Block<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly int last;
    private int index;

    /// <param name="member">One of its flavours.</param>
    /// <param name="mixes">False for a complex point that is known to be diagonal. A real point always is.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block(Flavour member, bool mixes = true) => (index, last) = Num<T>.IsComplex && mixes
        ? ((member.Index & 3) - 4, (member.Index & 3) + 8)
        : (member.Index - 4, member.Index);

    /// <summary>The largest number of generations in a block.</summary>
    public static int Size => Num<T>.IsComplex ? 3 : 1;

    public readonly Flavour Current => new(index);

    /// <summary>The first flavour of each block.</summary>
    public static ReadOnlySpan<Flavour> Leaders(bool mixes = true) =>
        Num<T>.IsComplex && mixes ? Flavour.All[..4] : Flavour.All;

    /// <summary>The place of a flavour in its block.</summary>
    public static int Place(Flavour f, bool mixes = true) => Num<T>.IsComplex && mixes ? f.Generation : 0;

    public readonly Block<T> GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => (index += 4) <= last;
}
