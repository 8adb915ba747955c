using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// χ̃⁰ → χ̃⁰ γ, g̃ → χ̃⁰ g and χ̃⁰ → g̃ g at one loop: Haber and Wyler, Nucl. Phys. B323 (1989) 267. The amplitude is
/// ū σ^μν q_ν (A γ₅ + i B) u / 16π², where only phases give B. Each loop comes with its charge conjugate.
/// </summary>
internal static class RadiativeDecays
{
    public static void Add<T>(ChannelList list, DecayContext<T> context, Ino parent)
        where T : unmanaged, INumberBase<T>
    {
        Vertices<T> v = context.Vertices;
        foreach (Ino daughter in Ino.All)
        {
            if (!parent.IsChargino && !daughter.IsChargino
                && Math.Abs(daughter.Mass(v.Basis)) < Math.Abs(parent.Mass(v.Basis)))
            {
                bool coloured = parent.IsGluino || daughter.IsGluino;
                var heavySquarks = HeavySquarks<T>.Of(context, parent, daughter);
                var loops = new Dipole<T>(heavySquarks?.Vertices ?? v, parent, daughter);
                list.Add(
                    loops.Width(coloured, heavySquarks?.Dipole ?? 1, heavySquarks?.TopDipole ?? 1),
                    daughter.Code,
                    coloured ? Pdg.Gluon : Pdg.Photon);
            }
        }
    }

    private struct Dipole<T>(Vertices<T> v, Ino parent, Ino daughter)
        where T : unmanaged, INumberBase<T>
    {
        private readonly double heavy = parent.Mass(v.Basis), light = daughter.Mass(v.Basis);
        private Complex even, odd;

        /// <summary>The quarks' loops get a factor, and the term with the top's mass another in its place.</summary>
        public double Width(bool coloured, double factor, double topFactor)
        {
            foreach (Flavour f in Flavour.All)
            {
                double charge = coloured ? f.IsQuark ? 0.5 * v.G3 : 0 : v.E * f.Colours * f.Charge;
                for (int j = 0; j < 2 && charge != 0; j++)
                {
                    foreach (Flavour g in new Block<T>(f))
                    {
                        AddScalarLoop(
                            charge * factor,
                            Products(v.Sfermion(parent, f, j, g), v.Sfermion(daughter, f, j, g)),
                            v.Basis.FermionMass[g],
                            v.Basis.SfermionMass2[f][j],
                            g == Flavour.Top ? topFactor / factor : 1);
                    }
                }
            }

            foreach (Ino chargino in coloured ? [] : Ino.Charginos)
            {
                double mass = chargino.Mass(v.Basis);
                AddWLoop(Products(v.Gauge(parent, chargino).Swapped, v.Gauge(daughter, chargino).Swapped), mass);
                for (int m = 0; m < 2; m++)
                {
                    AddScalarLoop(
                        v.E,
                        Products(v.ChargedHiggs(m, parent, chargino), v.ChargedHiggs(m, daughter, chargino)),
                        mass,
                        v.Basis.ChargedHiggsMass2[m]);
                }
            }

            double energy = (heavy - light) * (heavy + light) / Math.Abs(heavy);
            return (daughter.IsGluino ? 8 : 1) * energy * Square(energy * LoopFactor) * (even.Norm + odd.Norm)
                / (8 * Math.PI);
        }

        /// <summary>
        /// For the vertices φ* χ̄ Γ f of the parent and the daughter: their products in a loop less those in its charge
        /// conjugate, without and with the mass of f.
        /// </summary>
        private static (T Kept, T Flipped) Products(Chiral<T> a, Chiral<T> b) =>
            (a.R.Conj * b.R - a.L * b.L.Conj, a.L.Conj * b.R - a.R * b.L.Conj);

        /// <summary>The term with the fermion's mass may get a factor.</summary>
        private void AddScalarLoop(
            double charge, (T Kept, T Flipped) c, double fermion, double scalar2, double factor = 1)
        {
            if (c.Kept.Norm + c.Flipped.Norm != 0)
            {
                var loop = DipoleIntegrals.Of(heavy * heavy, light * light, fermion * fermion, scalar2);
                Add(charge * c.Kept, loop.Parent, loop.Daughter, charge * factor * fermion * c.Flipped, loop.Fermion);
            }
        }

        /// <summary>
        /// In the gauge without a W-Goldstone-photon vertex, where the Goldstone loop is a plain scalar loop.
        /// </summary>
        private void AddWLoop((T Kept, T Flipped) c, double fermion)
        {
            var loop = DipoleIntegrals.Of(heavy * heavy, light * light, fermion * fermion, Square(v.Basis.WMass));
            Complex w = loop.Boson;
            Add(2 * v.E * c.Kept, loop.Parent - w, loop.Daughter - w, 4 * v.E * fermion * c.Flipped, w);
        }

        private void Add(T kept, Complex ofParent, Complex ofDaughter, T flipped, Complex ofFermion)
        {
            even += kept.Re * (heavy * ofParent - light * ofDaughter) + flipped.Re * ofFermion;
            if (Num<T>.IsComplex)
            {
                odd += kept.Im * (heavy * ofParent + light * ofDaughter) + flipped.Im * ofFermion;
            }
        }
    }
}
