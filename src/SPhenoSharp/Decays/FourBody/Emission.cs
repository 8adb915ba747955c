using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>The momenta of a decay to a sparticle, a fermion and an off-shell boson, in the parent's frame.</summary>
internal readonly record struct Products(Momentum Daughter, Momentum Fermion, Momentum Boson, double BosonMass);

/// <summary>
/// The diagrams that join a sfermion, a neutralino or the gluino, a fermion of the other isospin, and an off-shell W or
/// charged Higgs boson: t̃ → χ̃⁰ b W*, τ̃ → χ̃⁰ ν W*, or crossed, g̃ → t̃* b W*. The boson leaves the sfermion's own
/// fermion, the sfermion, or a chargino. Amplitudes are indexed by 2 × the fermion's spin + the ino's.
/// </summary>
internal sealed class Emission
{
    private readonly Vertices v;
    private readonly double sfermionMass, inoMass;
    private readonly Virtual own;
    private readonly Two<Virtual> partners, charginos;
    private readonly Chiral atOwn;
    private readonly Two<Chiral> atPartners, atCharginos, charginoGauge;
    private readonly Two<double> partnerGauge;

    /// <param name="context">The spectrum.</param>
    /// <param name="f">The sfermion's flavour.</param>
    /// <param name="state">Its state.</param>
    /// <param name="ino">The neutralino or the gluino. The heavier of the two sparticles is the parent.</param>
    /// <param name="fermion">The fermion. The CKM factor for one of another generation is left out.</param>
    public Emission(DecayContext context, Flavour f, int state, Ino ino, Flavour fermion)
    {
        (v, Flavour, State, Ino, Fermion) = (context.Vertices, f, state, ino, fermion);
        MassBasis basis = v.Basis;
        (sfermionMass, inoMass) = (basis.SfermionMass(f, state), ino.Mass(basis));
        IsCrossed = Math.Abs(inoMass) > sfermionMass;
        (Parent, Daughter) = IsCrossed ? (Math.Abs(inoMass), sfermionMass) : (sfermionMass, Math.Abs(inoMass));
        FermionMass = basis.FermionMass[fermion];
        own = Virtual.OfTwoBody(OwnShape(context), Parent - Daughter, Gap);
        atOwn = v.Sfermion(ino, f, state).Swapped;
        for (int j = 0; j < fermion.Sfermions; j++)
        {
            partners[j] = Exchange(context.Propagator(Pdg.Sfermion(fermion, j)), besideBoson: !IsCrossed);
            atPartners[j] = v.Sfermion(ino, fermion, j).Swapped;
            partnerGauge[j] = v.WFermion.L * basis.SfermionMixing[f][state, 0] * basis.SfermionMixing[fermion][j, 0];
        }

        foreach (Ino chargino in ino.IsGluino ? [] : Ino.Charginos)
        {
            // For an upper sfermion the line runs against the chargino's arrow, which exchanges the chiralities of a
            // current and its sign.
            Chiral gauge = v.Gauge(ino, chargino);
            BreitWigner shape = context.Propagator(chargino.Code);
            double toIno = 9 * gauge.Norm / Square(v.G)
                * OffShellW.LeptonicWidth(context, Math.Min(Math.Abs(shape.Mass - Math.Abs(inoMass)), basis.WMass));
            charginos[chargino.State] = Exchange(shape with { Width = Math.Max(shape.Width, toIno) }, IsCrossed);
            charginoGauge[chargino.State] = f.IsUpper ? gauge.Swapped.Times(-1) : gauge;
            atCharginos[chargino.State] = v.SfermionChargino(f, state, chargino.State, fermion);
        }
    }

    public Flavour Flavour { get; }

    public int State { get; }

    public Ino Ino { get; }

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
        Two<Virtual> poles = (product == 1) == IsCrossed ? partners : charginos;
        return product == 0 ? Distance(own) : Math.Min(Distance(poles[0]), Distance(poles[1]));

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
        Complex toOwn = Propagator(own, p.Daughter, Daughter);
        for (int spin = 0; spin < 2; spin++)
        {
            line.Fermion[spin] = Spinor.U(p.Fermion, FermionMass, spin);
            line.Ino[spin] = IsCrossed
                ? Spinor.U(parent, inoMass, spin)
                : Spinor.U(p.Daughter, inoMass, spin).Conjugate;
            line.Own[spin] = toOwn * (atOwn * line.Ino[spin]).Propagate(p.Fermion + p.Boson, own.Mass);
        }

        for (int j = 0; j < 2; j++)
        {
            line.Partners[j] = IsCrossed
                ? Propagator(partners[j], p.Fermion, FermionMass)
                : Propagator(partners[j], p.Boson, p.BosonMass);
            Complex toChargino = Complex.Conjugate(IsCrossed
                ? Propagator(charginos[j], p.Boson, p.BosonMass)
                : Propagator(charginos[j], p.Fermion, FermionMass));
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

        for (int t = 0; t < 2; t++)
        {
            Spinor viaOwn = v.WFermion * line.Own[t], viaPartner = ViaPartners(line, partnerGauge, t);
            for (int s = 0; s < 2; s++)
            {
                amplitudes[2 * s + t] = line.Fermion[s].Current(viaOwn) + chargino[s].Current(line.Ino[t])
                    + Current.Along(line.Fermion[s].Bar(viaPartner), line.Scalars);
            }
        }
    }

    /// <summary>The vertices of the Goldstone boson (0) or of H⁺ (1), for a fermion of the same generation.</summary>
    public ScalarVertices Higgs(int m)
    {
        Flavour upper = Flavour.IsUpper ? Flavour : Fermion;
        Chiral fermions = v.ChargedHiggsFermion(m, upper);
        Matrix2 sfermions = v.ChargedHiggsSfermion(m, upper);
        ScalarVertices vertices = new() { Own = Flavour.IsUpper ? fermions.Swapped : fermions };
        for (int j = 0; j < 2; j++)
        {
            vertices.Partners[j] = Flavour.IsUpper ? sfermions[State, j] : sfermions[j, State];
            Chiral inos = Ino.IsGluino ? default : v.ChargedHiggs(m, Ino, Ino.Charginos[j]);
            vertices.Charginos[j] = Flavour.IsUpper ? inos : inos.Swapped;
        }

        return vertices;
    }

    /// <summary>The amplitudes for a charged scalar.</summary>
    public void Scalar(in Line line, in ScalarVertices vertices, out Four<Complex> amplitudes)
    {
        amplitudes = default;
        for (int t = 0; t < 2; t++)
        {
            Spinor atFermion = vertices.Own * line.Own[t] + ViaPartners(line, vertices.Partners, t);
            for (int s = 0; s < 2; s++)
            {
                amplitudes[2 * s + t] = line.Fermion[s].Bar(atFermion)
                    + line.Charginos[0][s].Bar(vertices.Charginos[0] * line.Ino[t])
                    + line.Charginos[1][s].Bar(vertices.Charginos[1] * line.Ino[t]);
            }
        }
    }

    private Spinor ViaPartners(in Line line, in Two<double> couplings, int spin) =>
        line.Partners[0] * (atPartners[0].Times(couplings[0]) * line.Ino[spin])
        + line.Partners[1] * (atPartners[1].Times(couplings[1]) * line.Ino[spin]);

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
        double mass = v.Basis.FermionMass[Flavour];
        double fermi = 5 * Square(context.Spectrum.StandardModel.FermiConstant * mass * mass) * mass
            / (192 * Math.PI * PiSquared);
        return Flavour == Flavour.Top ? context.Propagator(Pdg.Top) : new(mass, Math.Max(fermi, 1e-15 * Parent));
    }

    /// <summary>The pieces of the fermion line, by spin.</summary>
    public struct Line
    {
        public Two<Spinor> Fermion, Ino;

        /// <summary>The ino's spinor with its vertex and the propagator of the sfermion's own fermion.</summary>
        public Two<Spinor> Own;

        /// <summary>By chargino: its adjoint is that of the fermion's spinor, with vertex and propagator.</summary>
        public Two<Two<Spinor>> Charginos;

        /// <summary>The propagators of the fermion's sfermions.</summary>
        public Two<Complex> Partners;

        /// <summary>The sum of the momenta of the two sfermions at the boson's vertex.</summary>
        public Momentum Scalars;
    }

    public struct ScalarVertices
    {
        public Chiral Own;
        public Two<double> Partners;
        public Two<Chiral> Charginos;
    }
}
