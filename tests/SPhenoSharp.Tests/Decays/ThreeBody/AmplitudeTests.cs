using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays.ThreeBody;

/// <summary>
/// Widths against a second calculation that shares only the vertices and the widths in the propagators: Feynman rules
/// with explicit spinors in unitary gauge, and a numerical integral over both variables of the Dalitz plot.
/// </summary>
public class AmplitudeTests
{
    private static readonly TreePoint Light = new()
    {
        M1 = 200,
        M2 = 260,
        Mu = -250,
        TanBeta = 45,
        PseudoscalarMass = 180,
        LeftSleptons = 420,
        RightSleptons = 400,
        Squarks = 700,
        RightStop = 650,
        M3 = 560,
        Trilinear = 300,
    };

    [Theory]
    [InlineData(Pdg.Neutralino2, Pdg.Neutralino1, 5, 5)]
    [InlineData(Pdg.Neutralino3, Pdg.Neutralino1, 15, 15)]
    [InlineData(Pdg.Neutralino3, Pdg.Neutralino2, 12, 12)]
    [InlineData(Pdg.Neutralino3, Pdg.Chargino1, 15, 16)]
    [InlineData(Pdg.Chargino1, Pdg.Neutralino1, 16, 15)]
    [InlineData(Pdg.Chargino2, Pdg.Neutralino3, 4, 3)]
    [InlineData(Pdg.Gluino, Pdg.Neutralino1, 6, 6)]
    [InlineData(Pdg.Gluino, Pdg.Chargino1, 5, 6)]
    public void Fermion_to_three_fermions(int parent, int daughter, int fermion, int antifermion) =>
        CompareFourFermions(Light.Build(), parent, daughter, fermion, antifermion);

    /// <summary>
    /// The W and the Z are open two-body modes here, but too light for these pairs. Their longitudinal parts count.
    /// </summary>
    [Theory]
    [InlineData(Pdg.Chargino2, Pdg.Neutralino1, 6, 5)]
    [InlineData(Pdg.Chargino2, Pdg.Chargino1, 6, 6)]
    [InlineData(Pdg.Neutralino3, Pdg.Chargino1, 5, 6)]
    public void Fermion_to_top_quarks(int parent, int daughter, int fermion, int antifermion) =>
        CompareFourFermions(
            new TreePoint { Mu = 900, PseudoscalarMass = 1000 }.Build(), parent, daughter, fermion, antifermion);

    [Fact]
    public void Neutralino_to_gluino() =>
        CompareFourFermions((Light with { M3 = -150 }).Build(), Pdg.Neutralino4, Pdg.Gluino, 5, 5);

    /// <summary>Without the width in the W's propagator this is a third larger.</summary>
    [Fact]
    public void Chargino_just_below_the_W_threshold() => CompareFourFermions(
        new TreePoint().Build(b => b.CharginoMass[0] = b.NeutralinoMass[0] + b.WMass - 0.3),
        Pdg.Chargino1,
        Pdg.Neutralino1,
        2,
        1,
        30);

    [Theory]
    [InlineData(15, 1)]
    [InlineData(15, -1)]
    [InlineData(11, 1)]
    [InlineData(11, -1)]
    public void Selectron_to_a_slepton_and_two_leptons(int lepton, int sign)
    {
        Spectrum spectrum = (Light with { M1 = 500, M2 = 600, Mu = -550, LeftSleptons = 330 }).Build();
        var context = new DecayContext(spectrum, new DecayOptions());
        (Vertices v, Flavour e, Flavour l) = (context.Vertices, Flavour.Electron, Flavour.FromCode(lepton));
        double[] m =
            [spectrum.Mass(2000011), spectrum.Mass(Pdg.Sfermion(l, 0)), spectrum.Mass(11), spectrum.Mass(lepton)];
        bool identical = l == e && sign < 0;
        double expected = DirectIntegral.Width(m, p => DirectIntegral.SpinSum(2, spins =>
        {
            Spinor[] u = [default, default, Spinor.U(p[2], m[2], spins & 1), Spinor.U(p[3], m[3], spins >> 1)];
            Complex sum = 0;
            foreach (Ino ino in Ino.Neutralinos)
            {
                Chiral atParent = v.Sfermion(ino, e, 1).Swapped, atSlepton = v.Sfermion(ino, l, 0);
                atSlepton = sign > 0 ? atSlepton : atSlepton.Swapped;
                double mass = ino.Mass(v.Basis);
                Complex Diagram(int near, int far) => Propagator(context, ino.Code, p[0] - p[near])
                    * u[near].Bar(atParent * (atSlepton * u[far].Conjugate).Propagate(p[near] - p[0], mass));
                sum += Diagram(2, 3) - (identical ? Diagram(3, 2) : 0);
            }

            return sum;
        }));

        // The selectrons' mixing is too small for the Z and the Higgs bosons to matter.
        new DecayCalculator(spectrum).Of(2000011).To(sign * Pdg.Sfermion(l, 0), 11, -sign * lepton)
            .ShouldBeNear(identical ? expected / 2 : expected, 1e-3);
    }

    [Theory]
    [InlineData(Pdg.W)]
    [InlineData(Pdg.ChargedHiggs)]
    public void Stop_to_neutralino_boson_and_bottom(int boson)
    {
        Spectrum spectrum =
            (Light with { M1 = -300, M2 = 900, Mu = 800, RightStop = 430, PseudoscalarMass = 70 }).Build();
        double[] m =
            [spectrum.Mass(Pdg.Stop1), spectrum.SignedMass(Pdg.Neutralino1), spectrum.Mass(boson), spectrum.Mass(5)];
        var context = new DecayContext(spectrum, new DecayOptions());
        double expected =
            DirectIntegral.Width(m, p => Emission(context, new Ino(0), boson, p[0], -1 * p[1], p[2], p[3]));
        new DecayCalculator(spectrum).Of(Pdg.Stop1).To(Pdg.Neutralino1, boson, 5).ShouldBeNear(expected, 2e-3);
    }

    [Fact]
    public void Gluino_to_stop_W_and_bottom()
    {
        Spectrum spectrum = (Light with { RightStop = 430, M1 = 900, M2 = 900, Mu = 900, M3 = -560 }).Build();
        double[] m =
            [spectrum.SignedMass(Pdg.Gluino), spectrum.Mass(Pdg.Stop1), spectrum.Mass(Pdg.W), spectrum.Mass(5)];
        var context = new DecayContext(spectrum, new DecayOptions());
        double expected =
            DirectIntegral.Width(m, p => Emission(context, Ino.Gluino, Pdg.W, -1 * p[1], p[0], p[2], p[3])) / 4;
        DecayTable table = new DecayCalculator(spectrum).Of(Pdg.Gluino);
        table.To(-Pdg.Stop1, Pdg.W, 5).ShouldBeNear(expected, 2e-3);
        table.To(Pdg.Stop1, -Pdg.W, -5).ShouldBeNear(expected, 2e-3);
    }

    private static Complex Propagator(DecayContext context, int code, Momentum q)
    {
        (double mass, double width) = context.Propagator(code);
        return 1 / new Complex(mass * mass - q * q, -mass * width);
    }

    /// <summary>
    /// The stop and the neutralino or gluino count as incoming, the boson and the bottom quark as outgoing.
    /// </summary>
    private static double Emission(
        DecayContext context, Ino ino, int boson, Momentum stop, Momentum pIno, Momentum k, Momentum pb)
    {
        (Vertices v, Flavour t, Flavour b) = (context.Vertices, Flavour.Top, Flavour.Bottom);
        bool w = boson == Pdg.W;
        return (w ? k.Polarisations() : [default]).Sum(e => DirectIntegral.SpinSum(2, spins =>
        {
            Spinor bottom = Spinor.U(pb, v.Basis.FermionMass[b], spins & 1);
            Spinor chi = pIno.E > 0
                ? Spinor.U(pIno, ino.Mass(v.Basis), spins >> 1)
                : Spinor.U(-1 * pIno, ino.Mass(v.Basis), spins >> 1).Conjugate;
            Spinor top = (v.Sfermion(ino, t, 0).Swapped * chi).Propagate(pb + k, v.Basis.FermionMass[t]);
            Complex sum = Propagator(context, Pdg.Top, pb + k)
                * bottom.Bar(w ? e * (v.WFermion * top) : v.ChargedHiggsFermion(1, t).Swapped * top);
            for (int j = 0; j < 2; j++)
            {
                sum += (w ? 2 * v.WSfermion(t, 0, j) * (e * stop) : v.ChargedHiggsSfermion(1, t)[0, j])
                    * Propagator(context, Pdg.Sfermion(b, j), stop - k)
                    * bottom.Bar(v.Sfermion(ino, b, j).Swapped * chi);
            }

            foreach (Ino c in ino.IsGluino ? [] : Ino.Charginos)
            {
                Spinor first = w ? -1 * e * (v.Gauge(ino, c).Swapped * chi) : v.ChargedHiggs(1, ino, c) * chi;
                sum += Propagator(context, c.Code, pIno - k)
                    * bottom.Bar(v.Sfermion(c, t, 0).Swapped * first.Propagate(pIno - k, c.Mass(v.Basis)));
            }

            return sum;
        }));
    }

    private static void CompareFourFermions(
        Spectrum spectrum, int from, int to, int fermion, int antifermion, int nodes = 14)
    {
        var context = new DecayContext(spectrum, new DecayOptions());
        (Ino parent, Ino daughter) = (Ino.FromCode(from), Ino.FromCode(to));
        (Vertices v, Flavour f, Flavour anti) =
            (context.Vertices, Flavour.FromCode(fermion), Flavour.FromCode(antifermion));
        double[] m = [.. new[] { from, to, fermion, antifermion }.Select(spectrum.SignedMass)];
        bool coloured = parent.IsGluino || daughter.IsGluino;
        double expected = DirectIntegral.Width(m, p => DirectIntegral.SpinSum(4, spins =>
        {
            Spinor[] u = [.. Enumerable.Range(0, 4).Select(leg => Spinor.U(p[leg], m[leg], (spins >> leg) & 1))];
            Spinor v3 = u[3].Conjugate;
            Complex sum = coloured ? 0 : Bosons(u, p[2] + p[3]);
            (Flavour a, Flavour b) = (parent.Companion(f), parent.Companion(anti));
            for (int j = 0; j < a.Sfermions && Math.Abs(Pdg.Charge(from) - f.Charge + a.Charge) < 0.1; j++)
            {
                sum -= Propagator(context, Pdg.Sfermion(a, j), p[0] - p[2])
                    * u[2].Bar(v.Sfermion(parent, a, j).Swapped * u[0]) * u[1].Bar(v.Sfermion(daughter, a, j) * v3);
            }

            for (int j = 0; j < b.Sfermions && Math.Abs(Pdg.Charge(from) + anti.Charge - b.Charge) < 0.1; j++)
            {
                sum += Propagator(context, Pdg.Sfermion(b, j), p[0] - p[3])
                    * u[0].Conjugate.Bar(v.Sfermion(parent, b, j) * v3)
                    * u[2].Bar(v.Sfermion(daughter, b, j).Swapped * u[1].Conjugate);
            }

            return sum;
        }), nodes) / 2 * (parent.IsGluino ? 0.5 : coloured ? 4 : f.Colours);
        var decays = new DecayCalculator(spectrum, new DecayOptions { IntegrationAccuracy = 1e-9 });
        decays.Of(from).To(to, fermion, -antifermion).ShouldBeNear(expected, 5e-4);

        Complex Bosons(Spinor[] u, Momentum q)
        {
            Spinor v3 = u[3].Conjugate;
            int vector = f == anti ? Pdg.Z : Pdg.W;
            Complex Currents(Momentum e) =>
                u[1].Bar(e * (v.Gauge(daughter, parent) * u[0]))
                    * u[2].Bar(e * ((f == anti ? v.ZFermion(f) : v.WFermion) * v3));
            Complex sum = Currents(q) / Math.Pow(spectrum.Mass(vector), 2);
            sum = Momentum.Axes.Aggregate(sum, (total, e) => total - e * e * Currents(e))
                * Propagator(context, vector, q);
            if (f != anti)
            {
                Chiral pair = f.IsUpper ? v.ChargedHiggsFermion(1, f) : v.ChargedHiggsFermion(1, anti).Swapped;
                return sum + Propagator(context, Pdg.ChargedHiggs, q)
                    * u[1].Bar(v.ChargedHiggs(1, daughter, parent) * u[0]) * u[2].Bar(pair * v3);
            }

            foreach (int k in NeutralHiggs.All)
            {
                sum += Vertices.Parity(k) * Propagator(context, NeutralHiggs.Code(k), q)
                    * u[1].Bar(v.NeutralHiggs(k, daughter, parent) * u[0]) * u[2].Bar(v.HiggsFermion(k, f) * v3);
            }

            return sum;
        }
    }
}
