using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Running;

/// <summary>Hands <see cref="MatrixBetaFunctions"/> to the integrator, whose state is a row of matrices.</summary>
internal readonly struct MatrixFlow<TState>(MatrixParameters shape, bool twoLoop) : IFlow<TState>
    where TState : unmanaged
{
    public int Controlled => 4 + shape.Theory.Terms.Length;

    public static Span<FlavourMatrix> Slots(ref TState state) =>
        MemoryMarshal.Cast<TState, FlavourMatrix>(new Span<TState>(ref state));

    public void Slope(in TState state, out TState slope)
    {
        Unsafe.SkipInit(out slope);
        foreach (ref FlavourMatrix unused in Slots(ref slope)[shape.Slots.Length..])
        {
            FlavourMatrix.Clear(out unused);
        }

        new MatrixBetaFunctions(shape, twoLoop).Slope(Parts(in state), Parts(in slope));
    }

    public bool IsValid(in TState state) => Parts(in state).IsPerturbative;

    private MatrixSlots Parts(ref readonly TState state) => new(shape.Theory, Slots(ref Unsafe.AsRef(in state)));
}

/// <summary>Room for the couplings of the MSSM.</summary>
[InlineArray(4)]
internal struct FourMatrices
{
    private FlavourMatrix element;
}

/// <summary>Room for those with κ, or for those of seesaw I.</summary>
[InlineArray(8)]
internal struct EightMatrices
{
    private FlavourMatrix element;
}

/// <summary>Room for all parameters of the MSSM, or for the couplings of any seesaw.</summary>
[InlineArray(16)]
internal struct SixteenMatrices
{
    private FlavourMatrix element;
}

/// <summary>Room for all parameters of a seesaw.</summary>
[InlineArray(36)]
internal struct ThirtySixMatrices
{
    private FlavourMatrix element;
}
