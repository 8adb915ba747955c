using System.Numerics;
using SPhenoSharp.Decays.ThreeBody;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>The momenta of a decay to a sparticle, a fermion and an off-shell boson, in the parent's frame.</summary>
/// <remarks>
/// Widths are averaged over a decay and its CP conjugate. That has the conjugate couplings or, which is the same, the
/// mirrored momenta and the conjugate propagators.
/// </remarks>
internal readonly record struct Products(
    Momentum Daughter, Momentum Fermion, Momentum Boson, double BosonMass, bool IsConjugate = false)
{
    /// <summary>A propagator as this decay has it.</summary>
    public Complex Oriented(Complex propagator) => IsConjugate ? Complex.Conjugate(propagator) : propagator;
}

/// <summary>
/// The diagrams that join a sfermion, a neutralino or the gluino, a fermion of the other isospin, and an off-shell W or
/// charged Higgs boson: t̃ → χ̃⁰ b W*, τ̃ → χ̃⁰ ν W*, or crossed, g̃ → t̃* b W*. The boson leaves the sfermion's own
/// fermion, the sfermion, or a chargino. Amplitudes are indexed by 2 × the fermion's spin + the ino's.
/// </summary>
internal sealed class Emission<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly Vertices<T> v;
    private readonly double sfermionMass, inoMass;
    private readonly Virtual own;
    private readonly Two<Virtual> charginos;
    private readonly Chiral<T> atOwn, ownGauge;
    private readonly Two<Chiral<T>> atCharginos, charginoGauge;

    /// <summary>The sfermions that couple to the fermion.</summary>
    private readonly List<Partner> partners = [];
    private readonly Six<T> partnerGauge;

    /// <param name="context">The spectrum.</param>
    /// <param name="vertices">Its vertices.</param>
    /// <param name="sfermion">The sfermion's flavour and state.</param>
    /// <param name="ino">The neutralino or the gluino. The heavier of the two sparticles is the parent.</param>
    /// <param name="heavy">The sfermion's own fermion, which is off shell.</param>
    /// <param name="fermion">What it turns into. A neutrino is that of its doublet.</param>
    public Emission(
        DecayContext context, Vertices<T> vertices, (Flavour, int) sfermion, Ino ino, Flavour heavy, Flavour fermion)
    {
        (Flavour f, int state) = sfermion;
        (v, Flavour, State, Ino, Heavy, Fermion) = (vertices, f, state, ino, heavy, fermion);
        MassBasis basis = v.Basis;
        (sfermionMass, inoMass) = (basis.SfermionMass(f, state), ino.Mass(basis));
        IsCrossed = Math.Abs(inoMass) > sfermionMass;
        (Parent, Daughter) = IsCrossed ? (Math.Abs(inoMass), sfermionMass) : (sfermionMass, Math.Abs(inoMass));
        FermionMass = basis.FermionMass[fermion];
        own = Virtual.OfTwoBody(OwnShape(context), Parent - Daughter, Gap);
        atOwn = v.Sfermion(ino, f, state, heavy).Adjoint;
        ownGauge = heavy.IsQuark
            ? PairBosons.Vertex(v, fermion.IsUpper ? Pdg.W : -Pdg.W, fermion, heavy)
            : v.WDoublet(heavy);
        foreach (Flavour g in new Block<T>(fermion))
        {
            for (int j = 0; j < g.Sfermions; j++)
            {
                if (AtFermion(ino, g, j) is { Norm: not 0 } vertex)
                {
                    partnerGauge[partners.Count] =
                        f.IsUpper ? v.WSfermion(f, state, g, j).Conj : v.WSfermion(g, j, f, state);
                    Virtual pole = Exchange(context.Propagator(Pdg.Sfermion(g, j)), besideBoson: !IsCrossed);
                    partners.Add(new Partner(g, j, pole, vertex.Adjoint));
                }
            }
        }

        foreach (Ino chargino in ino.IsGluino ? [] : Ino.Charginos)
        {
            // For an upper sfermion the line runs against the chargino's arrow, which exchanges the chiralities of a
            // current and its sign. These vertices multiply the spinor whose adjoint is taken.
            Chiral<T> gauge = v.Gauge(ino, chargino);
            BreitWigner shape = context.Propagator(chargino.Code);
            double toIno = 9 * gauge.Norm / Square(v.G)
                * OffShellW.LeptonicWidth(context, Math.Min(Math.Abs(shape.Mass - Math.Abs(inoMass)), basis.WMass));
            charginos[chargino.State] = Exchange(shape with { Width = Math.Max(shape.Width, toIno) }, IsCrossed);
            charginoGauge[chargino.State] = f.IsUpper ? gauge.Adjoint.Times(-1.0) : gauge;
            atCharginos[chargino.State] = AtFermion(chargino, f, state);
        }
    }

    public Flavour Flavour { get; }

    public int State { get; }

    public Ino Ino { get; }

    public Flavour Heavy { get; }

    public Flavour Fermion { get; }

    /// <summary>True if the ino is the parent.</summary>
    public bool IsCrossed { get; }

    public double Parent { get; }

    public double Daughter { get; }

    public double FermionMass { get; }

    /// <summary>The largest mass of the boson.</summary>
    public double Gap => Parent - Daughter - FermionMass;

    /// <summary>False once the two-body decay with the sfermion's own fermion has taken over.</summary>
    public bool IsNeeded => own.Weight > 0;

    /// <summary>
    /// How much kinetic energy a product lacks, at rest, for a particle to be on shell in the other two. The products
    /// are the daughter (0), the fermion (1) and the boson (2).
    /// </summary>
    public double DistanceToPole(int product, double mass)
    {
        if (product == 0 || (product == 1) != IsCrossed)
        {
            return product == 0 ? Distance(own) : Math.Min(Distance(charginos[0]), Distance(charginos[1]));
        }

        double least = double.PositiveInfinity;
        foreach (Partner partner in partners)
        {
            least = Math.Min(least, Distance(partner.Pole));
        }

        return least;

        double Distance(Virtual pole) => pole.Weight == 0 ? double.PositiveInfinity
            : double.Hypot((pole.Mass - Parent + mass) * (pole.Mass + Parent - mass), pole.Mass * pole.Width)
                / (2 * Parent);
    }

    /// <summary>The spinors and propagators at one point, which all amplitudes there share.</summary>
    public void Prepare(in Products p, out Line line)
    {
        Momentum parent = new(Parent, 0, 0, 0), ino = IsCrossed ? parent : -1 * p.Daughter;
        line = default;
        line.Scalars = (IsCrossed ? -2 * p.Daughter : 2 * parent) - p.Boson;
        Complex toOwn = p.Oriented(Propagator(own, p.Daughter, Daughter));
        for (int spin = 0; spin < 2; spin++)
        {
            line.Fermion[spin] = Spinor.U(p.Fermion, FermionMass, spin);
            line.Ino[spin] = IsCrossed
                ? Spinor.U(parent, inoMass, spin)
                : Spinor.U(p.Daughter, inoMass, spin).Conjugate;
            line.Own[spin] = toOwn * (atOwn * line.Ino[spin]).Propagate(p.Fermion + p.Boson, own.Mass);
        }

        for (int j = 0; j < partners.Count; j++)
        {
            line.Partners[j] = p.Oriented(IsCrossed
                ? Propagator(partners[j].Pole, p.Fermion, FermionMass)
                : Propagator(partners[j].Pole, p.Boson, p.BosonMass));
        }

        for (int j = 0; j < 2; j++)
        {
            Complex toChargino = Complex.Conjugate(p.Oriented(IsCrossed
                ? Propagator(charginos[j], p.Boson, p.BosonMass)
                : Propagator(charginos[j], p.Fermion, FermionMass)));
            for (int spin = 0; spin < 2 && charginos[j].Weight > 0; spin++)
            {
                line.Charginos[j][spin] =
                    toChargino * (atCharginos[j] * line.Fermion[spin]).Propagate(ino - p.Boson, charginos[j].Mass);
            }
        }
    }

    /// <summary>The amplitudes for a W, without its polarisation vector.</summary>
    public void Vector(in Line line, out Four<Current> amplitudes)
    {
        amplitudes = default;
        Two<Spinor> chargino = default;
        for (int s = 0; s < 2; s++)
        {
            chargino[s] = charginoGauge[0] * line.Charginos[0][s] + charginoGauge[1] * line.Charginos[1][s];
        }

        Chiral<Complex> viaPartners = ViaPartners(line, partnerGauge);
        for (int t = 0; t < 2; t++)
        {
            Spinor viaOwn = ownGauge * line.Own[t], viaPartner = viaPartners * line.Ino[t];
            for (int s = 0; s < 2; s++)
            {
                amplitudes[2 * s + t] = line.Fermion[s].Current(viaOwn) + chargino[s].Current(line.Ino[t])
                    + Current.Along(line.Fermion[s].Bar(viaPartner), line.Scalars);
            }
        }
    }

    /// <summary>The vertices of the Goldstone boson (0) or of H⁺ (1).</summary>
    public ScalarVertices Higgs(int m)
    {
        Chiral<T> fermions = !Heavy.IsQuark ? v.HiggsDoublet(m, Heavy)
            : Heavy.IsUpper ? v.ChargedHiggsFermion(m, Heavy, Fermion).Adjoint
            : v.ChargedHiggsFermion(m, Fermion, Heavy);
        ScalarVertices vertices = new() { Own = fermions };
        for (int n = 0; n < partners.Count; n++)
        {
            (Flavour g, int j, _, _) = partners[n];
            vertices.Partners[n] = Flavour.IsUpper
                ? v.ChargedHiggsSfermion(m, Flavour, g)[State, j].Conj
                : v.ChargedHiggsSfermion(m, g, Flavour)[j, State];
        }

        for (int j = 0; j < 2; j++)
        {
            Chiral<T> inos = Ino.IsGluino ? default : v.ChargedHiggs(m, Ino, Ino.Charginos[j]);
            vertices.Charginos[j] = Flavour.IsUpper ? inos : inos.Adjoint;
        }

        return vertices;
    }

    /// <summary>The amplitudes for a charged scalar.</summary>
    public void Scalar(in Line line, in ScalarVertices vertices, out Four<Complex> amplitudes)
    {
        amplitudes = default;
        Chiral<Complex> viaPartners = ViaPartners(line, vertices.Partners);
        for (int t = 0; t < 2; t++)
        {
            Spinor atFermion = vertices.Own * line.Own[t] + viaPartners * line.Ino[t];
            for (int s = 0; s < 2; s++)
            {
                amplitudes[2 * s + t] = line.Fermion[s].Bar(atFermion)
                    + line.Charginos[0][s].Bar(vertices.Charginos[0] * line.Ino[t])
                    + line.Charginos[1][s].Bar(vertices.Charginos[1] * line.Ino[t]);
            }
        }
    }

    private Chiral<T> AtFermion(Ino ino, Flavour f, int j) =>
        Fermion.IsQuark ? v.Sfermion(ino, f, j, Fermion) : v.SfermionDoublet(ino, f, j, Fermion);

    private Chiral<Complex> ViaPartners(in Line line, in Six<T> couplings)
    {
        Complex left = 0, right = 0;
        for (int j = 0; j < partners.Count; j++)
        {
            Chiral<T> vertex = partners[j].Vertex.Times(couplings[j]);
            left += SpinorVertices.Times(vertex.L, line.Partners[j]);
            right += SpinorVertices.Times(vertex.R, line.Partners[j]);
        }

        return new(left, right);
    }

    private Complex Propagator(in Virtual pole, Momentum spectator, double mass) =>
        pole.Weight == 0 ? 0 : pole.Propagator(Parent - mass, -2 * Parent * spectator.Kinetic(mass));

    private Virtual Exchange(BreitWigner shape, bool besideBoson)
    {
        shape = shape with { Width = Math.Max(shape.Width, 1e-10 * shape.Mass) };
        return besideBoson
            ? Virtual.OfThreeBody(shape, Parent, Gap)
            : Virtual.OfTwoBody(shape, Parent - FermionMass, Gap);
    }

    // Only the last 1e-11 GeV below the threshold feel the width of a light fermion, so that of Fermi theory will do.
    private BreitWigner OwnShape(DecayContext context)
    {
        double mass = v.Basis.FermionMass[Heavy];
        double fermi = 5 * Square(context.Spectrum.StandardModel.FermiConstant * mass * mass) * mass
            / (192 * Math.PI * PiSquared);
        return Heavy == Flavour.Top ? context.Propagator(Pdg.Top) : new(mass, Math.Max(fermi, 1e-15 * Parent));
    }

    private sealed record Partner(Flavour Flavour, int State, Virtual Pole, Chiral<T> Vertex);

    /// <summary>The pieces of the fermion line, by spin.</summary>
    public struct Line
    {
        public Two<Spinor> Fermion, Ino;

        /// <summary>The ino's spinor with its vertex and the propagator of the sfermion's own fermion.</summary>
        public Two<Spinor> Own;

        /// <summary>By chargino: its adjoint is that of the fermion's spinor, with vertex and propagator.</summary>
        public Two<Two<Spinor>> Charginos;

        /// <summary>The propagators of the fermion's sfermions.</summary>
        public Six<Complex> Partners;

        /// <summary>The sum of the momenta of the two sfermions at the boson's vertex.</summary>
        public Momentum Scalars;
    }

    public struct ScalarVertices
    {
        public Chiral<T> Own;
        public Six<T> Partners;
        public Two<Chiral<T>> Charginos;
    }
}
