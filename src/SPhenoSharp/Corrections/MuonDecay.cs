using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Loops.PassarinoVeltman;
using static SPhenoSharp.Loops.ZeroMomentum;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// δ_VB, the vertex, box and wave-function corrections to muon decay (Pierce, Bagger, Matchev and Zhang,
/// hep-ph/9606211, eqs. C.12 to C.20). The lepton Yukawa couplings are left out, so only left sleptons enter.
/// </summary>
internal static class MuonDecay
{
    /// <summary>The Standard Model part, given the on-shell and the running sin² θ_W.</summary>
    public static double StandardModel(double g, double rho, double onShell, double running)
    {
        double cos2 = 1 - onShell;
        return LoopFactor * g * g * rho
            * (6 + Math.Log(cos2) / onShell * (3.5 - 2.5 * onShell - running * (5 - 1.5 * cos2 / (1 - running))));
    }

    public static double Superpartners(LoopSpectrum s, double zMass) =>
        s.IsComplex ? Superpartners<Complex>(s, zMass) : Superpartners<double>(s, zMass);

    private static double Superpartners<T>(LoopSpectrum s, double zMass)
        where T : unmanaged, INumberBase<T>
    {
        Doublet<T> electron = new(s, Flavour.Electron), muon = new(s, Flavour.Muon);
        double boxes = 0, negligible = 1e-8 * Square(s.Gauge.GZ / zMass) * Math.Min(electron.Lighter, muon.Lighter);
        for (int i = 0; i < 2; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                // The couplings are those of gauginos, the same in both generations.
                LoopMass chargino = s.Charginos[i], neutralino = s.Neutralinos[j];
                T slepton = electron.SleptonChargino[i] * electron.SleptonNeutralino[j].Conj;
                T sneutrino = electron.SneutrinoChargino[i] * electron.SneutrinoNeutralino[j].Conj;
                if (slepton.Norm + sneutrino.Norm < negligible)
                {
                    continue;
                }

                boxes += 0.5 * (slepton * sneutrino).Re * s.Basis.CharginoMass[i] * s.Basis.NeutralinoMass[j]
                        * (D0(electron.Slepton, muon.Sneutrino, chargino, neutralino)
                            + D0(muon.Slepton, electron.Sneutrino, chargino, neutralino))
                    + slepton.Norm * D27(electron.Slepton, muon.Slepton, chargino, neutralino)
                    + sneutrino.Norm * D27(electron.Sneutrino, muon.Sneutrino, chargino, neutralino);
            }
        }

        double first = Vertex(s, electron), second = electron.IsLike(muon) ? first : Vertex(s, muon);
        return LoopFactor * (first + second - 2 * Square(zMass / s.Gauge.GZ) * boxes);
    }

    /// <summary>16 π² (δv + ½ δZ_l + ½ δZ_ν) for one generation.</summary>
    private static double Vertex<T>(LoopSpectrum s, in Doublet<T> d)
        where T : unmanaged, INumberBase<T>
    {
        double sum = 0, sleptons = B0(0, d.Slepton, d.Sneutrino);
        for (int i = 0; i < 2; i++)
        {
            sum -= 0.5 * (d.SleptonChargino[i].Norm * B0AndB1(0, s.Charginos[i], d.Slepton).B1
                + d.SneutrinoChargino[i].Norm * B0AndB1(0, s.Charginos[i], d.Sneutrino).B1);
        }

        for (int j = 0; j < 4; j++)
        {
            LoopMass neutralino = s.Neutralinos[j];
            T toSlepton = d.SleptonNeutralino[j], toSneutrino = d.SneutrinoNeutralino[j];
            sum += 0.5 * (toSlepton.Dot(toSneutrino)
                * (sleptons + 0.5 + neutralino.Squared * C0(neutralino, d.Slepton, d.Sneutrino))
                - toSlepton.Norm * B0AndB1(0, neutralino, d.Slepton).B1
                - toSneutrino.Norm * B0AndB1(0, neutralino, d.Sneutrino).B1);
            for (int i = 0; i < 2; i++)
            {
                Chiral<T> w = s.Vertices<T>().WNeutralinoChargino(j, i);
                double masses = s.Basis.CharginoMass[i] * s.Basis.NeutralinoMass[j];
                double b0 = B0(0, s.Charginos[i], neutralino) - 0.5;
                double viaSlepton = C0(d.Slepton, s.Charginos[i], neutralino);
                double viaSneutrino = C0(d.Sneutrino, s.Charginos[i], neutralino);
                sum += InverseSqrt2 / s.Gauge.G
                    * (d.SneutrinoChargino[i] * toSneutrino.Conj
                            * (w.L * (b0 + d.Sneutrino.Squared * viaSneutrino) - 2 * w.R * masses * viaSneutrino).Conj
                        - d.SleptonChargino[i] * toSlepton.Conj
                            * (w.R * (b0 + d.Slepton.Squared * viaSlepton) - 2 * w.L * masses * viaSlepton)).Re;
            }
        }

        return sum;
    }

    /// <summary>
    /// The left slepton and the sneutrino of a lepton's doublet, each with the mean squared mass of the states that it
    /// is in, and their couplings to left-handed leptons.
    /// </summary>
    private readonly struct Doublet<T>
        where T : unmanaged, INumberBase<T>
    {
        public readonly LoopMass Slepton, Sneutrino;
        public readonly Two<T> SleptonChargino, SneutrinoChargino;
        public readonly Four<T> SleptonNeutralino, SneutrinoNeutralino;

        public Doublet(LoopSpectrum s, Flavour lepton)
        {
            Vertices<T> v = s.Vertices<T>();
            double slepton = 0, sneutrino = 0;
            foreach (Flavour f in s.BlockOf<T>(lepton))
            {
                Matrix2<T> r = s.Basis.Sfermions<T>(f, lepton);
                slepton += r.M00.Norm * s.Sfermions[f][0].Squared + r.M10.Norm * s.Sfermions[f][1].Squared;
                sneutrino += v.Linked(f.Partner, 0, lepton).Left.Norm * s.Sfermions[f.Partner][0].Squared;
            }

            Slepton = LoopMass.FromSquare(slepton, s.Parameters.Scale);
            Sneutrino = LoopMass.FromSquare(sneutrino, s.Parameters.Scale);
            for (int i = 0; i < 2; i++)
            {
                SleptonChargino[i] = v.DoubletChargino(lepton, i);
                SneutrinoChargino[i] = v.DoubletChargino(lepton.Partner, i);
            }

            for (int j = 0; j < 4; j++)
            {
                SleptonNeutralino[j] = v.DoubletNeutralino(lepton, j);
                SneutrinoNeutralino[j] = v.DoubletNeutralino(lepton.Partner, j);
            }
        }

        public double Lighter => Math.Min(Slepton.Squared, Sneutrino.Squared);

        /// <summary>Whether the masses are so close that δ_VB, which is below 1e-3, cannot tell them apart.</summary>
        public bool IsLike(in Doublet<T> other) =>
            Math.Abs(Slepton.Log - other.Slepton.Log) + Math.Abs(Sneutrino.Log - other.Sneutrino.Log) < 1e-3
            && Math.Abs(Slepton.Log - Sneutrino.Log - other.Slepton.Log + other.Sneutrino.Log) < 1e-5;
    }
}
