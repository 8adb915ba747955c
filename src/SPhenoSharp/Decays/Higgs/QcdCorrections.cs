using System.Numerics;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Numerics.Dilogarithm;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>Gluonic corrections to the decays of Higgs bosons and of the top, with α_s at the parent's mass.</summary>
internal static class QcdCorrections
{
    /// <summary>
    /// The width of a scalar into two quarks, for a vertex made of MS-bar masses at the scalar's mass.
    /// The one-loop term is exact in both pole masses (Drees and Hikasa, Phys. Lett. B240
    /// (1990) 455, for equal ones; HDECAY, hep-ph/9704448); the next two are those of massless quarks.
    /// </summary>
    public static double ScalarToQuarks<T>(double alphaS, Chiral<T> c, double m, double first, double second)
        where T : unmanaged, INumberBase<T>
    {
        double born = TwoBody.ScalarToFermions(c, m, first, second), a = alphaS / Math.PI;
        if (born == 0)
        {
            return 0;
        }

        double x = Square(first / m), y = Square(second / m), oneLoop = 17.0 / 4 * born;
        if (x + y > 1e-7)
        {
            double root = TwoBody.RootKallen(m, first, second) / (m * m);
            (double squares, double mixed) = MassiveTerms(Math.Max(x, 1e-16), Math.Max(y, 1e-16), root);
            oneLoop = TwoBody.PhaseSpace(m, first, second)
                * (m * m * (1 - x - y) * c.Norm * squares - 4 * c.Flip * first * second * mixed);
        }

        return 3 * Math.Max(0, born * (1 + a * a * (29.147 + 41.76 * a)) + 4.0 / 3 * a * oneLoop);
    }

    /// <summary>
    /// The factor for a decay to gluons with five light quarks, in the limit of a heavy top. The one-loop terms are in
    /// Allanach and Cridge, arXiv:1703.09717, appendix "QCD Corrections to Decays", and the higher ones in
    /// FlexibleSUSY's decay module.
    /// </summary>
    public static double Gluons(double alphaS, int parity, double topOverHiggs)
    {
        double a = alphaS / Math.PI, log = 2 * Math.Log(topOverHiggs);
        return parity > 0
            ? 1 + a * (215.0 / 12 + a * (156.8 - 5.708 * log + a * (467.7 - log * (122.4 - 10.94 * log))))
            : 1 + a * (221.0 / 12 + a * (171.5 - 5 * log));
    }

    /// <summary>The factor for t → W b with y = m_W² / m_t² and a massless b.</summary>
    public static double TopToW(double alphaS, double y)
    {
        double log = Math.Log(y), rest = Math.Log(1 - y);
        double terms = (5 + 4 * y) * rest + 2 * y * (1 + y) * (1 - 2 * y) / Square(1 - y) * log
            - (5 + 9 * y - 6 * y * y) / (2 * (1 - y));
        return 1 - 2 * alphaS / (3 * Math.PI) * (4 * Zeta2 + 4 * Li2(y) + 2 * log * rest + terms / (1 + 2 * y));
    }

    /// <summary>
    /// The factor for t → H⁺ b with y = m_H² / m_t², a massless b and MS-bar Yukawa couplings at m_t.
    /// </summary>
    public static double TopToHiggs(double alphaS, double y)
    {
        double log = Math.Log(y), rest = LogOnePlus(-y);
        return 1 + 4 * alphaS / (3 * Math.PI)
            * (17.0 / 4 - 2 * Zeta2 - 2 * Li2(y) + (1 / y - 2.5) * rest - y * log / (1 - y) - log * rest);
    }

    /// <summary>
    /// The coefficients of 4 α_s / 3π for |L|² + |R|² and for Re(L R*), from the squared masses over the scalar's.
    /// </summary>
    private static (double Squares, double Mixed) MassiveTerms(double x, double y, double root)
    {
        double sum = 1 - x - y, u = 2 * x / (sum + root), w = 2 * y / (sum + root), uw = u * w;
        double logX = Math.Log(x), logY = Math.Log(y), logU = Math.Log(u), logW = Math.Log(w), log = logU + logW;
        double plusU = LogOnePlus(u), plusW = LogOnePlus(w), minus = LogOnePlus(-uw);
        double common = sum / root
            * (4 * Li2(uw) - 2 * Li2(-u) - 2 * Li2(-w) + 2 * log * minus - logU * plusU - logW * plusW)
            - 4 * (minus + uw / (1 - uw) * log)
            + (1 + (x - y) / root) * (plusU - u / (1 + u) * logU) + (1 + (y - x) / root) * (plusW - w / (1 + w) * logW);

        // The change from pole to running masses takes the large logarithms out.
        common += 0.5 * (y - x) * (logX - logY) - 0.75 * (logX + logY);
        return (
            17.0 / 4 + common + ((0.5 + sum) * root * root + 5 * x * y) / (2 * root * sum) * log,
            5 + common + (root * root + 2 * sum) / (2 * root) * log);
    }
}
