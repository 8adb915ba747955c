using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The neutron's electric dipole moment in e / GeV, in two models. The quarks' electric and colour moments and
/// Weinberg's operator run down to the hadrons as in Degrassi, Franco, Marchetti and Silvestrini, hep-ph/0510137.
/// </summary>
internal sealed class NeutronMoment
{
    /// <summary>In GeV: where chiral symmetry breaks (Manohar and Georgi, Nucl. Phys. B234 (1984) 189).</summary>
    private const double ChiralScale = 1.19;

    /// <summary>The quarks' shares in the proton's spin (Ellis and Flores, hep-ph/9601289).</summary>
    private const double SpinUp = 0.746, SpinDown = -0.508, SpinStrange = -0.226;

    private readonly QcdRunning qcd;

    // By flavour, the coefficients of -(i/2) e m q̄ σF γ₅ q and of -(i/2) g m q̄ σG γ₅ q.
    private Twelve<double> electric, colour;

    // Of -(1/6) g f G G G̃.
    private double gluons;

    public NeutronMoment(FlavourPoint point, BarrZee barrZee)
    {
        qcd = point.Spectrum.Qcd;
        StandardModelInputs sm = point.Spectrum.StandardModel;
        double atTop = qcd.AlphaS(sm.TopMass), atBottom = qcd.AlphaS(sm.BottomMass);
        double atCharm = qcd.AlphaS(Math.Max(qcd.CharmAtOwnScale, ChiralScale)), atEnd = qcd.AlphaS(ChiralScale);
        AddSquarks(barrZee, barrZee.Down, FermionKind.Down);
        AddSquarks(barrZee, barrZee.Up, FermionKind.Up);
        Run(1 / (1 + 3.5 / Math.PI * atTop * Math.Log(point.Own.Parameters.Scale / sm.TopMass)), 6);
        AddWeakScale(barrZee, barrZee.Down, FermionKind.Down, atTop);
        AddWeakScale(barrZee, barrZee.Up, FermionKind.Up, atTop);
        Remove(Flavour.Top, atTop);
        Run(atTop / atBottom, 5);
        Remove(Flavour.Bottom, atBottom);
        Run(atBottom / atCharm, 4);
        Remove(Flavour.Charm, atCharm);
        Run(atCharm / atEnd, 3);

        // Dimensional analysis gives the colour moments and Weinberg's operator this weight.
        Flavour down = new(FermionKind.Down, 0), up = down.Partner, strange = new(FermionKind.Down, 1);
        double weight = Math.Sqrt(atEnd / (4 * Math.PI));
        ChiralQuark = (4 * Moment(down, weight) - Moment(up, weight)) / 3 + weight * ChiralScale * gluons;
        Parton = SpinUp * Moment(down, 0) + SpinDown * Moment(up, 0) + SpinStrange * Moment(strange, 0);
    }

    /// <summary>(4 d_d - d_u) / 3, with the colour moments and Weinberg's operator.</summary>
    public double ChiralQuark { get; }

    /// <summary>The electric moments of d, u and s, each with its share in the neutron's spin.</summary>
    public double Parton { get; }

    /// <summary>
    /// One quark's coefficients at a lower scale, for η = α_s(high) / α_s(low) and a number of flavours. The anomalous
    /// dimensions are 32/3, 28/3 and 3 + 2 n + β₀, and the mixings 32 Q / 3 and 6.
    /// </summary>
    public static (double Electric, double Colour, double Gluons) Run(
        (double Electric, double Colour, double Gluons) c, double charge, double eta, int flavours)
    {
        const double first = 32.0 / 3, second = 28.0 / 3;
        double beta = 11 - 2.0 * flavours / 3, third = 3 + 2 * flavours + beta;
        double a = Power(first), b = Power(second), g = Power(third);
        double upper = (a - b) / (first - second), lower = (b - g) / (second - third);
        return (
            a * c.Electric + first * charge * (upper * c.Colour + 6 * (upper - lower) / (first - third) * c.Gluons),
            b * c.Colour + 6 * lower * c.Gluons,
            g * c.Gluons);

        double Power(double dimension) => Math.Pow(eta, 0.5 * dimension / beta);
    }

    private double Moment(Flavour f, double weight) => qcd.Mass(f, ChiralScale) * (electric[f] + weight * colour[f]);

    private void AddSquarks(BarrZee barrZee, FermionLoops loops, FermionKind kind)
    {
        FlavourMatrix photon = loops.PhotonDipole().L, gluon = loops.GluonDipole().L;
        Three<Complex> photon2 = barrZee.OfSfermions(loops, new Flavour(kind, 0).Charge);
        Three<Complex> gluon2 = barrZee.GluonOfSquarks(loops);
        for (int g = 0; g < 3; g++)
        {
            Add(loops, new(kind, g), (photon[g, g] + photon2[g]).Imaginary, (gluon[g, g] + gluon2[g]).Imaginary);
        }
    }

    private void AddWeakScale(BarrZee barrZee, FermionLoops loops, FermionKind kind, double alphaS)
    {
        Three<Complex> photon = barrZee.OfCharginos(loops, new Flavour(kind, 0).Charge);
        Three<Complex> gluon = barrZee.GluonOfQuarks(loops, alphaS);
        for (int g = 0; g < 3; g++)
        {
            Flavour f = new(kind, g);
            Add(loops, f, photon[g].Imaginary + barrZee.OthersImaginary(loops, f), gluon[g].Imaginary);
        }
    }

    private void Add(FermionLoops loops, Flavour f, double photon, double gluon)
    {
        if (loops.Masses[f.Generation] is > 0 and var mass)
        {
            (electric[f], colour[f]) = (electric[f] + photon / mass, colour[f] + gluon / mass);
        }
    }

    /// <summary>
    /// A heavy quark's colour moment leaves Weinberg's operator (Braaten, Li and Yuan, Phys. Rev. Lett. 64 (1990)
    /// 1709).
    /// </summary>
    private void Remove(Flavour f, double alphaS) => gluons += alphaS / (8 * Math.PI) * colour[f];

    private void Run(double eta, int flavours)
    {
        double before = gluons;
        foreach (Flavour f in Flavour.All)
        {
            if (f.IsQuark)
            {
                (electric[f], colour[f], gluons) = Run((electric[f], colour[f], before), f.Charge, eta, flavours);
            }
        }
    }
}
