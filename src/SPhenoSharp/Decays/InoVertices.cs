using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>Picks the entry of the vertex table that fits an <see cref="Ino"/>, whatever its kind.</summary>
internal static class InoVertices
{
    extension<T>(Vertices<T> v)
        where T : unmanaged, INumberBase<T>
    {
        /// <summary>
        /// f̃_j* χ̄ Γ g + h.c., where g is in the block of the companion of f. The gluino's colour matrix is left out.
        /// </summary>
        public Chiral<T> Sfermion(Ino ino, Flavour f, int j, Flavour g) =>
            ino.IsNeutralino ? v.SfermionNeutralino(f, j, g, ino.State)
            : ino.IsChargino ? v.SfermionChargino(f, j, g, ino.State)
            : f.IsQuark ? v.SquarkGluino(f, j, g) : default;

        /// <summary>The same within the sfermion's own generation.</summary>
        public Chiral<T> Sfermion(Ino ino, Flavour f, int j) => v.Sfermion(ino, f, j, ino.Companion(f));

        /// <summary>V_μ χ̄_to γ^μ Γ χ_from, with the Z or the W as the charges demand.</summary>
        public Chiral<T> Gauge(Ino to, Ino from) => (to.IsChargino, from.IsChargino) switch
        {
            (false, false) => v.ZNeutralino(to.State, from.State),
            (true, true) => v.ZChargino(to.State, from.State),
            (false, true) => v.WNeutralinoChargino(to.State, from.State),
            (true, false) => v.WNeutralinoChargino(from.State, to.State).Conj,
        };

        /// <summary>S_k χ̄_to Γ χ_from, between two neutralinos or two charginos.</summary>
        public Chiral<T> NeutralHiggs(int k, Ino to, Ino from) =>
            to.IsChargino ? v.HiggsChargino(k, to.State, from.State) : v.HiggsNeutralino(k, to.State, from.State);

        /// <summary>H^∓_m χ̄_to Γ χ_from, between a neutralino and a chargino.</summary>
        public Chiral<T> ChargedHiggs(int m, Ino to, Ino from) => from.IsChargino
            ? v.ChargedHiggsNeutralinoChargino(m, to.State, from.State)
            : v.ChargedHiggsNeutralinoChargino(m, from.State, to.State).Adjoint;
    }
}
