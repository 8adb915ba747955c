using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;
using Gamma = SPhenoSharp.Running.AnomalousDimensions<SPhenoSharp.Running.Spurion>;

namespace SPhenoSharp.Running;

/// <summary>
/// The beta functions of all parameters in the DR-bar′ scheme, as derivatives by ln Q. They equal those of Martin and
/// Vaughn, hep-ph/9311340: the soft terms run with the θ components of the anomalous dimensions.
/// </summary>
[SkipLocalsInit]
internal readonly struct ParameterFlow(bool twoLoop) : IFlow<DiagonalParameters>
{
    // The soft terms obey linear equations whose coefficients are the couplings, so these can set the steps.
    public int Controlled => default(CouplingFlow).Controlled;

    public void Slope(in DiagonalParameters state, out DiagonalParameters slope)
    {
        Couplings couplings = state.Couplings;
        SoftTerms soft = state.Soft;
        SuperfieldLayout.Squares(couplings, out Interactions<double> squares);
        SuperfieldLayout.ScalarMasses(soft, out Superfields<double> masses);
        Continue(squares, soft, masses, out Interactions<Spurion> spurions);
        Gamma.OneLoop(spurions, out Superfields<Spurion> gamma);
        Gamma.OneLoopRates(spurions, gamma, out Interactions<Spurion> rates);
        double dTerm = 1.2 * squares.G1 * HyperchargeTrace(masses, gamma, twoLoop ? 2 : 0);
        if (twoLoop)
        {
            // The DR-bar′ scheme removes the ε scalars' mass, which shifts the gauge couplings' last component.
            (double m1, double m2, double m3) = AnomalousDimensions<double>.IndexSums(masses);
            (m2, m3) = (m2 - 2 * Square(soft.M2), m3 - 3 * Square(soft.M3));
            var shifts = (Shift(squares.G1, m1), Shift(squares.G2, m2), Shift(squares.G3, m3));
            Gamma.AddSecondLoop(ref spurions, shifts, ref gamma, ref rates);
        }

        // From here on, squares and masses hold derivatives.
        Unsafe.SkipInit(out Interactions<double> linear);
        (squares.G1, squares.G2, squares.G3) = (rates.G1.Value, rates.G2.Value, rates.G3.Value);
        (linear.G1, linear.G2, linear.G3) = (-2 * rates.G1.Theta, -2 * rates.G2.Theta, -2 * rates.G3.Theta);
        for (int i = 0; i < 3; i++)
        {
            ref Yukawas<Spurion> rate = ref rates.Generations[i];
            ref Matter<Spurion> field = ref gamma.Generations[i];
            squares.Generations[i] = new() { U = rate.U.Value, D = rate.D.Value, E = rate.E.Value, N = rate.N.Value };
            linear.Generations[i] = new()
            {
                U = 2 * rate.U.Theta,
                D = 2 * rate.D.Theta,
                E = 2 * rate.E.Theta,
                N = 2 * rate.N.Theta,
            };
            masses.Generations[i] = new()
            {
                Q = 2 * field.Q.ThetaTheta + dTerm * (1.0 / 6),
                U = 2 * field.U.ThetaTheta - dTerm * (2.0 / 3),
                D = 2 * field.D.ThetaTheta + dTerm * (1.0 / 3),
                L = 2 * field.L.ThetaTheta - dTerm * 0.5,
                E = 2 * field.E.ThetaTheta + dTerm,
                N = 2 * field.N.ThetaTheta,
            };
        }

        masses.Hd = 2 * gamma.Hd.ThetaTheta - dTerm * 0.5;
        masses.Hu = 2 * gamma.Hu.ThetaTheta + dTerm * 0.5;
        Spurion higgs = gamma.Hd + gamma.Hu;
        slope = new DiagonalParameters
        {
            Couplings = CouplingFlow.Derivatives(couplings, squares, gamma.Hd.Value - gamma.Hu.Value, twoLoop),
            Soft = SuperfieldLayout.ToSoftTerms(linear, masses),
            Mu = state.Mu * higgs.Value,
            BMu = state.BMu * higgs.Value + 2 * state.Mu * higgs.Theta,
            Vev = CouplingFlow.VevSlope(state.Vev, couplings.TanBeta, gamma.Hd.Value, gamma.Hu.Value),
        };

        static Spurion Shift(double square, double masses) => new(0, 0, -2 * square * square * masses);
    }

    public bool IsValid(in DiagonalParameters state) => default(CouplingFlow).IsValid(state.Couplings);

    private static void Continue(
        in Interactions<double> squares, in SoftTerms soft, in Superfields<double> masses,
            out Interactions<Spurion> spurions)
    {
        AnomalousDimensions<double>.YukawaRates(masses, out Interactions<double> sums);
        Unsafe.SkipInit(out spurions);
        spurions.G1 = Spurion.Gauge(squares.G1, soft.M1);
        spurions.G2 = Spurion.Gauge(squares.G2, soft.M2);
        spurions.G3 = Spurion.Gauge(squares.G3, soft.M3);
        for (int i = 0; i < 3; i++)
        {
            ref readonly Yukawas<double> y = ref squares.Generations[i], sum = ref sums.Generations[i];
            ref Yukawas<Spurion> spurion = ref spurions.Generations[i];
            spurion.U = Spurion.Yukawa(y.U, soft.Au[i], sum.U);
            spurion.D = Spurion.Yukawa(y.D, soft.Ad[i], sum.D);
            spurion.E = Spurion.Yukawa(y.E, soft.Ae[i], sum.E);
            spurion.N = Spurion.Yukawa(y.N, soft.An[i], sum.N);
        }
    }

    /// <summary>Tr Y m² (1 - weight γ): S at one loop, and S + 2 S′ at two.</summary>
    private static double HyperchargeTrace(in Superfields<double> masses, in Superfields<Spurion> gamma, double weight)
    {
        double plain = masses.Hu - masses.Hd, weighted = masses.Hu * gamma.Hu.Value - masses.Hd * gamma.Hd.Value;
        for (int i = 0; i < 3; i++)
        {
            ref readonly Matter<double> m = ref masses.Generations[i];
            ref readonly Matter<Spurion> g = ref gamma.Generations[i];
            plain += m.Q - 2 * m.U + m.D - m.L + m.E;
            weighted += m.Q * g.Q.Value - 2 * m.U * g.U.Value + m.D * g.D.Value - m.L * g.L.Value + m.E * g.E.Value;
        }

        return plain - weight * weighted;
    }
}
