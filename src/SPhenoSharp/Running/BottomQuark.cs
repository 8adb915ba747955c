using SPhenoSharp.Model;

namespace SPhenoSharp.Running;

/// <summary>The bottom quark's pole mass.</summary>
internal static class BottomQuark
{
    /// <summary>
    /// Two-loop QCD with n = 4 massless flavours: M / m(m) = 1 + (4/3) a + (13.4434 - 1.0414 n) a², a = α_s(m) / π.
    /// </summary>
    public static double PoleMass(StandardModelInputs sm, QcdRunning qcd)
    {
        double a = qcd.AlphaS(sm.BottomMass) / Math.PI;
        return sm.BottomMass * (1 + a * (4.0 / 3 + a * (13.4434 - 1.0414 * 4)));
    }
}
