using ScottPlot;
using ScottPlot.TickGenerators;

namespace OptiBench.Reporting;

/// <summary>An axis for a quantity, in its unit for people, and logarithmic where its values call for that.</summary>
internal sealed class AxisScale
{
    private static readonly double[] Steps = [1, 2, 2.5, 5, 10];

    private readonly Measure measure;
    private readonly double least, most;

    /// <param name="measure">What the axis shows.</param>
    /// <param name="values">In SI.</param>
    /// <param name="isLogarithmic">By default, the values decide.</param>
    public AxisScale(Measure measure, IEnumerable<double> values, bool? isLogarithmic = null)
    {
        this.measure = measure;
        var shown = values.Where(double.IsFinite).Select(measure.ToShown).DefaultIfEmpty(1).ToList();
        IsLogarithmic = isLogarithmic ?? Notable.NeedsLogScale(shown);
        (least, most) = IsLogarithmic ? (Math.Log10(shown.Min()), Math.Log10(shown.Max())) : (shown.Min(), shown.Max());
        var margin = most - least > 1e-9 * Math.Abs(most) ? 0.06 * (most - least) : Math.Max(0.05 * Math.Abs(most), 1e-9);
        (least, most) = (least - margin, most + margin);
    }

    public bool IsLogarithmic { get; }

    /// <summary>The ends of the axis, as they are drawn.</summary>
    public Interval Range => new(least, most);

    /// <summary>Where an SI value is drawn.</summary>
    public double At(double value) => IsLogarithmic ? Math.Log10(measure.ToShown(value)) : measure.ToShown(value);

    public void Apply(IAxis axis, string? label = null)
    {
        axis.Label.Text = Figure.Label(label ?? measure.AxisLabel);
        axis.Range.Set(least, most);
        axis.TickGenerator = IsLogarithmic ? LogTicks() : LinearTicks();
    }

    private NumericManual LinearTicks()
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10((most - least) / 6)));
        var step = decade * Steps.First(factor => (most - least) / (factor * decade) <= 7);
        var ticks = new NumericManual();
        for (var i = Math.Ceiling(least / step); i * step <= most; i++)
            ticks.AddMajor(i * step, Figures.Round(Unit.Tidy(i * step), 10));
        return ticks;
    }

    private NumericManual LogTicks()
    {
        var ticks = new NumericManual();
        int[] labelled = most - least < 0.8 ? [1, 2, 3, 4, 5, 6, 8] : most - least < 1.5 ? [1, 2, 3, 5] : most - least < 2.7 ? [1, 2, 5] : [1];
        for (var decade = (int)Math.Floor(least); decade <= most; decade++)
        {
            for (var digit = 1; digit < 10; digit++)
            {
                if (labelled.Contains(digit))
                    ticks.AddMajor(decade + Math.Log10(digit), Figures.Round(digit * Math.Pow(10, decade)));
                else
                    ticks.AddMinor(decade + Math.Log10(digit));
            }
        }

        return ticks;
    }
}
