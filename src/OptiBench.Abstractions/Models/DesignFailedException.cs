namespace OptiBench;

/// <summary>
/// The design has no answer: a stream would boil, the parts do not fit. The host stores the reason and goes on.
/// Any other exception also costs only that design, but is reported as a fault in the model.
/// </summary>
/// <param name="reason">What an engineer would say, such as "the cold stream would boil".</param>
public sealed class DesignFailedException(string reason) : Exception(reason);
