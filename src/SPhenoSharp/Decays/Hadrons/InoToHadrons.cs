using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Hadrons;

/// <summary>Lists the hadronic modes of <see cref="InoToHadrons{T}"/>.</summary>
internal static class InoToHadrons
{
    public static void Add<T>(ChannelList list, DecayContext<T> context, Ino parent)
        where T : unmanaged, INumberBase<T>
    {
        double negligible = 0.01 * context.Options.IntegrationAccuracy * list.Width;
        foreach (Ino daughter in Ino.Electroweak)
        {
            double share = SmallGap.HadronShare(context.Basis, parent, daughter);
            if (share > 0 && SmallGap.Gap(context.Basis, parent, daughter) > MesonMass.NeutralPion)
            {
                var decays = new InoToHadrons<T>(list, context, parent, daughter, share);
                if (parent.IsChargino == daughter.IsChargino)
                {
                    decays.AddNeutral(negligible);
                }
                else
                {
                    decays.AddCharged(negligible);
                }
            }
        }
    }
}

/// <summary>
/// The decays of a chargino or a neutralino to a nearly degenerate one and hadrons, as in Ibe, Nakayama and Shirai,
/// arXiv:2312.08087, without their radiative corrections. The W, the Z and the squarks make contact terms
/// (χ̄ γ^μ C χ)(q̄ γ_μ P q′), and the quark current makes the hadrons.
/// </summary>
internal readonly struct InoToHadrons<T>(
    ChannelList list, DecayContext<T> context, Ino parent, Ino daughter, double share)
    where T : unmanaged, INumberBase<T>
{
    private readonly Vertices<T> v = context.Vertices;
    private readonly double heavy = parent.Mass(context.Basis), light = daughter.Mass(context.Basis);
    private readonly double gap = SmallGap.Gap(context.Basis, parent, daughter);

    /// <summary>
    /// The width into the continuum that is listed as this quark and antiquark. The lists below leave it out, since
    /// it shares its line with the free quarks.
    /// </summary>
    public double Continuum(Flavour f, Flavour anti, double otherWidth)
    {
        if (f.Kind != anti.Kind && Math.Max(f.Code, anti.Code) == 3)
        {
            return Width(ChargedCurrent.MultiStrange, Charged());
        }

        if (Math.Max(f.Code, anti.Code) > 3 || f.Generation != anti.Generation
            || gap <= MesonMass.Omega + MesonMass.Pion)
        {
            return 0;
        }

        (Chiral<T> left, Chiral<T> right) = Contact(f, anti);
        if (Largest(left.Norm + right.Norm) < 0.01 * context.Options.IntegrationAccuracy * otherWidth)
        {
            return 0;
        }

        HadronicMode late = NeutralCurrent.LateContinuum;
        if (f != anti)
        {
            return Width(ChargedCurrent.MultiPion, left);
        }

        if (f.Code == 3)
        {
            return Width(late, left.Plus(right)) + Width(late, left.Plus(right, -1));
        }

        (Chiral<T> Vector, Chiral<T> Axial) down = Parts(1), up = Parts(2);
        (Chiral<T> Vector, Chiral<T> Axial) isovector = Combined(up, down, -1), isoscalar = Combined(up, down, 1);
        return 0.5 * (Width(NeutralCurrent.EarlyContinuum, isovector.Vector) + Width(late, isovector.Axial)
            + Width(late, isoscalar.Vector) + Width(late, isoscalar.Axial));
    }

    /// <summary>
    /// C for the left- and the right-handed current of a light quark and antiquark. A squark's exchange takes this form
    /// by a Fierz identity. The CKM factor is left out, since the spectral functions have it.
    /// </summary>
    internal (Chiral<T> Left, Chiral<T> Right) Contact(Flavour f, Flavour anti)
    {
        int boson = f == anti ? Pdg.Z : Pdg.W;
        Chiral<T> pair = f == anti ? v.ZFermion(f) : f.IsUpper ? v.WFermions(f, anti) : v.WFermions(anti, f).Conj;
        Chiral<T> gauge = v.Gauge(daughter, parent)
            .Times(SmallGap.FermiFactor(context, boson, gap) / Square(v.Basis.SignedMass(boson)));
        Chiral<T> first = parent.IsChargino && !f.IsUpper ? default : Squarks(f, anti);
        Chiral<T> second = parent.IsChargino && anti.IsUpper ? default : Squarks(anti, f).Conj;
        double factor = f != anti && v.Parameters.Link<T>(f, anti).Size is > 0 and double link ? 1 / link : 1;
        return (
            gauge.Times(pair.L).Plus(new Chiral<T>(-second.L, first.L)).Times(factor),
            gauge.Times(pair.R).Plus(new Chiral<T>(first.R, -second.R)).Times(factor));
    }

    /// <summary>
    /// Half the vertices times the propagator, which stays finite for a squark within the gap. The first quark leaves
    /// the parent's vertex, and the second enters the daughter's.
    /// </summary>
    private Chiral<T> Squarks(Flavour first, Flavour second)
    {
        Chiral<T> sum = default;
        foreach (Flavour f in new Block<T>(parent.Companion(first)))
        {
            for (int j = 0; j < 2; j++)
            {
                double distance = v.Basis.SfermionMass2[f][j] - Math.Abs(heavy * light);
                sum = sum.Plus(
                    v.Sfermion(parent, f, j, first).Conj.Times(v.Sfermion(daughter, f, j, second)),
                    0.5 * distance / (distance * distance + Square(heavy * gap)));
            }
        }

        return sum;
    }

    /// <summary>C for the current of the u and the d.</summary>
    private Chiral<T> Charged()
    {
        Flavour f = Flavour.FromCode(parent.IsChargino ? 2 : 1);
        return Contact(f, f.Partner).Left;
    }

    public void AddCharged(double negligible)
    {
        Chiral<T> c = Charged();
        if (Largest(c.Norm) < negligible)
        {
            return;
        }

        foreach ((HadronicMode mode, Channel state) in ChargedHadrons.States)
        {
            // The continuum of pions shares its line with the free quarks, and with a CKM matrix so does the other.
            if (mode != ChargedCurrent.MultiPion && !(Num<T>.IsComplex && mode == ChargedCurrent.MultiStrange))
            {
                AddPositive(state.Width * Width(mode, c), state.First, state.Second, state.Third);
            }
        }
    }

    /// <summary>Adds χ̃⁺ → χ̃⁰ X⁺ for a neutral daughter, and χ̃⁰ → χ̃^∓ X^± for a charged one.</summary>
    private void AddPositive(double width, int first, int second, int third)
    {
        var channel = new Channel(width, Channel.Antiparticle(daughter.Code), first, second, third);
        list.Add(channel);
        if (daughter.IsChargino)
        {
            list.Add(channel.Conjugate);
        }
    }

    public void AddNeutral(double negligible)
    {
        (Chiral<T> Vector, Chiral<T> Axial) down = Parts(1), up = Parts(2), strange = Parts(3);
        if (Largest(Norm(down) + Norm(up) + Norm(strange)) < negligible)
        {
            return;
        }

        (Chiral<T> Vector, Chiral<T> Axial) isovector = Combined(up, down, -1), isoscalar = Combined(up, down, 1);
        (double sin, double cos) = Math.SinCos(NeutralCurrent.EtaAngle);
        Chiral<T> etaLight = isoscalar.Axial.Times(NeutralCurrent.LightConstant);
        Chiral<T> etaStrange = strange.Axial.Times(NeutralCurrent.StrangeConstant);
        int code = daughter.Code;
        list.Add(Width(NeutralCurrent.Pion, isovector.Axial), code, Pdg.NeutralPion);
        list.Add(Width(NeutralCurrent.Eta, etaLight.Times(cos).Plus(etaStrange, -sin)), code, Pdg.Eta);
        list.Add(Width(NeutralCurrent.EtaPrime, etaLight.Times(sin).Plus(etaStrange, cos)), code, Pdg.EtaPrime);
        list.Add(Width(NeutralCurrent.Omega, isoscalar.Vector), code, Pdg.Omega);
        list.Add(Width(NeutralCurrent.Phi, strange.Vector), code, Pdg.Phi);
        list.Add(Width(NeutralCurrent.Rho, isovector.Vector), code, Pdg.Pion, -Pdg.Pion);
        list.Add(new Channel(Width(NeutralCurrent.A1, isovector.Axial), code, Pdg.Pion, -Pdg.Pion, Pdg.NeutralPion));

        static double Norm((Chiral<T> Vector, Chiral<T> Axial) c) => c.Vector.Norm + c.Axial.Norm;
    }

    /// <summary>The currents of isospin zero (sign 1) or one (sign -1).</summary>
    private static (Chiral<T> Vector, Chiral<T> Axial) Combined(
        (Chiral<T> Vector, Chiral<T> Axial) up, (Chiral<T> Vector, Chiral<T> Axial) down, int sign) =>
        (up.Vector.Plus(down.Vector, sign).Times(InverseSqrt2), up.Axial.Plus(down.Axial, sign).Times(InverseSqrt2));

    /// <summary>C for half the vector and half the axial current of a quark.</summary>
    private (Chiral<T> Vector, Chiral<T> Axial) Parts(int quark)
    {
        (Chiral<T> left, Chiral<T> right) = Contact(Flavour.FromCode(quark), Flavour.FromCode(quark));
        return (left.Plus(right), left.Plus(right, -1));
    }

    /// <summary>A bound on the sum of the widths, for this sum of |L|² + |R|².</summary>
    private double Largest(double norm) => 0.01 * norm * gap * gap * gap * (gap * gap + 0.5);

    private double Width(HadronicMode mode, Chiral<T> c) =>
        share / (24 * PiSquared) * mode.Fold(new ToHadron(mode.Spin, c, heavy, light), gap);

    private readonly struct ToHadron(int spin, Chiral<T> c, double heavy, double light) : IIntegrand
    {
        public double At(double x) => spin == 0
            ? TwoBody.FermionToFermionScalar(c.Divergence(light, heavy), heavy, light, x)
            : x * x * TwoBody.FermionToFermionVector(c, heavy, light, x);
    }
}
