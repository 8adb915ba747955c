using SPhenoSharp.Numerics;

namespace SPhenoSharp.Running;

/// <summary>One value for each chiral superfield of a generation; N is the right-handed neutrino.</summary>
internal struct Matter<T>
{
    public T Q, U, D, L, E, N;
}

/// <summary>One value for each chiral superfield.</summary>
internal struct Superfields<T>
{
    public Three<Matter<T>> Generations;
    public T Hd, Hu;

    public readonly Superfields<TResult> Map<TResult>(Func<T, TResult> change) =>
        Zip(this, (value, _) => change(value));

    /// <summary>Combines the values field by field.</summary>
    public readonly Superfields<TResult> Zip<TResult>(in Superfields<T> other, Func<T, T, TResult> combine)
    {
        Superfields<TResult> result = new() { Hd = combine(Hd, other.Hd), Hu = combine(Hu, other.Hu) };
        for (int i = 0; i < 3; i++)
        {
            Matter<T> a = Generations[i], b = other.Generations[i];
            result.Generations[i] = new()
            {
                Q = combine(a.Q, b.Q),
                U = combine(a.U, b.U),
                D = combine(a.D, b.D),
                L = combine(a.L, b.L),
                E = combine(a.E, b.E),
                N = combine(a.N, b.N),
            };
        }

        return result;
    }
}

/// <summary>One value for each Yukawa coupling of a generation.</summary>
internal struct Yukawas<T>
{
    public T U, D, E, N;
}

/// <summary>One value for each gauge and Yukawa coupling.</summary>
internal struct Interactions<T>
{
    public T G1, G2, G3;
    public Three<Yukawas<T>> Generations;

    public readonly Interactions<TResult> Map<TResult>(Func<T, TResult> change) =>
        Zip(this, (value, _) => change(value));

    /// <summary>Combines the values coupling by coupling.</summary>
    public readonly Interactions<TResult> Zip<TResult>(in Interactions<T> other, Func<T, T, TResult> combine)
    {
        Interactions<TResult> result = new()
        {
            G1 = combine(G1, other.G1),
            G2 = combine(G2, other.G2),
            G3 = combine(G3, other.G3),
        };
        for (int i = 0; i < 3; i++)
        {
            Yukawas<T> a = Generations[i], b = other.Generations[i];
            result.Generations[i] = new()
            {
                U = combine(a.U, b.U),
                D = combine(a.D, b.D),
                E = combine(a.E, b.E),
                N = combine(a.N, b.N),
            };
        }

        return result;
    }
}
