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

    public static double Superpartners(LoopSpectrum s, double zMass)
    {
        Doublet electron = new(s, Flavour.Electron), muon = new(s, Flavour.Muon);
        double boxes = 0;
        for (int i = 0; i < 2; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                // The couplings are those of gauginos, the same in both generations.
                LoopMass chargino = s.Charginos[i], neutralino = s.Neutralinos[j];
                double slepton = electron.SleptonChargino[i] * electron.SleptonNeutralino[j];
                double sneutrino = electron.SneutrinoChargino[i] * electron.SneutrinoNeutralino[j];
                boxes += 0.5 * slepton * sneutrino * s.Basis.CharginoMass[i] * s.Basis.NeutralinoMass[j]
                        * (D0(electron.Slepton, muon.Sneutrino, chargino, neutralino)
                            + D0(muon.Slepton, electron.Sneutrino, chargino, neutralino))
                    + slepton * slepton * D27(electron.Slepton, muon.Slepton, chargino, neutralino)
                    + sneutrino * sneutrino * D27(electron.Sneutrino, muon.Sneutrino, chargino, neutralino);
            }
        }

        return LoopFactor * (Vertex(s, electron) + Vertex(s, muon) - 2 * Square(zMass / s.Vertices.GZ) * boxes);
    }

    /// <summary>16 π² (δv + ½ δZ_l + ½ δZ_ν) for one generation.</summary>
    private static double Vertex(LoopSpectrum s, in Doublet d)
    {
        double sum = 0, sleptons = B0(0, d.Slepton, d.Sneutrino);
        for (int i = 0; i < 2; i++)
        {
            sum -= 0.5 * (Square(d.SleptonChargino[i]) * B0AndB1(0, s.Charginos[i], d.Slepton).B1
                + Square(d.SneutrinoChargino[i]) * B0AndB1(0, s.Charginos[i], d.Sneutrino).B1);
        }

        for (int j = 0; j < 4; j++)
        {
            LoopMass neutralino = s.Neutralinos[j];
            double toSlepton = d.SleptonNeutralino[j], toSneutrino = d.SneutrinoNeutralino[j];
            sum += 0.5 * (toSlepton * toSneutrino
                * (sleptons + 0.5 + neutralino.Squared * C0(neutralino, d.Slepton, d.Sneutrino))
                - toSlepton * toSlepton * B0AndB1(0, neutralino, d.Slepton).B1
                - toSneutrino * toSneutrino * B0AndB1(0, neutralino, d.Sneutrino).B1);
            for (int i = 0; i < 2; i++)
            {
                Chiral w = s.Vertices.WNeutralinoChargino(j, i);
                double masses = s.Basis.CharginoMass[i] * s.Basis.NeutralinoMass[j];
                double b0 = B0(0, s.Charginos[i], neutralino) - 0.5;
                double viaSlepton = C0(d.Slepton, s.Charginos[i], neutralino);
                double viaSneutrino = C0(d.Sneutrino, s.Charginos[i], neutralino);
                sum += InverseSqrt2 / s.Vertices.G
                    * (d.SneutrinoChargino[i] * toSneutrino
                            * (w.L * (b0 + d.Sneutrino.Squared * viaSneutrino) - 2 * w.R * masses * viaSneutrino)
                        - d.SleptonChargino[i] * toSlepton
                            * (w.R * (b0 + d.Slepton.Squared * viaSlepton) - 2 * w.L * masses * viaSlepton));
            }
        }

        return sum;
    }

    /// <summary>
    /// The left slepton and the sneutrino of a generation, and their couplings to left-handed leptons.
    /// </summary>
    private readonly struct Doublet
    {
        public readonly LoopMass Slepton, Sneutrino;
        public readonly Two<double> SleptonChargino, SneutrinoChargino;
        public readonly Four<double> SleptonNeutralino, SneutrinoNeutralino;

        public Doublet(LoopSpectrum s, Flavour lepton)
        {
            Vertices v = s.Vertices;
            double first = s.Basis.SfermionMixing[lepton].M00, second = s.Basis.SfermionMixing[lepton].M10;
            Slepton = LoopMass.FromSquare(
                first * first * s.Sfermions[lepton][0].Squared + second * second * s.Sfermions[lepton][1].Squared,
                s.Parameters.Scale);
            Sneutrino = s.Sfermions[lepton.Partner][0];
            for (int i = 0; i < 2; i++)
            {
                SleptonChargino[i] = first * v.SfermionChargino(lepton, 0, i).L
                    + second * v.SfermionChargino(lepton, 1, i).L;
                SneutrinoChargino[i] = v.SfermionChargino(lepton.Partner, 0, i).L;
            }

            for (int j = 0; j < 4; j++)
            {
                SleptonNeutralino[j] =
                    first * v.SfermionNeutralino(lepton, 0, j).L + second * v.SfermionNeutralino(lepton, 1, j).L;
                SneutrinoNeutralino[j] = v.SfermionNeutralino(lepton.Partner, 0, j).L;
            }
        }
    }
}
