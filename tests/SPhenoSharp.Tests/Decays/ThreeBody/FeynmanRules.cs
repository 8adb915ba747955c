using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays.ThreeBody;

/// <summary>
/// Three-body widths by a second calculation that shares only the vertices and the widths in the propagators: Feynman
/// rules with explicit spinors in unitary gauge, and a numerical integral over both variables of the Dalitz plot.
/// </summary>
internal sealed class FeynmanRules<T>(Spectrum spectrum)
    where T : unmanaged, INumberBase<T>
{
    private readonly DecayContext<T> context = new(spectrum, new DecayOptions());

    /// <summary>The sign of the widths. The other one gives the conjugate channel, and the mean counts.</summary>
    private int orientation = 1;

    private Vertices<T> V => context.Vertices;

    /// <summary>An ino's decay to another, a fermion and an antifermion.</summary>
    public double InoToIno(int from, int to, int fermion, int antifermion, int nodes = 14)
    {
        (Ino parent, Ino daughter) = (Ino.FromCode(from), Ino.FromCode(to));
        (Flavour f, Flavour anti) = (Flavour.FromCode(fermion), Flavour.FromCode(antifermion));
        double[] m = [.. new[] { from, to, fermion, antifermion }.Select(spectrum.SignedMass)];
        bool coloured = parent.IsGluino || daughter.IsGluino;
        (Flavour, int)[] first = [.. States(parent.Companion(f))
            .Where(s => Math.Abs(Pdg.Charge(from) - f.Charge + s.Item1.Charge) < 0.1)];
        (Flavour, int)[] second = [.. States(parent.Companion(anti))
            .Where(s => Math.Abs(Pdg.Charge(from) + anti.Charge - s.Item1.Charge) < 0.1)];
        return Width(m, p => DirectIntegral.SpinSum(4, spins =>
        {
            Spinor[] u = [.. Enumerable.Range(0, 4).Select(leg => Spinor.U(p[leg], m[leg], (spins >> leg) & 1))];
            Spinor v3 = u[3].Conjugate;
            Complex sum = coloured ? 0 : Bosons(u, p[2] + p[3]);
            foreach ((Flavour a, int j) in first)
            {
                sum -= Propagator(Pdg.Sfermion(a, j), p[0] - p[2])
                    * u[2].Bar(V.Sfermion(parent, a, j, f).Adjoint * u[0])
                    * u[1].Bar(V.Sfermion(daughter, a, j, anti) * v3);
            }

            foreach ((Flavour b, int j) in second)
            {
                sum += Propagator(Pdg.Sfermion(b, j), p[0] - p[3])
                    * u[0].Conjugate.Bar(V.Sfermion(parent, b, j, anti) * v3)
                    * u[2].Bar(V.Sfermion(daughter, b, j, f).Adjoint * u[1].Conjugate);
            }

            return sum;
        }), nodes) / 2 * (parent.IsGluino ? 0.5 : coloured ? 4 : f.Colours);

        Complex Bosons(Spinor[] u, Momentum q)
        {
            if (f.Kind == anti.Kind && f != anti)
            {
                return 0;
            }

            Spinor v3 = u[3].Conjugate;
            int vector = f == anti ? Pdg.Z : Pdg.W;
            Complex Currents(Momentum e) =>
                u[1].Bar(e * (V.Gauge(daughter, parent) * u[0])) * u[2].Bar(e * (Current(f, anti) * v3));
            Complex sum = Currents(q) / Math.Pow(spectrum.Mass(vector), 2);
            sum = Momentum.Axes.Aggregate(sum, (total, e) => total - e * e * Currents(e)) * Propagator(vector, q);
            if (f != anti)
            {
                return sum + Propagator(Pdg.ChargedHiggs, q)
                    * u[1].Bar(V.ChargedHiggs(1, daughter, parent) * u[0]) * u[2].Bar(ChargedHiggs(f, anti) * v3);
            }

            foreach (int k in NeutralHiggs.All)
            {
                sum += Vertices<T>.Parity(k) * Propagator(NeutralHiggs.Code(k), q)
                    * u[1].Bar(V.NeutralHiggs(k, daughter, parent) * u[0]) * u[2].Bar(V.HiggsFermion(k, f) * v3);
            }

            return sum;
        }
    }

    /// <summary>
    /// A sfermion's decay to another and a pair, or to an antisfermion and two fermions, with the sum over colours
    /// written out. The two sfermions and the two fermions are all squarks and quarks, or none is.
    /// </summary>
    public double SfermionToSfermion(int from, int to, int first, int second)
    {
        (Flavour f, int i, Flavour g, int j) =
            (Flavour.FromCode(from % 100), from / 1000000 - 1,
                Flavour.FromCode(Math.Abs(to) % 100), Math.Abs(to) / 1000000 - 1);
        Flavour[] fermions = [default, default, Flavour.FromCode(first), Flavour.FromCode(Math.Abs(second))];
        double[] m = [.. new[] { from, to, first, second }.Select(code => spectrum.Mass(Math.Abs(code)))];
        return (first == second ? 0.5 : 1) * Width(m, p => Enumerable.Range(0, 4).Sum(spins =>
        {
            Spinor[] u = [default, default, Spinor.U(p[2], m[2], spins & 1), Spinor.U(p[3], m[3], spins >> 1)];
            Complex Diagram(Ino ino, int near, int far)
            {
                if (!Admixture<T>.Mixes(ino.Companion(f), fermions[near])
                    || !Admixture<T>.Mixes(ino.Companion(g), fermions[far]))
                {
                    return 0;
                }

                Chiral<T> atDaughter = V.Sfermion(ino, g, j, fermions[far]);
                Spinor line = (to > 0 ? atDaughter : atDaughter.Adjoint) * u[far].Conjugate;
                return Propagator(ino.Code, p[0] - p[near]) * u[near].Bar(
                    V.Sfermion(ino, f, i, fermions[near]).Adjoint * line.Propagate(p[near] - p[0], ino.Mass(V.Basis)));
            }

            Complex Weak(int near, int far) =>
                Enumerable.Range(0, 6).Aggregate(Complex.Zero, (sum, n) => sum + Diagram(new Ino(n), near, far));
            Complex direct = Weak(2, 3), gluino = Diagram(Ino.Gluino, 2, 3);
            Complex other = to > 0 ? Bosons(u, p) : -Weak(3, 2), crossed = to > 0 ? 0 : -Diagram(Ino.Gluino, 3, 2);

            // The colours of the parent, the daughter and the two fermions.
            return !f.IsQuark ? (direct + other).Norm : Enumerable.Range(0, 81).Sum(n =>
            {
                (int a, int b, int c, int d) = (n % 3, n / 3 % 3, n / 9 % 3, n / 27);
                double one = a == c && b == d ? 1 : 0, two = (to > 0 ? a == b && c == d : a == d && b == c) ? 1 : 0;
                return (one * direct + two * other + 0.5 * (two - one / 3) * gluino + 0.5 * (one - two / 3) * crossed)
                    .Norm / 3;
            });
        }));

        Complex Bosons(Spinor[] u, Momentum[] p)
        {
            (Momentum q, Momentum sum, Spinor anti) = (p[2] + p[3], p[0] + p[1], u[3].Conjugate);
            Complex Vector(int code, T coupling) => coupling.AsComplex * Propagator(code, q) * u[2].Bar(
                (q * sum / Math.Pow(spectrum.Mass(code), 2) * q - sum) * (Current(fermions[2], fermions[3]) * anti));
            if (f.Kind != g.Kind)
            {
                T higgs =
                    f.IsUpper ? V.ChargedHiggsSfermion(1, f, g)[i, j].Conj : V.ChargedHiggsSfermion(1, g, f)[j, i];
                return Vector(Pdg.W, f.IsUpper ? V.WSfermion(f, i, g, j).Conj : V.WSfermion(g, j, f, i))
                    + higgs.AsComplex * Propagator(Pdg.ChargedHiggs, q)
                    * u[2].Bar(ChargedHiggs(fermions[2], fermions[3]) * anti);
            }

            if (first != -second || !Admixture<T>.Mixes(f, g))
            {
                return 0;
            }

            Complex total = Vector(Pdg.Z, V.ZSfermion(g, j, f, i));
            foreach (int k in NeutralHiggs.All)
            {
                total += Vertices<T>.Parity(k) * V.HiggsSfermion(k, g, f)[j, i].AsComplex
                    * Propagator(NeutralHiggs.Code(k), q) * u[2].Bar(V.HiggsFermion(k, fermions[2]) * anti);
            }

            return total;
        }
    }

    /// <summary>
    /// The decay between t̃₁ and a neutralino or the gluino, with W⁺ or H⁺ and a quark; without colour or spin mean.
    /// The nodes can gather at the top.
    /// </summary>
    public double StopAndIno(int code, int boson, int quark, bool acrossTop = false)
    {
        (Ino ino, Flavour b) = (Ino.FromCode(code), Flavour.FromCode(quark));
        bool crossed = spectrum.Mass(code) > spectrum.Mass(Pdg.Stop1);
        double[] m = [.. new[] { crossed ? code : Pdg.Stop1, crossed ? Pdg.Stop1 : code, boson, quark }
            .Select(spectrum.SignedMass)];
        return Width(
            m,
            p => Emission(ino, boson, b, crossed ? -1 * p[1] : p[0], crossed ? p[0] : -1 * p[1], p[2], p[3]),
            acrossTop ? 60 : 14,
            acrossTop ? context.Propagator(Pdg.Top) : null);
    }

    private static List<(Flavour, int)> States(Flavour member)
    {
        List<(Flavour, int)> states = [];
        foreach (Flavour f in new Block<T>(member))
        {
            states.AddRange(Enumerable.Range(0, f.Sfermions).Select(j => (f, j)));
        }

        return states;
    }

    private double Width(double[] m, Func<Momentum[], double> squared, int nodes = 14, BreitWigner? peak = null)
    {
        int[] orientations = Num<T>.IsComplex ? [1, -1] : [1];
        return orientations.Average(sign =>
        {
            orientation = sign;
            return DirectIntegral.Width(m, squared, nodes, peak);
        });
    }

    private Chiral<T> Current(Flavour f, Flavour anti) =>
        f == anti ? V.ZFermion(f) : f.IsUpper ? V.WFermions(f, anti) : V.WFermions(anti, f).Conj;

    private Chiral<T> ChargedHiggs(Flavour f, Flavour anti) =>
        f.IsUpper ? V.ChargedHiggsFermion(1, f, anti) : V.ChargedHiggsFermion(1, anti, f).Adjoint;

    private Complex Propagator(int code, Momentum q)
    {
        (double mass, double width) = code < Pdg.Top ? new(spectrum.Mass(code), 0) : context.Propagator(code);
        return 1 / new Complex(mass * mass - q * q, -orientation * mass * width);
    }

    /// <summary>The stop and the neutralino or gluino count as incoming, the boson and the quark as outgoing.</summary>
    private double Emission(Ino ino, int boson, Flavour b, Momentum stop, Momentum pIno, Momentum k, Momentum pb)
    {
        (Flavour t, bool w) = (Flavour.Top, boson == Pdg.W);
        return (w ? k.Polarisations() : [default]).Sum(e => DirectIntegral.SpinSum(2, spins =>
        {
            Spinor bottom = Spinor.U(pb, V.Basis.FermionMass[b], spins & 1);
            Spinor chi = pIno.E > 0
                ? Spinor.U(pIno, ino.Mass(V.Basis), spins >> 1)
                : Spinor.U(-1 * pIno, ino.Mass(V.Basis), spins >> 1).Conjugate;
            Complex sum = 0;
            foreach (Flavour up in new Block<T>(t))
            {
                Spinor top = (V.Sfermion(ino, t, 0, up).Adjoint * chi).Propagate(pb + k, V.Basis.FermionMass[up]);
                sum += Propagator(up.Code, pb + k)
                    * bottom.Bar(w ? e * (Current(b, up) * top) : ChargedHiggs(b, up) * top);
            }

            foreach ((Flavour d, int j) in States(b))
            {
                T coupling = w ? 2 * (e * stop) * V.WSfermion(t, 0, d, j) : V.ChargedHiggsSfermion(1, t, d)[0, j];
                sum += coupling.Conj.AsComplex * Propagator(Pdg.Sfermion(d, j), stop - k)
                    * bottom.Bar(V.Sfermion(ino, d, j, b).Adjoint * chi);
            }

            foreach (Ino c in ino.IsGluino ? [] : Ino.Charginos)
            {
                Spinor first = w ? -1 * e * (V.Gauge(ino, c).Swapped * chi) : V.ChargedHiggs(1, ino, c) * chi;
                sum += Propagator(c.Code, pIno - k)
                    * bottom.Bar(V.Sfermion(c, t, 0, b).Adjoint * first.Propagate(pIno - k, c.Mass(V.Basis)));
            }

            return sum;
        }));
    }
}
