namespace OptiBench.TwistedTape;

internal static class Root
{
    private const double Tolerance = 1e-9;

    // The search widens to a factor of about 1e13 either side of the guess.
    private const double LongestStep = 16;

    /// <summary>The positive value at which a falling ratio passes 1. Regula falsi (Illinois) on the logarithms, where power laws are straight.</summary>
    public static double WhereRatioIsOne(Func<double, double> ratio, double guess)
    {
        double last = Math.Log(guess), atLast = Math.Log(ratio(guess)), other = last, atOther = atLast;
        for (var step = 0.5; atLast * atOther > 0; step *= 2)
        {
            if (step > LongestStep)
                throw new DesignFailedException("no flow matches this heat load: it is far too large or too small for the channels");

            (other, atOther) = (last, atLast);
            last += Math.CopySign(step, atLast);
            atLast = Math.Log(ratio(Math.Exp(last)));
        }

        while (Math.Abs(atLast) > Tolerance && Math.Abs(last - other) > Tolerance)
        {
            var next = last - atLast * (last - other) / (atLast - atOther);
            var atNext = Math.Log(ratio(Math.Exp(next)));
            (other, atOther) = atNext * atLast < 0 ? (last, atLast) : (other, atOther / 2);
            (last, atLast) = (next, atNext);
        }

        return Math.Exp(last);
    }
}
