using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays;

/// <summary>Sums and products of the Dirac matrices L P_L + R P_R.</summary>
internal static class ChiralAlgebra
{
    extension<T>(Chiral<T> a)
        where T : unmanaged, INumberBase<T>
    {
        public Chiral<T> Times(double factor) => new(factor * a.L, factor * a.R);

        public Chiral<T> Times(T factor) => new(factor * a.L, factor * a.R);

        public Chiral<T> Times(Chiral<T> b) => new(a.L * b.L, a.R * b.R);

        public Chiral<T> Plus(Chiral<T> b, double factor = 1) => new(a.L + factor * b.L, a.R + factor * b.R);

        /// <summary>L L′* + R R′*.</summary>
        public T Same(Chiral<T> b) => a.L * b.L.Conj + a.R * b.R.Conj;

        /// <summary>L R′* + R L′*.</summary>
        public T Opposite(Chiral<T> b) => a.L * b.R.Conj + a.R * b.L.Conj;

        /// <summary>The scalar vertex that (p_a + p_b)_μ v̄_a γ^μ Γ u_b becomes by the Dirac equation.</summary>
        public Chiral<T> Divergence(double massA, double massB) => a.Swapped.Times(massB).Plus(a, -massA);
    }
}
