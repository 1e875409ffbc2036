namespace Fixture;

// Neither version has the other's method, so a plugin that gets the wrong one fails.
public static class Gauge
{
    public static double Reading => 2;
}
