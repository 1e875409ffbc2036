namespace Fixture;

public static class Gauge
{
    public static double Read() => 1;
}
