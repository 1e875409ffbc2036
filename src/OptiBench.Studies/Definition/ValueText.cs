using OptiBench.Thermal;

namespace OptiBench.Studies;

/// <summary>An input's value as text.</summary>
public static class ValueText
{
    /// <summary>A choice, flag or fluid in a form that reads back; a number in SI.</summary>
    public static string Exact(InputValue value) => Constants(value) is { } fluid
        ? $"{{ density = \"{Figures.Exact(fluid.Density)} kg/m3\", specific_heat = \"{Figures.Exact(fluid.SpecificHeat)} J/(kg K)\", "
            + $"viscosity = \"{Figures.Exact(fluid.Viscosity)} Pa s\", conductivity = \"{Figures.Exact(fluid.Conductivity)} W/(m K)\" }}"
        : value.ToString();

    public static string Toml(InputValue value, Measure measure) => value.Kind switch
    {
        InputKind.Real => measure.Toml(value.Number),
        InputKind.Flag => value.ToString(),
        _ => Constants(value) is null ? TomlRepair.Quote(value.ToString()) : Exact(value),
    };

    public static string ForPeople(InputValue value, Measure measure) => value.Kind == InputKind.Real ? measure.Format(value.Number) : value.IsSet ? Exact(value) : "";

    public static FluidProperties? Constants(InputValue value) => value.Kind == InputKind.Fluid && value.Fluid is ConstantFluid fluid ? fluid.At(273.15, 1e5) : null;
}
