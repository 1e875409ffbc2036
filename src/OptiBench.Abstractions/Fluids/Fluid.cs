namespace OptiBench;

/// <summary>A single-phase fluid. Temperatures are in K and pressures in Pa, absolute. Immutable.</summary>
public abstract class Fluid
{
    /// <summary>The name in a study file.</summary>
    public abstract string Name { get; }

    /// <summary>Whether it is a gas, whose density follows its pressure.</summary>
    public virtual bool IsGas => false;

    /// <summary>The properties at one state.</summary>
    /// <exception cref="DesignFailedException">The state is outside <see cref="RangeAt"/>.</exception>
    public abstract FluidProperties At(double temperature, double pressure);

    /// <summary>The temperatures between which the fluid keeps its phase and its equations hold.</summary>
    /// <exception cref="DesignFailedException">There are none at this pressure.</exception>
    public abstract FluidRange RangeAt(double pressure);

    /// <summary>Specific enthalpy in J/kg. Each fluid has its own zero.</summary>
    /// <exception cref="DesignFailedException">The state is outside <see cref="RangeAt"/>.</exception>
    public virtual double EnthalpyAt(double temperature, double pressure) => At(temperature, pressure).Enthalpy;

    /// <inheritdoc/>
    public override string ToString() => Name;
}
