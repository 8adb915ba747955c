using SPhenoSharp.Corrections;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Corrections;

/// <summary>
/// The Higgs quartic of the pure effective theory at Q = M_S, where all soft masses, μ &gt; 0 and m_A equal M_S. The
/// couplings are the MS-bar ones of the Standard Model; X_t = A_t - μ / tan β and tan β are DR-bar at M_S. The terms
/// of the bottom and tau Yukawa couplings are left out, so tan β should be moderate.
/// </summary>
/// <param name="SusyScale">M_S in GeV.</param>
/// <param name="Xt">X_t in GeV.</param>
/// <param name="TanBeta">tan β.</param>
internal sealed record HighScaleSusyOracle(double SusyScale, double Xt, double TanBeta)
{
    private double X => Xt / SusyScale;

    private double Cos2 => 1 / (1 + TanBeta * TanBeta);

    private double Sin2 => 1 - Cos2;

    /// <summary>λ(M_S), given the other couplings at M_S.</summary>
    public double Quartic(SmParameters p) => Tree(p) + OneLoop(p) + TopStrong(p) + TopTop(p);

    /// <summary>The Higgs pole mass in GeV, given couplings near the top mass. Their λ is only a first guess.</summary>
    public double HiggsMass(SmParameters weakScale)
    {
        SmRunning running = new(3);
        for (int i = 0; i < 8; i++)
        {
            SmParameters high = running.Run(weakScale, SusyScale);
            double lambda = running.Run(high with { Lambda = Quartic(high) }, weakScale.Scale).Lambda;
            weakScale = weakScale with { Lambda = lambda };
        }

        return Math.Sqrt(SmHiggsMass.PoleMassSquared(weakScale));
    }

    public double Tree(SmParameters p) => 0.25 * (0.6 * Square(p.G1) + Square(p.G2)) * Square(Cos2 - Sin2);

    /// <summary>Bagnaschi, Giudice, Slavich and Strumia, arXiv:1407.4081, equations (9) to (13).</summary>
    public double OneLoop(SmParameters p)
    {
        double hyper = 0.6 * Square(p.G1), weak = Square(p.G2), both = hyper + weak, t = Square(p.Yt), x2 = X * X;
        double cos2Beta = Cos2 - Sin2, product = Sin2 * Cos2, sin2Beta = 2 * Math.Sqrt(product), tree = Tree(p);
        double scheme = -0.25 * hyper * hyper - 0.5 * hyper * weak - (0.75 - Square(cos2Beta) / 6) * weak * weak;
        double scalars = 6 * t * t * x2 * (1 - x2 / 12) + t * x2 * (0.75 * cos2Beta * both - tree)
            - 0.75 * Square(both * sin2Beta * cos2Beta);
        double fermions = -(1 - 2 * product) * (7.0 / 12 * hyper * hyper + 2.25 * weak * weak + 7.0 / 6 * hyper * weak)
            - product * (1.5 * hyper * hyper + 3.5 * weak * weak + 3 * hyper * weak) - 4.0 / 3 * sin2Beta * hyper * weak
            + sin2Beta * (hyper / 3 * (tree - 2 * hyper) + weak * (tree - 2 * weak)) + tree * (hyper / 3 + weak);
        return LoopFactor * (scheme + scalars + fermions);
    }

    /// <summary>Order α_t α_s: the same paper, equation (36).</summary>
    public double TopStrong(SmParameters p) =>
        8.0 / 3 * Square(LoopFactor * p.G3 * Square(p.Yt)) * X * (-12 + X * (-6 + X * (14 + X * (0.5 - X))));

    /// <summary>Order α_t²: Pardo Vega and Villadoro, arXiv:1504.05200, equation (21).</summary>
    public double TopTop(SmParameters p)
    {
        const double K = -0.1953256;
        double x = X, x2 = x * x, y = x + 1 / Math.Sqrt(Sin2 * Cos2);
        double light = 9 + x2 * (-16 + x2 * (6.5 - 0.5 * x2));
        double heavy = 60 * K - 6.5 + PiSquared + x2 * (15 - 24 * K + x2 * (0.5 * x2 - 6.25))
            + x * y * ((4 + 16 * K) * x2 - 12 - 64 * K)
            + y * y * (-3 - 16 * K + x2 * (14.0 / 3 + 24 * K - x2 * (19.0 / 12 + 8 * K)));
        return 3 * Square(LoopFactor * p.Yt * Square(p.Yt)) * (light + Cos2 * heavy) / Sin2;
    }
}
