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
        var context = new DecayContext<double>(spectrum, new DecayOptions());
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

    /// <summary>b̃₂ → b̃₁ b b̄ and b̃₁* b b, with the sum over colours written out.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Sbottom_to_a_sbottom_and_two_quarks(int sign)
    {
        Spectrum spectrum = (Light with { M1 = 900, M2 = 950, Mu = -1000, M3 = -2500 }).Build(b =>
        {
            b.SfermionMass2[Flavour.Bottom][0] = Math.Pow(b.SignedMass(2000005) - 45, 2);
            b.SfermionMass2[Flavour.Top][0] = b.SfermionMass2[Flavour.Top][1] = 1e6;
        });
        var context = new DecayContext<double>(spectrum, new DecayOptions());
        (Vertices v, Flavour b) = (context.Vertices, Flavour.Bottom);
        double[] m = [spectrum.Mass(2000005), spectrum.Mass(1000005), spectrum.Mass(5), spectrum.Mass(5)];
        double expected = DirectIntegral.Width(m, p => Enumerable.Range(0, 4).Sum(spins =>
        {
            Spinor[] u = [default, default, Spinor.U(p[2], m[2], spins & 1), Spinor.U(p[3], m[3], spins >> 1)];
            Complex Diagram(Ino ino, int near, int far)
            {
                Chiral atDaughter = sign > 0 ? v.Sfermion(ino, b, 0) : v.Sfermion(ino, b, 0).Swapped;
                return Propagator(context, ino.Code, p[0] - p[near]) * u[near].Bar(v.Sfermion(ino, b, 1).Swapped
                    * (atDaughter * u[far].Conjugate).Propagate(p[near] - p[0], ino.Mass(v.Basis)));
            }

            Complex Neutralinos(int near, int far) =>
                Enumerable.Range(0, 4).Aggregate(Complex.Zero, (sum, i) => sum + Diagram(new Ino(i), near, far));
            Complex direct = Neutralinos(2, 3), gluino = Diagram(Ino.Gluino, 2, 3);
            Complex other = sign > 0 ? Bosons(u, p) : -Neutralinos(3, 2);
            Complex crossed = sign > 0 ? 0 : -Diagram(Ino.Gluino, 3, 2);

            // The colours of the parent, the daughter and the two fermions.
            return Enumerable.Range(0, 81).Sum(n =>
            {
                (int i, int j, int k, int l) = (n % 3, n / 3 % 3, n / 9 % 3, n / 27);
                double first = i == k && j == l ? 1 : 0;
                double second = (sign > 0 ? i == j && k == l : i == l && j == k) ? 1 : 0;
                return Math.Pow(
                    (first * direct + second * other + 0.5 * (second - first / 3) * gluino
                        + 0.5 * (first - second / 3) * crossed).Magnitude,
                    2) / 3;
            });
        }));
        new DecayCalculator(spectrum).Of(2000005).To(sign * 1000005, 5, -sign * 5)
            .ShouldBeNear(sign > 0 ? expected : expected / 2, 1e-3);

        Complex Bosons(Spinor[] u, Momentum[] p)
        {
            (Momentum q, Momentum sum, Spinor anti) = (p[2] + p[3], p[0] + p[1], u[3].Conjugate);
            Complex total = v.ZSfermion(b, 0, 1) * Propagator(context, Pdg.Z, q)
                * u[2].Bar((q * sum / Math.Pow(v.Basis.ZMass, 2) * q - sum) * (v.ZFermion(b) * anti));
            foreach (int k in NeutralHiggs.All)
            {
                total += Vertices.Parity(k) * v.HiggsSfermion(k, b)[0, 1] * Propagator(context, NeutralHiggs.Code(k), q)
                    * u[2].Bar(v.HiggsFermion(k, b) * anti);
            }

            return total;
        }
    }

    [Fact]
    public void Selectron_to_a_squark_a_lepton_and_a_quark()
    {
        // Through a heavy bino, Γ = 3 |c c′|² m³ / (1536 π³ M²) where the bino's mass flips the chirality.
        const double Mass = 1000, Bino = 1e5;
        Spectrum spectrum = new TreePoint { M1 = Bino, M2 = 2e5, Mu = 3000, LeftSleptons = 9000 }.Build(b =>
            (b.SfermionMass2[Flavour.Electron][1], b.SfermionMass2[Flavour.FromCode(2)][1]) = (Mass * Mass, 1));
        double couplings = Math.Pow(2 * Math.Pow(spectrum.Parameters.Couplings.GPrime, 2) * 2 / 3, 2);
        new DecayCalculator(spectrum).Of(2000011).To(-2000002, 11, 2)
            .ShouldBeNear(3 * couplings * Math.Pow(Mass / Math.PI, 3) / (1536 * Bino * Bino), 5e-3);
    }

    /// <summary>A left stop above a wino, against the whole channel less the decay to a top on shell.</summary>
    [Fact]
    public void Stop_to_neutralino_W_and_bottom_beside_an_open_top()
    {
        Spectrum spectrum = new TreePoint { M1 = 3000, M2 = 400, Mu = 3000, Squarks = 2000 }.Build();
        var context = new DecayContext<double>(spectrum, new DecayOptions());
        double[] m =
            [spectrum.Mass(Pdg.Stop1), spectrum.SignedMass(Pdg.Neutralino1), spectrum.Mass(Pdg.W), spectrum.Mass(5)];
        double whole = DirectIntegral.Width(
            m, p => Emission(context, new Ino(0), Pdg.W, p[0], -1 * p[1], p[2], p[3]), 60, context.Propagator(Pdg.Top));
        DecayTable table = new DecayCalculator(spectrum).Of(Pdg.Stop1);
        table.To(Pdg.Neutralino1, Pdg.W, 5).ShouldBeNear(whole - table.To(Pdg.Neutralino1, Pdg.Top), 0.05);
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
        var context = new DecayContext<double>(spectrum, new DecayOptions());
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
        var context = new DecayContext<double>(spectrum, new DecayOptions());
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
        DecayContext<double> context, Ino ino, int boson, Momentum stop, Momentum pIno, Momentum k, Momentum pb)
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
        var context = new DecayContext<double>(spectrum, new DecayOptions());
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
