using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace UserModel;

/// <summary>
/// A model of one's own: supergravity with heavy scalars in the first two generations, and gaugino masses in
/// proportion to the squared gauge couplings at M_GUT.
/// </summary>
/// <param name="Heavy">The scalar mass of the first two generations in GeV.</param>
/// <param name="Light">The scalar mass of the third generation and the Higgs doublets in GeV.</param>
/// <param name="Gaugino">The wino mass in GeV.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
public sealed record HeavyFirstGenerations(double Heavy, double Light, double Gaugino, double TanBeta)
    : ISusyBreakingModel
{
    /// <inheritdoc/>
    public int SignMu => 1;

    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings)
    {
        var squares = new Triple(Heavy * Heavy, Heavy * Heavy, Light * Light);
        return SoftTerms.Universal(Light, Gaugino, trilinear: -Light) with
        {
            M3 = Gaugino * Math.Pow(couplings.G3 / couplings.G2, 2),
            MQ2 = squares,
            MU2 = squares,
            MD2 = squares,
            ML2 = squares,
            ME2 = squares,
        };
    }
}
