namespace OptiBench.FlatOvalFin;

/// <summary>Flow that develops from the entry of a gap between two plates. Re, Nu and the length are on twice the gap.</summary>
public static class PlaneGap
{
    // The momentum flux of the parabolic profile exceeds a flat one's by this many velocity heads.
    private const double DevelopedExcess = 0.4;

    public static Correlation Source { get; } = new(
        "Developing flow in a plane gap", "Stephan's Nusselt number, as in the VDI Heat Atlas (2013); friction joined from its short- and long-duct limits", CorrelationStatus.SecondHand)
    {
        Note = "Laminar. The smooth-pipe correlations take over where they give more.",
    };

    public static double Nusselt(double reynolds, double prandtl, double length)
    {
        var graetz = reynolds * prandtl / length;
        var laminar = 7.55 + 0.024 * Math.Pow(graetz, 1.14) / (1 + 0.0358 * Math.Pow(graetz, 0.64) * Math.Pow(prandtl, 0.17));
        return reynolds <= 2300 ? laminar : Math.Max(laminar, Pipe.Nusselt(reynolds, prandtl, 1 / length));
    }

    /// <summary>In velocity heads in the gap, from the open flow ahead of the plates to the open flow behind them.</summary>
    /// <param name="reynolds">On twice the gap.</param>
    /// <param name="length">Over twice the gap.</param>
    /// <param name="openShare">The gap over the pitch of the plates.</param>
    public static double Loss(double reynolds, double length, double openShare)
    {
        var reach = length / reynolds;
        var apparent = 4 * Math.Sqrt(3.44 * 3.44 * reach + 24 * 24 * reach * reach);

        // What the apparent friction holds beyond Blasius's wall shear went into the profile. Some returns as that flattens behind the plates.
        var excess = DevelopedExcess * Math.Tanh(4 * (3.44 - 1.328) * Math.Sqrt(reach) / DevelopedExcess);
        var friction = Math.Max(apparent - openShare * excess, Pipe.DarcyFrictionChurchill(reynolds) * length);
        return 0.42 * (1 - openShare * openShare) + friction + (1 - openShare) * (1 - openShare);
    }
}
