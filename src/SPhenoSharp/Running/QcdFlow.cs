using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>α_s / 4π, α / 4π, and the factors by which the masses of each charge have run.</summary>
internal readonly record struct QcdState(double Strong, double Electric, double Up, double Down, double Lepton);

/// <summary>
/// MS-bar running in QCD × QED with four or five quarks and three charged leptons: QCD at four loops (van Ritbergen,
/// Vermaseren and Larin, hep-ph/9701390 and hep-ph/9703284), QED and the mixed terms at two.
/// </summary>
internal readonly struct QcdFlow : IFlow<QcdState>
{
    private readonly double beta0, beta1, beta2, beta3, gamma1, gamma2, gamma3, quarkCharges, fourthPowers;

    public QcdFlow(int quarks)
    {
        double n = quarks;
        beta0 = 11 - 2 * n / 3;
        beta1 = 102 - 38 * n / 3;
        beta2 = 2857.0 / 2 + n * (-5033.0 / 18 + n * (325.0 / 54));
        beta3 = 149753.0 / 6 + 3564 * Zeta3 + n * (-1078361.0 / 162 - 6508.0 / 27 * Zeta3
            + n * (50065.0 / 162 + 6472.0 / 81 * Zeta3 + n * (1093.0 / 729)));
        gamma1 = 202.0 / 3 - 20 * n / 9;
        gamma2 = 1249 - n * (2216.0 / 27 + 160.0 / 3 * Zeta3 + n * (140.0 / 81));
        gamma3 = 4603055.0 / 162 + 135680.0 / 27 * Zeta3 - 8800 * Zeta5
            + n * (-91723.0 / 27 - 34192.0 / 9 * Zeta3 + 880 * Zeta4 + 18400.0 / 9 * Zeta5
                + n * (5242.0 / 243 + 800.0 / 9 * Zeta3 - 160.0 / 3 * Zeta4 + n * (-332.0 / 243 + 64.0 / 27 * Zeta3)));
        quarkCharges = (8 + (n - 2)) / 9;
        fourthPowers = 3 + (32 + (n - 2)) / 27;
    }

    public int Controlled => 5;

    public void Slope(in QcdState state, out QcdState slope)
    {
        double a = state.Strong, e = state.Electric, charges = 3 + 3 * quarkCharges;
        double strong = -2 * a * (4 + a * (gamma1 + a * (gamma2 + a * gamma3)));
        slope = new QcdState(
            2 * a * a * (2 * quarkCharges * e - beta0 - a * (beta1 + a * (beta2 + a * beta3))),
            2 * e * e * (4.0 / 3 * charges + 4 * fourthPowers * e + 16 * quarkCharges * a),
            state.Up * (strong + Electric(4.0 / 9, a)),
            state.Down * (strong + Electric(1.0 / 9, a)),
            state.Lepton * Electric(1, 0));

        double Electric(double charge2, double colour) =>
            -charge2 * e * (6 + e * (3 * charge2 - 20.0 / 3 * charges) + 8 * colour);
    }

    public bool IsValid(in QcdState state) => state.Strong is > 0 and < 0.25;
}
