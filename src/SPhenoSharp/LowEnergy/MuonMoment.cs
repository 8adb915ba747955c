using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The one-loop a_μ from neutralinos with smuons and from charginos with the sneutrino (Ibrahim and Nath,
/// as cited in the SPheno manual, section 5): -m_μ² / (8 π²) times the dipole loops.
/// </summary>
internal static class MuonMoment
{
    public static double Anomaly(Vertices vertices)
    {
        MassBasis basis = vertices.Basis;
        Flavour muon = Flavour.Muon, neutrino = muon.Partner;
        double mass = basis.FermionMass[muon], sum = 0;
        for (int j = 0; j < 2; j++)
        {
            for (int i = 0; i < 4; i++)
            {
                Chiral vertex = vertices.SfermionNeutralino(muon, j, i);
                sum += Loop(basis.NeutralinoMass[i], basis.SfermionMass2[muon][j], vertex).With(0, -1);
            }

            Chiral chargino = vertices.SfermionChargino(neutrino, 0, j);
            sum += Loop(basis.CharginoMass[j], basis.SfermionMass2[neutrino][0], chargino).With(-1, 0);
        }

        return -2 * LoopFactor * mass * sum;

        // One factor of the muon mass is inside, so that it divides nothing.
        DipoleLoop Loop(double fermionMass, double scalarMass2, Chiral vertex) =>
            DipoleLoop.Of(fermionMass, scalarMass2, mass * vertex.Norm, vertex.L * vertex.R);
    }
}
