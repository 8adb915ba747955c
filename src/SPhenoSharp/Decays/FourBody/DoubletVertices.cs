using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>
/// Vertices in which an upper fermion is the partner of the lower one of its generation, and no mass eigenstate. The W
/// is then diagonal, and a sum over neutrinos, or over the light quarks of a W, needs one term for each doublet.
/// </summary>
internal static class DoubletVertices
{
    extension<T>(Vertices<T> v)
        where T : unmanaged, INumberBase<T>
    {
        /// <summary>The vertex of the W with such a doublet.</summary>
        public Chiral<T> WDoublet(Flavour f) => v.WOrHiggs(-1, f.IsUpper ? f.Partner : f);

        /// <summary>H⁺_m ū Γ d + h.c.</summary>
        public Chiral<T> HiggsDoublet(int m, Flavour f) => v.WOrHiggs(m, f.IsUpper ? f.Partner : f);

        /// <summary>f̃_j* χ̄ Γ g + h.c.</summary>
        public Chiral<T> SfermionDoublet(Ino ino, Flavour f, int j, Flavour g)
        {
            if (!g.IsUpper)
            {
                return v.Sfermion(ino, f, j, g);
            }

            Chiral<T> sum = default;
            foreach (Flavour upper in new Block<T>(g))
            {
                sum = sum.Plus(v.Sfermion(ino, f, j, upper).Times(v.Parameters.Link<T>(upper, g.Partner)));
            }

            return sum;
        }

        /// <summary>The share of the scalar partners of g in a sfermion of its block.</summary>
        public double DoubletShare(Flavour f, int j, Flavour g)
        {
            if (!Num<T>.IsComplex || !g.IsUpper)
            {
                return Admixture<T>.Share(v.Basis, f, j, g);
            }

            T left = T.Zero;
            foreach (Flavour upper in new Block<T>(g))
            {
                left += v.Basis.Sfermions<T>(f, upper)[j, 0] * v.Parameters.Link<T>(upper, g.Partner);
            }

            return left.Norm + v.Basis.Sfermions<T>(f, g)[j, 1].Norm;
        }

        private Chiral<T> WOrHiggs(int m, Flavour lower)
        {
            Chiral<T> sum = default;
            foreach (Flavour upper in new Block<T>(lower.Partner))
            {
                Chiral<T> vertex = m < 0 ? v.WFermions(upper, lower) : v.ChargedHiggsFermion(m, upper, lower);
                sum = sum.Plus(vertex.Times(v.Parameters.Link<T>(upper, lower).Conj));
            }

            return sum;
        }
    }
}
